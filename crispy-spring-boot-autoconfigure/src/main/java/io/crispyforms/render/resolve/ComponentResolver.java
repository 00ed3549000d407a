package io.crispyforms.render.resolve;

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
import io.crispyforms.pack.IconPart;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.Templates;
import io.crispyforms.render.page.Urls;
import io.crispyforms.render.tree.AlertNode;
import io.crispyforms.render.tree.ButtonNode;
import io.crispyforms.render.tree.MarkupNode;
import io.crispyforms.view.RowView;
import io.crispyforms.view.Texts;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Resolves what stands both in layouts and by itself on a page: buttons, alerts, icons and markup. */
public record ComponentResolver(HostPage page, Texts texts, Supplier<Templates> templates) {

    private static final Pattern ICON = Pattern.compile("[\\w-]+");

    public ButtonNode button(Button button, @Nullable RowView row, ControlSize size) {
        Settings own = button.settings();
        CharSequence text = texts.resolve(own.get(Setting.CONTENT), row);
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
            attributes = attributes
                    .flag("disabled", false)
                    .with("href", null)
                    .with("role", "link")
                    .with("aria-disabled", "true");
        } else {
            attributes = Attributes.NONE.with("href", Urls.link(page, href)).merge(attributes);
        }
        String icon = own.find(Setting.ICON);
        Variant variant = Objects.requireNonNullElse(own.find(Setting.VARIANT), Variant.SECONDARY);
        return new ButtonNode(
                attributes,
                href != null,
                variant,
                size,
                icon == null ? null : icon(icon, null, Attributes.NONE),
                text,
                own.find(Setting.TEMPLATE));
    }

    public AlertNode alert(Alert alert, @Nullable RowView row) {
        Settings own = alert.settings();
        Variant variant = Objects.requireNonNullElse(own.find(Setting.VARIANT), Variant.INFO);
        Attributes role = Attributes.builder()
                .set("role", variant == Variant.DANGER || variant == Variant.WARNING ? "alert" : "status")
                .build();
        String close = own.get(Setting.DISMISSIBLE) ? message("crispy.close") : null;
        AlertPart part = new AlertPart(
                role.merge(texts.attributes(own, row)), variant, texts.resolve(own.get(Setting.CONTENT), row), close);
        return new AlertNode(part, own.find(Setting.TEMPLATE));
    }

    /**
     * An icon by its name.
     *
     * @param label what the icon means, if no text beside it says so
     */
    public IconPart icon(String name, @Nullable CharSequence label, Attributes attributes) {
        if (!ICON.matcher(name).matches()) {
            throw new CrispyException(
                    "'" + name + "' is not an icon's name. Use letters, digits and '-', as in 'arrow-left'.");
        }
        Attributes.Builder meaning = label == null
                ? Attributes.builder().set("aria-hidden", "true")
                : Attributes.builder().set("role", "img").set("aria-label", SafeHtml.words(label));
        return new IconPart(meaning.build().merge(attributes), name);
    }

    /** The markup of {@code html(...)} or {@code fragment(...)}. */
    public MarkupNode markup(Settings own, @Nullable RowView row) {
        String fragment = own.find(Setting.FRAGMENT);
        return new MarkupNode(
                fragment != null
                        ? templates.get().render(fragment, page, row == null ? Map.of() : Map.of("row", row))
                        : SafeHtml.of(texts.resolve(own.get(Setting.CONTENT), row)));
    }

    public String message(String key, Object... arguments) {
        return texts.resolve(Layouts.message(key, arguments), null).toString();
    }
}
