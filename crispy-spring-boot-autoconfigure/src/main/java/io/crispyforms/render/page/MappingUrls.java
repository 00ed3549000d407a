package io.crispyforms.render.page;

import io.crispyforms.CrispyException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.context.ApplicationContext;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Finds the URL of a handler by its mapping's name. Spring's own builder takes the handler's arguments, and blanks
 * each path variable that is given any other way.
 */
public final class MappingUrls {

    private MappingUrls() {}

    /**
     * The URL of a mapping.
     *
     * @param variables the values of the path's variables, in the order that the path has them
     */
    public static String of(HostPage page, String name, List<Object> variables) {
        String pattern = pattern(page, name);
        UriComponentsBuilder path = UriComponentsBuilder.fromPath(pattern.startsWith("/") ? pattern : "/" + pattern);
        String base = ServletUriComponentsBuilder.fromServletMapping(page.request())
                .build()
                .getPath();
        try {
            return page.response()
                    .encodeURL(Objects.toString(base, "")
                            + path.encode().buildAndExpand(variables.toArray()).toUriString());
        } catch (IllegalArgumentException e) {
            throw new CrispyException(
                    "A form posts to the mapping '" + name + "', whose path is " + pattern
                            + ". Pass a value for each of its variables.",
                    e);
        }
    }

    private static String pattern(HostPage page, String name) {
        ApplicationContext context =
                Objects.requireNonNull(RequestContextUtils.findWebApplicationContext(page.request()));
        List<RequestMappingInfo> found = new ArrayList<>();
        for (RequestMappingInfoHandlerMapping mapping :
                context.getBeansOfType(RequestMappingInfoHandlerMapping.class).values()) {
            List<HandlerMethod> named = mapping.getHandlerMethodsForMappingName(name);
            if (named != null) {
                mapping.getHandlerMethods().forEach((info, handler) -> {
                    if (named.contains(handler)) {
                        found.add(info);
                    }
                });
            }
        }
        if (found.size() != 1) {
            throw new CrispyException(
                    "A form posts to the mapping '" + name + "', but " + found.size()
                            + " handlers have that name. It is the capitals of the class, '#' and the method, as in OC#save, or the name in @PostMapping(name = ...).");
        }
        return found.get(0).getPatternValues().iterator().next();
    }
}
