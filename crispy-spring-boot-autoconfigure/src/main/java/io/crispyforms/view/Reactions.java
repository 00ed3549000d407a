package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.condition.Condition;
import io.crispyforms.condition.Conditions;
import io.crispyforms.html.Attributes;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.state.FieldState;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** The attributes by which {@code crispy.js} shows and hides a field, and keeps it up to date in a live form. */
@Internal
public final class Reactions {
    public static final String WHEN = "data-crispy-when";
    public static final String FIELD = "data-crispy-field";

    private Reactions() {}

    /**
     * For the element around a field, an object or a list.
     *
     * @param settings those that the field inherits
     */
    public static Attributes of(BoundField field, Settings settings) {
        FormSchema schema = field.form().schema();
        String live = schema.isLive() ? settings.find(Setting.LIVE) : null;
        if (live == null && !schema.hasConditions()) {
            return Attributes.NONE;
        }
        List<BoundField> conditional = conditional(field);
        return Attributes.builder()
                .set(
                        WHEN,
                        conditional.isEmpty()
                                ? null
                                : conditional.stream()
                                        .flatMap(one ->
                                                conditionsOf(one).stream().map(condition -> describe(one, condition)))
                                        .collect(Collectors.joining(" ")))
                .flag("hidden", field.state().absent() || !conditional.stream().allMatch(Reactions::holds))
                .set(FIELD, live == null ? null : field.name())
                .set("data-crispy-live", live)
                .set("data-crispy-state", live == null ? null : state(field))
                .build();
    }

    /** What the rules have made of a field, as one word. */
    public static String state(BoundField field) {
        FieldState state = field.state();
        return state.absent() ? "absent" : state.readOnly() ? "locked" : state.required() ? "required" : "open";
    }

    /** Whether a condition can hide the field, or anything that it is in. */
    public static boolean isConditional(BoundField field) {
        BoundField holder = field.owner().holder();
        return field.form().schema().hasConditions()
                && (!conditionsOf(declared(field)).isEmpty() || (holder != null && isConditional(holder)));
    }

    /** Whether all conditions on the way to a field hold. */
    public static boolean isShown(BoundField field) {
        BoundField holder = field.owner().holder();
        return !field.form().schema().hasConditions()
                || (holds(declared(field)) && (holder == null || isShown(holder)));
    }

    /** A row or an entry has the condition of its list or map. */
    private static BoundField declared(BoundField field) {
        return field.schema().isProperty()
                ? field
                : Objects.requireNonNull(field.owner().find(field.schema().name()));
    }

    /** The field and the nested objects around it, if they have conditions. A layout may place it far from those. */
    private static List<BoundField> conditional(BoundField field) {
        List<BoundField> all = new ArrayList<>(1);
        for (BoundField at = field;
                at != null && at.schema().isProperty();
                at = at.owner().holder()) {
            if (!conditionsOf(at).isEmpty()) {
                all.add(at);
            }
        }
        return all;
    }

    private static List<Condition> conditionsOf(BoundField field) {
        return Conditions.of(field.form().schema()).of(field.schema());
    }

    private static boolean holds(BoundField field) {
        return Conditions.of(field.form().schema())
                .holds(field.schema(), field.owner().place());
    }

    /** As a query string. The outcome is for a page that has no control for the other field. */
    private static String describe(BoundField field, Condition condition) {
        FormObject at = field.owner();
        for (int i = 0; i < condition.up(); i++) {
            at = Objects.requireNonNull(at.holder()).owner();
        }
        BoundField source = Objects.requireNonNull(
                at.find(condition.path().stream().map(FieldSchema::name).collect(Collectors.joining("."))));
        return "name=" + encoded(source.name()) + "&kind="
                + condition.kind().name().toLowerCase(Locale.ROOT)
                + condition.values().stream()
                        .map(value -> (condition.negated() ? "&not=" : "&is=") + encoded(value))
                        .collect(Collectors.joining())
                + "&holds="
                + Conditions.of(field.form().schema())
                        .holds(condition, field.owner().place());
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("%5B", "[")
                .replace("%5D", "]");
    }
}
