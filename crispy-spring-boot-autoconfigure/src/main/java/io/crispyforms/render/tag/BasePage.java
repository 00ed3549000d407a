package io.crispyforms.render.tag;

import io.crispyforms.CrispyException;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.TextDirection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The base page for JSP, FreeMarker and jte. {@code crispy_page.html} is the same page for Thymeleaf, and a test keeps the two equal.
 *
 * @param parts renders the application's own markup for a place on the page
 */
public record BasePage(String title, @Nullable String pack, Function<BasePage.Slot, SafeHtml> parts) {

    /** The places that an application fills. */
    public enum Slot {
        HEAD,
        HEADER,
        CONTENT,
        FOOTER,
        SCRIPTS
    }

    /** From named options: {@code title}, {@code pack}, and the markup for {@code head}, {@code header}, {@code footer} and {@code scripts}. */
    public static BasePage of(Map<String, ?> options, Supplier<SafeHtml> content) {
        List<String> known = List.of("title", "pack", "head", "header", "footer", "scripts");
        options.keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw CrispyException.unknown("crispy:page has no attribute", name, "Attributes", known);
                });
        return new BasePage(
                Objects.toString(options.get("title"), ""),
                Objects.toString(options.get("pack"), null),
                slot -> slot == Slot.CONTENT
                        ? content.get()
                        : markup(options.get(slot.name().toLowerCase(Locale.ROOT))));
    }

    private static SafeHtml markup(@Nullable Object given) {
        return given instanceof Captured captured
                ? captured.markup()
                : given instanceof CharSequence text ? SafeHtml.of(text) : SafeHtml.EMPTY;
    }

    public SafeHtml render(TagDispatcher tags, HostPage page) {
        HtmlWriter out = new HtmlWriter().write(SafeHtml.trusted("<!DOCTYPE html>"));
        Locale locale = LocaleAndZone.of(page.request()).locale();
        boolean rightToLeft = TextDirection.isRightToLeft(locale);
        TagInvocation stylesheets = call(TagName.BOOTSTRAP_CSS);
        stylesheets.set("rtl", rightToLeft);
        out.open("html").attr("lang", locale.toLanguageTag()).attr("dir", rightToLeft ? "rtl" : null);
        out.open("head").open("meta").attr("charset", "utf-8");
        out.open("meta").attr("name", "viewport").attr("content", "width=device-width, initial-scale=1");
        out.open("title").write(title).close("title");
        out.write(tags.render(page, stylesheets)).write(parts.apply(Slot.HEAD));
        out.close("head").open("body").write(parts.apply(Slot.HEADER));
        out.open("main", tags.mainAttributes(page, pack));
        out.write(tags.render(page, call(TagName.MESSAGES))).write(parts.apply(Slot.CONTENT));
        out.close("main").write(parts.apply(Slot.FOOTER));
        out.write(tags.render(page, call(TagName.BOOTSTRAP_JAVASCRIPT))).write(parts.apply(Slot.SCRIPTS));
        return out.close("body").close("html").take();
    }

    private TagInvocation call(TagName tag) {
        TagInvocation call = new TagInvocation(tag, () -> SafeHtml.EMPTY);
        call.set("pack", pack);
        return call;
    }
}
