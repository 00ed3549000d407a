package io.crispyforms.render.tag;

import io.crispyforms.CrispyException;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.pack.Asset.Role;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.tag.AssetLocator.Location;
import java.util.List;
import java.util.Locale;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;

/** The tags that set a page up: stylesheets, scripts, and the CSRF token for the page's own scripts. */
record HeadTags(AssetLocator assets, HostPage page, TagInvocation call, PartWriter parts) {

    /** Where Spring Security keeps the token. It is read by reflection, as the library does not depend on it. */
    private static final String TOKEN = "org.springframework.security.web.csrf.CsrfToken";

    private static final List<String> NAMES =
            List.of("css", "theme", "jquery", "javascript", "crispy.css", "crispy.js");

    SafeHtml render() {
        HtmlWriter out = parts.writer();
        switch (call.tag()) {
            case BOOTSTRAP_CSS -> {
                // Ours mends the framework's, and a theme has the last word.
                locate(Role.CSS).forEach(location -> stylesheet(out, location));
                stylesheet(out, assets.own("crispy.css", page.request()));
                locate(Role.THEME).forEach(location -> stylesheet(out, location));
            }
            case BOOTSTRAP_JAVASCRIPT -> {
                locate(Role.JQUERY).forEach(location -> script(out, location));
                locate(Role.JAVASCRIPT).forEach(location -> script(out, location));
                script(out, assets.own("crispy.js", page.request()));
            }
            case ASSET_URL -> url(out);
            default -> csrf(out);
        }
        return out.take();
    }

    private List<Location> locate(Role role) {
        return assets.locate(parts.pack(), role, Boolean.TRUE.equals(call.flag("rtl")), page.request());
    }

    private void stylesheet(HtmlWriter out, Location location) {
        integrity(out.open("link", call.attributes()).attr("rel", "stylesheet").attr("href", location.url()), location);
    }

    private void script(HtmlWriter out, Location location) {
        integrity(out.open("script", call.attributes()).attr("src", location.url()), location)
                .close("script");
    }

    private static HtmlWriter integrity(HtmlWriter out, Location location) {
        return out.attr("integrity", location.integrity())
                .attr("crossorigin", location.integrity() == null ? null : "anonymous");
    }

    private void url(HtmlWriter out) {
        String name = call.required("name");
        if (!NAMES.contains(name)) {
            throw CrispyException.unknown("crispy:asset_url has no name", name, "Values", NAMES);
        }
        List<Location> locations = name.startsWith("crispy.")
                ? List.of(assets.own(name, page.request()))
                : locate(Role.valueOf(name.toUpperCase(Locale.ROOT)));
        String url = locations.isEmpty() ? null : locations.get(0).url();
        String variable = call.string("var");
        if (variable != null) {
            page.request().setAttribute(variable, url);
        } else {
            out.write(url);
        }
    }

    private void csrf(HtmlWriter out) {
        Object token = page.request().getAttribute(TOKEN);
        if (token != null) {
            BeanWrapper properties = new BeanWrapperImpl(token);
            String value = String.valueOf(properties.getPropertyValue("token"));
            String header = String.valueOf(properties.getPropertyValue("headerName"));
            String parameter = String.valueOf(properties.getPropertyValue("parameterName"));
            boolean unmask = new CsrfProbe(page.request(), token, value).headerIsUnmasked(header, parameter);
            out.open("meta")
                    .attr("name", "_csrf")
                    .attr("data-crispy-csrf", unmask ? "unmask" : "")
                    .attr("data-crispy-parameter", parameter)
                    .attr("content", value);
            out.open("meta").attr("name", "_csrf_header").attr("content", header);
        }
    }
}
