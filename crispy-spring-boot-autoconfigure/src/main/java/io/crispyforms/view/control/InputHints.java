package io.crispyforms.view.control;

import io.crispyforms.codec.NumberCodec;
import io.crispyforms.codec.ValueType;
import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.form.Widget;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Setting;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ValueField;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.FieldSettings;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What helps a browser and a visitor to fill a control in: the purpose, the keyboard, an example and a count. */
record InputHints(BoundField field, FieldSettings options, Widget widget) {
    private static final Pattern DIGITS_ONLY = Pattern.compile("\\^?(?:(?:\\\\d|\\[0-9])(?:[*+?]|\\{[\\d,]+})?)+\\$?");

    @Nullable
    String autocomplete() {
        FieldSchema schema = field.schema();
        if (widget == Widget.RADIO || widget == Widget.CHECKBOXES) {
            return null;
        } else if (schema.autocomplete() != null) {
            return schema.autocomplete();
        }
        String token = field.form()
                .schema()
                .derived(InputPurposes.class, InputPurposes::new)
                .of(schema);
        boolean unwanted = token == null
                || field.form().isInUrl()
                || "off".equals(options.inherited().get(Setting.ATTRIBUTES).get("autocomplete"))
                || (widget == Widget.TEXTAREA && schema.widget() != Widget.TEXTAREA);
        return unwanted ? null : token;
    }

    /** A phone's number pad has no minus and no percent sign, so it is asked for only where neither is needed. */
    @Nullable
    String inputMode() {
        FieldSchema schema = field.schema();
        FieldConstraints rules = field.constraints();
        if (widget != Widget.TEXT) {
            return null;
        } else if (schema.valueType() == String.class) {
            Widget meant = schema.widget(rules);
            String pattern = rules.pattern();
            return meant == Widget.EMAIL
                    ? "email"
                    : meant == Widget.URL
                            ? "url"
                            : rules.isCardNumber()
                                            || (pattern != null
                                                    && DIGITS_ONLY
                                                            .matcher(pattern)
                                                            .matches())
                                    ? "numeric"
                                    : null;
        }
        NumberCodec number = NumberCodec.of(schema.valueType());
        FieldConstraints.Bound min = rules.min();
        if (number == null
                || (number != NumberCodec.YEAR && (min == null || min.value().signum() < 0))) {
            return null;
        }
        boolean percent = Objects.requireNonNull(schema.codec())
                .refusal(field.form().region())
                .example()
                .matches(".*[%\u066A].*");
        return percent ? null : number.isWhole() ? "numeric" : "decimal";
    }

    /** How a date or time is typed into this control; null for any other. */
    @Nullable
    String example() {
        if (widget != Widget.TEXT
                || !(field.schema() instanceof ValueField value)
                || !ValueType.isTemporal(value.valueType())) {
            return null;
        }
        return value.codec(field.form().editors(), field.path())
                .refusal(field.form().region())
                .example();
    }

    /** A table or an inline form has no room for help under each control. */
    boolean hasRoomForHelp() {
        return options.get(Setting.SHOW_HELP)
                && !options.isInline()
                && options.inherited().get(Setting.SHOW_LABELS);
    }

    /** The count, which {@code crispy.js} shows and keeps right; null if none is wanted. */
    @Nullable
    SafeHtml characterCount(String id, String text) {
        int most = field.constraints().maxSize();
        boolean wanted = options.get(Setting.CHARACTER_COUNT)
                && field.schema() instanceof ValueField
                && field.schema().valueType() == String.class
                && (most < Integer.MAX_VALUE || options.own().find(Setting.CHARACTER_COUNT) != null);
        if (!wanted) {
            return null;
        }
        String slot = "\uE000";
        SafeHtml count = new HtmlWriter()
                .open("span")
                .attr("data-crispy-count", id)
                .write(String.valueOf(text.length()))
                .close("span")
                .write(most < Integer.MAX_VALUE ? "\u00A0/\u00A0" + most : null)
                .take();
        return new HtmlWriter()
                .open("span")
                .css("crispy-count")
                .flag("data-crispy-js", true)
                .flag("hidden", true)
                .write(SafeHtml.trusted(SafeHtml.of(field.form().message("crispy.characters", slot))
                        .toString()
                        .replace(slot, count)))
                .close("span")
                .take();
    }
}
