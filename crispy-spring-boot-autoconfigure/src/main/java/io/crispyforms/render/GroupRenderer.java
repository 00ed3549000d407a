package io.crispyforms.render;

import io.crispyforms.CrispyException;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.MultiField;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.pack.BlockPart;
import io.crispyforms.pack.FieldPart;
import io.crispyforms.pack.FieldsetPart;
import io.crispyforms.pack.LabelPart;
import io.crispyforms.pack.Look;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import io.crispyforms.view.Constraints;
import io.crispyforms.view.Constraints.Limits;
import io.crispyforms.view.FieldOptions;
import io.crispyforms.view.FormObject;
import io.crispyforms.view.HiddenInput;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Renders several fields under one heading: fieldsets, nested objects, multi-fields and ranges. */
record GroupRenderer(FormRender render) {

    Piece render(Container<?> group, Place place) {
        Settings own = group.settings();
        String name = group.fieldName();
        BoundField object = name == null ? null : render.find(name, place);
        if (object != null && object.schema().kind() != Kind.OBJECT) {
            throw new CrispyException(render.subject() + " has multiWidgetField('" + name
                    + "'), which is not a nested object. Use field(...).");
        }
        // The object's own errors come before those of its fields, but only if it is drawn at all.
        boolean drawn = object != null && !fields().isDropped(object) && !own.get(Setting.HIDDEN, place.inherited());
        Attributes attributes = render.walker.attributes(group, place).flag("readonly", false);
        FieldOptions options = render.options(own, place);
        Caption caption = object != null && drawn
                ? Caption.of(object, Objects.requireNonNullElse(attributes.get("id"), object.id()), options)
                : null;

        Place inside = group instanceof MultiField
                ? place.inside(own)
                        .compact(false)
                        .with(Setting.LABEL_PLACEHOLDERS, true)
                        .with(Setting.SHOW_BOX_LABELS, true)
                : place.inside(own);
        Piece body = render.walker.all(group.children(), inside);
        if (object != null && !body.html().isEmpty()) {
            body = withKeepMarker(object, body);
        }
        if (LayoutWalker.isClosedUp(group, body)
                && (caption == null || caption.errors().isEmpty())) {
            return body;
        }
        CharSequence legend =
                caption != null ? caption.label() : Objects.requireNonNullElse(options.text(Setting.LABEL, null), "");
        if (group instanceof MultiField) {
            Caption shown = caption != null
                    ? caption
                    : new Caption(
                            place.idFor(attributes, "group"),
                            legend,
                            options.get(Setting.SHOW_LABELS),
                            null,
                            List.of(),
                            false);
            return multiField(PartType.MULTI_FIELD, shown, attributes, body.html(), own, place);
        }
        if (Boolean.FALSE.equals(own.find(Setting.SHOW_LABELS))) {
            attributes = attributes.with("aria-label", SafeHtml.words(legend));
            legend = "";
        }
        FieldsetPart part = caption == null
                ? new FieldsetPart(attributes, legend, SafeHtml.EMPTY, SafeHtml.EMPTY, body.html())
                : new FieldsetPart(
                        target(caption).merge(attributes).addClass(own.get(Setting.WRAPPER_CLASS)),
                        legend,
                        fields().errors(caption, null, place),
                        fields().help(caption, place),
                        body.html());
        return Piece.visible(render.parts.write(PartType.FIELDSET, part, own.find(Setting.TEMPLATE)));
    }

    /** The two ends are ordinary inputs. Given both bounds, {@code crispy.js} adds a slider that drives them. */
    Piece range(BoundField range, Settings own, Place place) {
        FormObject ends = range.object();
        BoundField low = Objects.requireNonNull(ends.find("low"));
        BoundField high = Objects.requireNonNull(ends.find("high"));
        if (own.get(Setting.HIDDEN, place.inherited())) {
            return Piece.join(List.of(
                    fields().render(low, Settings.NONE, place.inside(own)),
                    fields().render(high, Settings.NONE, place.inside(own))));
        }
        Attributes given = render.texts.attributes(own, place.row());
        Caption caption =
                Caption.of(range, Objects.requireNonNullElse(given.get("id"), range.id()), render.options(own, place));
        Limits limits = Constraints.limits(low).within(own.find(Setting.BOUNDS));
        Attributes shared = Attributes.builder()
                .set("aria-describedby", caption.describedBy())
                .flag("disabled", given.get("disabled") != null)
                .flag(
                        "data-crispy-omit-blank",
                        render.form.isInUrl() && !render.form.needsPresenceMarker(range.schema()))
                .set("aria-invalid", caption.errors().isEmpty() ? null : "true")
                .build();
        Place inside = place.inside(own).compact(place.inherited().get(Setting.STYLE) != FormStyle.INLINE);
        Piece body = Piece.join(List.of(
                end(low, "crispy.range.low", limits.min(), shared, inside),
                end(high, "crispy.range.high", limits.max(), shared, inside)));
        Attributes slider = limits.min() == null || limits.max() == null
                ? Attributes.NONE
                : Attributes.builder()
                        .flag("data-crispy-range", true)
                        .set("data-min", limits.min())
                        .set("data-max", limits.max())
                        .set("data-step", limits.step())
                        .build();
        return multiField(
                PartType.RANGE,
                caption,
                slider.merge(given).flag("readonly", false).flag("disabled", false),
                body.html(),
                own,
                place);
    }

    private Piece end(BoundField end, String label, @Nullable String bound, Attributes shared, Place place) {
        render.tally.add(end.path());
        Settings own = Settings.NONE.with(Setting.LABEL, Layouts.message(label)).with(Setting.ATTRIBUTES, shared);
        return fields().render(end, bound == null ? own : own.with(Setting.PLACEHOLDER, bound), place);
    }

    private Piece multiField(
            PartType<BlockPart> type,
            Caption caption,
            Attributes attributes,
            SafeHtml body,
            Settings own,
            Place place) {
        Look look = place.look(own);
        SafeHtml control = render.parts.write(
                type,
                new BlockPart(
                        "div", target(caption).flag("aria-describedby", false).merge(attributes), look, body));
        SafeHtml label = render.parts.write(
                PartType.LABEL,
                new LabelPart(
                        Attributes.NONE, null, caption.label(), caption.required(), caption.labelShown(), false, look));
        Attributes wrapper =
                fields().wrapper(caption, false, own, place).with("aria-describedby", caption.describedBy());
        FieldPart part = new FieldPart(
                caption.id(),
                wrapper,
                look,
                Widget.AUTO,
                true,
                caption.labelShown(),
                false,
                caption.required(),
                !caption.errors().isEmpty(),
                false,
                label,
                control,
                fields().errors(caption, null, place),
                fields().help(caption, place));
        return Piece.visible(fields().write(part, own, place));
    }

    Piece withKeepMarker(BoundField object, Piece body) {
        HiddenInput marker = object.keepMarker();
        if (marker == null) {
            return body;
        }
        render.tally.controls++;
        return new Piece(SafeHtml.join(List.of(render.parts.hidden(List.of(marker)), body.html())), body.visible());
    }

    /** What lets the summary's link, and a screen reader, find a group's own messages. */
    static Attributes target(Caption caption) {
        return Attributes.builder()
                .set("id", caption.id())
                .set("tabindex", caption.errors().isEmpty() ? null : "-1")
                .set("aria-describedby", caption.describedBy())
                .build();
    }

    private FieldRenderer fields() {
        return new FieldRenderer(render);
    }
}
