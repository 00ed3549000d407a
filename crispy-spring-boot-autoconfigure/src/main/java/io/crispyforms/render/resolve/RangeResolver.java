package io.crispyforms.render.resolve;

import io.crispyforms.html.Attributes;
import io.crispyforms.layout.FormStyle;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.Caption;
import io.crispyforms.view.FormObject;
import io.crispyforms.view.control.ConstraintAttributes;
import io.crispyforms.view.control.ConstraintAttributes.Limits;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves a range. Its two ends are ordinary inputs. Given both bounds, {@code crispy.js} adds a slider that drives them. */
record RangeResolver(FieldResolver fields) {

    Node resolve(BoundField range, Settings own, LayoutContext context) {
        FormObject ends = range.object();
        BoundField low = Objects.requireNonNull(ends.find("low"));
        BoundField high = Objects.requireNonNull(ends.find("high"));
        if (own.get(Setting.HIDDEN, context.inherited())) {
            return Sequence.of(
                    fields.resolve(low, Settings.NONE, context.inside(own)),
                    fields.resolve(high, Settings.NONE, context.inside(own)));
        }
        Attributes given = context.attributes(own);
        Caption caption = context.caption(range, given, own);
        Limits limits =
                ConstraintAttributes.limits(context.constrained(low, own)).within(own.find(Setting.BOUNDS));
        Attributes shared = Attributes.builder()
                .set("aria-describedby", caption.describedBy())
                .flag("disabled", given.get("disabled") != null)
                .flag(
                        "data-crispy-omit-blank",
                        range.form().isInUrl() && !range.form().needsPresenceMarker(range.schema()))
                .set("aria-invalid", caption.errors().isEmpty() ? null : "true")
                .build();
        LayoutContext inside = context.inside(own).compact(context.inherited().get(Setting.STYLE) != FormStyle.INLINE);
        Node body = Sequence.of(
                end(low, "crispy.range.low", limits.min(), shared, inside),
                end(high, "crispy.range.high", limits.max(), shared, inside));
        Attributes slider = limits.min() == null || limits.max() == null
                ? Attributes.NONE
                : Attributes.builder()
                        .flag("data-crispy-range", true)
                        .set("data-min", limits.min())
                        .set("data-max", limits.max())
                        .set("data-step", limits.step())
                        .build();
        return GroupResolver.multiField(
                PartType.RANGE,
                caption,
                slider.merge(given).flag("readonly", false).flag("disabled", false),
                body,
                own,
                context);
    }

    private Node end(BoundField end, String label, @Nullable String bound, Attributes shared, LayoutContext context) {
        fields.placed().add(end.path());
        Settings own = Settings.NONE.with(Setting.LABEL, Layouts.message(label)).with(Setting.ATTRIBUTES, shared);
        return fields.resolve(end, bound == null ? own : own.with(Setting.PLACEHOLDER, bound), context);
    }
}
