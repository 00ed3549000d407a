package io.crispyforms.condition;

import io.crispyforms.codec.NumberCodec;
import io.crispyforms.form.Widget;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ValueField;
import io.crispyforms.text.TextNormalizer;
import java.math.BigDecimal;
import java.util.List;

/**
 * What one {@code showWhen} asks of another field.
 *
 * @param up how many objects up from the field's own the path to the other one starts
 * @param path the nested objects that lead to the other field, and then that field
 * @param values those that the field must have, or must not; empty if it must only be ticked or filled in
 */
public record Condition(int up, List<FieldSchema> path, boolean negated, List<String> values) {
    /** How texts are compared. */
    public enum Kind {
        TEXT,
        NUMBER,
        BOOLEAN
    }

    public FieldSchema source() {
        return path.get(path.size() - 1);
    }

    public Kind kind() {
        return kindOf(source());
    }

    static Kind kindOf(FieldSchema field) {
        return field.valueType() == Boolean.class
                ? Kind.BOOLEAN
                : field instanceof ValueField && field.codec() instanceof NumberCodec ? Kind.NUMBER : Kind.TEXT;
    }

    boolean isMetBy(List<String> texts) {
        Kind kind = kind();
        List<String> held = texts.stream()
                .map(text -> canonical(text, kind))
                .filter(text -> !text.isEmpty())
                .toList();
        if (values.isEmpty()) {
            return kind == Kind.BOOLEAN ? held.contains("true") : !held.isEmpty();
        }
        // An unticked box posts nothing.
        List<String> meant = held.isEmpty() && source().widget() == Widget.CHECKBOX ? List.of("false") : held;
        return meant.stream().anyMatch(values::contains) != negated;
    }

    static String canonical(String given, Kind kind) {
        String text = TextNormalizer.strip(given);
        if (kind == Kind.BOOLEAN) {
            return text.matches("(?i)true|on|yes|1") ? "true" : text.matches("(?i)false|off|no|0") ? "false" : text;
        }
        return kind == Kind.NUMBER
                        && text.length() < 50
                        && text.matches("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d\\d?)?")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
