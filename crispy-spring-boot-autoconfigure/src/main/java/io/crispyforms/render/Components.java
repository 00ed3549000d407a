package io.crispyforms.render;

import io.crispyforms.CrispyException;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Alert;
import io.crispyforms.layout.Button;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.AlertPart;
import io.crispyforms.pack.ButtonPart;
import io.crispyforms.pack.IconPart;
import io.crispyforms.view.RowView;
import io.crispyforms.view.Texts;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The things that stand both in layouts and by themselves on a page: buttons, alerts and icons. */
record Components(Page page, Parts parts, Texts texts) {

    private static final Pattern ICON = Pattern.compile("[\\w-]+");

    SafeHtml button(Button button, @Nullable RowView row, ControlSize size) {
        Settings own = button.settings();
        CharSequence text = texts.resolve(own.get(Setting.LABEL), row);
        Attributes attributes = texts.attributes(own, row);
        String href = own.find(Setting.HREF);
        if (href == null) {
            boolean posts = attributes.get("name") != null && "submit".equals(attributes.get("type"));
            attributes = Attributes.builder()
                    .set("type", "button")
                    .set("value", posts ? SafeHtml.words(text) : null)
                    .build()
                    .merge(attributes);
        } else if (attributes.get("disabled") != null) {
            // A link cannot be disabled, only lead nowhere.
            attributes = attributes.flag("disabled", false).with("role", "link").with("aria-disabled", "true");
        } else {
            attributes = Attributes.NONE.with("href", Urls.link(page, href)).merge(attributes);
        }
        String icon = own.find(Setting.ICON);
        SafeHtml content = icon == null
                ? SafeHtml.of(text)
                : SafeHtml.join(List.of(
                        icon(icon, null, Attributes.NONE), SafeHtml.of(text.isEmpty() ? "" : " "), SafeHtml.of(text)));
        Variant variant = Objects.requireNonNullElse(own.find(Setting.VARIANT), Variant.SECONDARY);
        return parts.write(
                PartType.BUTTON,
                new ButtonPart(attributes, href != null, variant, size, content),
                own.find(Setting.TEMPLATE));
    }

    SafeHtml alert(Alert alert, @Nullable RowView row) {
        Settings own = alert.settings();
        Variant variant = Objects.requireNonNullElse(own.find(Setting.VARIANT), Variant.INFO);
        Attributes role = Attributes.builder()
                .set("role", variant == Variant.DANGER || variant == Variant.WARNING ? "alert" : "status")
                .build();
        String close = own.get(Setting.DISMISSIBLE) ? message("crispy.close") : null;
        AlertPart part = new AlertPart(
                role.merge(texts.attributes(own, row)), variant, texts.resolve(own.get(Setting.LABEL), row), close);
        return parts.write(PartType.ALERT, part, own.find(Setting.TEMPLATE));
    }

    /** @param label what the icon means, if no text beside it says so */
    SafeHtml icon(String name, @Nullable CharSequence label, Attributes attributes) {
        if (!ICON.matcher(name).matches()) {
            throw new CrispyException(
                    "'" + name + "' is not an icon's name. Use letters, digits and '-', as in 'arrow-left'.");
        }
        Attributes.Builder meaning = label == null
                ? Attributes.builder().set("aria-hidden", "true")
                : Attributes.builder().set("role", "img").set("aria-label", SafeHtml.words(label));
        return parts.write(PartType.ICON, new IconPart(meaning.build().merge(attributes), name));
    }

    String message(String key, Object... arguments) {
        return texts.resolve(Layouts.message(key, arguments), null).toString();
    }
}
