package io.crispyforms.render.tag;

import io.crispyforms.CrispyException;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Alert;
import io.crispyforms.layout.Button;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.Link;
import io.crispyforms.pack.Look;
import io.crispyforms.pack.NavPart;
import io.crispyforms.render.FlashMessages;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.Urls;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.resolve.ComponentResolver;
import io.crispyforms.render.write.TreeWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tags for the parts of a page around its forms. */
record ComponentTags(
        TagInvocation call, Settings settings, ComponentResolver components, PartWriter parts, TreeWriter writer) {

    private static final List<String> BUTTON_TYPES = List.of("button", "submit", "reset");

    SafeHtml render() {
        return switch (call.tag()) {
            case LABEL ->
                parts.write(
                        PartType.LABEL,
                        new LabelPart(
                                call.attributes().with("for", call.string("for")),
                                "",
                                text(call.content()),
                                false,
                                true,
                                false,
                                look()));
            case BUTTON -> button();
            case BUTTONS -> buttons();
            case ALERT -> alert(call.content(), call.constant("variant", Variant.class), false);
            case MESSAGES ->
                SafeHtml.join(FlashMessages.in(components.page()).stream()
                        .map(message -> alert(message.text(), message.level(), true))
                        .toList());
            case ICON ->
                parts.write(
                        PartType.ICON, components.icon(call.required("name"), call.text("label"), call.attributes()));
            case PAGINATION -> new Pagination(call, components, parts).render();
            default -> nav();
        };
    }

    private SafeHtml button() {
        Button button = Layouts.strictButton(call.content());
        String href = call.string("href");
        if (href != null) {
            button = button.with(Setting.HREF, href);
        } else {
            String type = Objects.requireNonNullElse(call.string("type"), "button");
            if (!BUTTON_TYPES.contains(type)) {
                throw CrispyException.unknown("crispy:button has no type", type, "Types", BUTTON_TYPES);
            }
            button = button.attr("type", type)
                    .attr("name", call.string("name"))
                    .variant(type.equals("submit") ? Variant.PRIMARY : Variant.SECONDARY);
            button = call.string("value") == null ? button : button.attr("value", call.string("value"));
        }
        button = button.withIfGiven(Setting.VARIANT, call.constant("variant", Variant.class))
                .withIfGiven(Setting.ICON, call.string("icon"))
                .attributes(call.attributes());
        return writer.write(components.button(
                button, null, Objects.requireNonNullElse(call.constant("size", ControlSize.class), look().size())));
    }

    private SafeHtml buttons() {
        List<SafeHtml> buttons = new ArrayList<>();
        for (String type : List.of("submit", "reset")) {
            CharSequence text = call.text(type);
            if (text != null) {
                Button button = Layouts.strictButton(text)
                        .attr("type", type)
                        .variant(type.equals("submit") ? Variant.PRIMARY : Variant.SECONDARY);
                buttons.add(writer.write(components.button(button, null, look().size())));
            }
        }
        buttons.add(call.body());
        SafeHtml all = SafeHtml.join(buttons);
        return parts.write(PartType.FORM_ACTIONS, new BlockPart("div", call.attributes(), look(), all));
    }

    private SafeHtml alert(CharSequence text, @Nullable Variant variant, boolean dismissibleByDefault) {
        Alert alert = Layouts.alert(text)
                .dismissible(Objects.requireNonNullElse(call.flag("dismissible"), dismissibleByDefault))
                .attributes(call.attributes());
        return writer.write(components.alert(alert.withIfGiven(Setting.VARIANT, variant), null));
    }

    private SafeHtml nav() {
        Map<?, ?> items = call.object("items", Map.class);
        if (items == null) {
            throw call.wrong("items", "an ordered map from each link's URL to its text");
        }
        HostPage page = components.page();
        String active = call.string("active");
        String here = Urls.currentPath(page.request());
        List<Link> links = new ArrayList<>();
        items.forEach((key, text) -> {
            String url = String.valueOf(key);
            boolean current = active != null
                    ? active.equals(url)
                    : here.equals(page.request().getContextPath() + url);
            links.add(new Link(
                    text(text instanceof CharSequence given ? given : String.valueOf(text)),
                    Urls.link(page, url),
                    null,
                    current));
        });
        String label = Objects.requireNonNullElseGet(call.string("label"), () -> components.message("crispy.nav"));
        return parts.write(
                PartType.NAV,
                new NavPart(
                        call.attributes(), label, links, Boolean.TRUE.equals(call.flag("pills")), ControlSize.MEDIUM));
    }

    private CharSequence text(CharSequence text) {
        return components.texts().resolve(text, null);
    }

    private Look look() {
        return new Look(
                settings.get(Setting.STYLE),
                settings.get(Setting.SIZE),
                settings.get(Setting.LABEL_CLASS),
                settings.get(Setting.FIELD_CLASS));
    }
}
