package io.crispyforms.demo.site;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.WebUtils;

/** Remembers the chosen pack, and puts each example's template inside {@code site/example.html}. */
class FrameInterceptor implements HandlerInterceptor {

    private static final String PACK = "pack";
    private static final String FRAME = "frame";

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod && request.getDispatcherType() != DispatcherType.INCLUDE) {
            // The library's tags take this attribute in place of the property crispy.template-pack.
            request.setAttribute("crispyPack", pack(request, response));
            request.setAttribute(FRAME, new Frame(Example.at(request.getServletPath()), request.getQueryString()));
        }
        return true;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        String view = page == null ? null : page.getViewName();
        boolean example = request.getAttribute(FRAME) instanceof Frame frame && frame.example() != null;
        if (page != null && view != null && example && !view.matches("(redirect:|jsp/|site/).*")) {
            page.addObject("exampleView", view).setViewName("site/example");
        }
    }

    private static String pack(HttpServletRequest request, HttpServletResponse response) {
        String chosen = request.getParameter(PACK);
        if (chosen != null && Frame.PACKS.contains(chosen)) {
            response.addHeader(
                    HttpHeaders.SET_COOKIE,
                    ResponseCookie.from(PACK, chosen)
                            .path("/")
                            .httpOnly(true)
                            .build()
                            .toString());
            return chosen;
        }
        Cookie kept = WebUtils.getCookie(request, PACK);
        return kept != null && Frame.PACKS.contains(kept.getValue()) ? kept.getValue() : Frame.PACKS.get(0);
    }
}
