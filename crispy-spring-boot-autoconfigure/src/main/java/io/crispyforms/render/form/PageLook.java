package io.crispyforms.render.form;

import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.Look;
import io.crispyforms.pack.TemplatePack;
import io.crispyforms.view.ControlView;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * What a page tells a live request about itself, so that the answer is written in the same pack and style. It travels as a
 * query string. It changes only how the answer looks.
 */
public final class PageLook {
    private static final Pattern CLASSES = Pattern.compile("class=\"([^\"]*)\"");

    private PageLook() {}

    static String of(String form, Settings settings, TemplatePack pack, boolean hasLayout) {
        Map<String, String> look = new LinkedHashMap<>();
        look.put("form", form);
        look.put("pack", settings.get(Setting.PACK));
        look.put(
                "style",
                settings.get(Setting.STYLE) == FormStyle.STACKED
                        ? ""
                        : settings.get(Setting.STYLE).name());
        look.put(
                "size",
                settings.get(Setting.SIZE) == ControlSize.MEDIUM
                        ? ""
                        : settings.get(Setting.SIZE).name());
        look.put("id", Objects.toString(settings.find(Setting.ID_PREFIX), ""));
        look.put("label", settings.get(Setting.LABEL_CLASS));
        look.put("field", settings.get(Setting.FIELD_CLASS));
        look.put("layout", hasLayout ? "on" : "");
        // The script adds and removes these.
        look.put(
                "wrapper",
                (added(invalid -> pack.fieldClasses(field(invalid)).wrapper()) + " "
                                + settings.get(Setting.ERROR_CLASS))
                        .strip());
        look.put("control", added(invalid -> controlClasses(pack, invalid)));
        return look.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    /**
     * The values in a query string.
     *
     * @throws IllegalArgumentException if it is malformed
     */
    public static Map<String, String> read(String query) {
        Map<String, String> look = new HashMap<>();
        UriComponentsBuilder.newInstance()
                .query(query)
                .build()
                .getQueryParams()
                .toSingleValueMap()
                .forEach((name, value) ->
                        look.put(name, URLDecoder.decode(Objects.toString(value, ""), StandardCharsets.UTF_8)));
        return look;
    }

    /** The helper that gives this look. */
    public static FormHelper helper(Map<String, String> look) {
        FormHelper helper = FormHelper.create()
                .withIfGiven(Setting.PACK, look.get("pack"))
                .with(Setting.STYLE, FormStyle.valueOf(look.getOrDefault("style", "STACKED")))
                .size(ControlSize.valueOf(look.getOrDefault("size", "MEDIUM")))
                .labelClass(look.getOrDefault("label", ""))
                .fieldClass(look.getOrDefault("field", ""));
        String id = look.get("id");
        return id == null ? helper : helper.idPrefix(id);
    }

    /** The classes that a pack gives only to what is invalid. */
    private static String added(Function<Boolean, String> classes) {
        Set<String> added = new LinkedHashSet<>(List.of(classes.apply(true).split(" ")));
        added.removeAll(List.of(classes.apply(false).split(" ")));
        return String.join(" ", added);
    }

    private static FieldPart field(boolean invalid) {
        return new FieldPart(
                "",
                Attributes.NONE,
                new Look(FormStyle.STACKED, ControlSize.MEDIUM, "", ""),
                Widget.TEXT,
                false,
                true,
                false,
                false,
                invalid,
                false,
                SafeHtml.EMPTY,
                SafeHtml.EMPTY,
                SafeHtml.EMPTY,
                SafeHtml.EMPTY);
    }

    private static String controlClasses(TemplatePack pack, boolean invalid) {
        HtmlWriter out = new HtmlWriter();
        pack.control(
                out,
                new ControlView(
                        "",
                        "",
                        Widget.TEXT,
                        Attributes.NONE,
                        "",
                        List.of(),
                        "",
                        true,
                        false,
                        invalid,
                        false,
                        ControlSize.MEDIUM,
                        false,
                        false));
        Matcher classes = CLASSES.matcher(out.take().toString());
        return classes.find() ? classes.group(1) : "";
    }
}
