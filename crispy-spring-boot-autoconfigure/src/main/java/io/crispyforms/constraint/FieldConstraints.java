package io.crispyforms.constraint;

import io.crispyforms.form.Widget;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a field's constraints demand, as far as a browser can check it. Filled once, then only read. */
public final class FieldConstraints {

    public static final FieldConstraints NONE = new FieldConstraints();

    /** A limit on a number. */
    public record Bound(BigDecimal value, boolean inclusive) {}

    boolean required;
    boolean notEmpty;
    boolean mustBeTrue;
    boolean cardNumber;
    int minSize;
    int maxSize = Integer.MAX_VALUE;

    @Nullable
    Bound min;

    @Nullable
    Bound max;

    @Nullable
    Integer integerDigits;

    @Nullable
    Integer fractionDigits;

    @Nullable
    String pattern;

    @Nullable
    Widget widget;

    /** Null if unbounded; otherwise whether now itself is allowed. */
    @Nullable
    Boolean past;

    @Nullable
    Boolean future;

    @Nullable
    List<Class<?>> cascaded;

    FieldConstraints() {}

    /** Whether blank is refused. For a checkbox that is {@link #mustBeTrue}. */
    public boolean isRequired() {
        return required;
    }

    public boolean mustBeTrue() {
        return mustBeTrue;
    }

    public boolean isCardNumber() {
        return cardNumber;
    }

    /** Characters of text, or elements of a collection. */
    public int minSize() {
        return minSize;
    }

    public int maxSize() {
        return maxSize;
    }

    public @Nullable Bound min() {
        return min;
    }

    public @Nullable Bound max() {
        return max;
    }

    public @Nullable Integer integerDigits() {
        return integerDigits;
    }

    public @Nullable Integer fractionDigits() {
        return fractionDigits;
    }

    /** Already in the browser's syntax. */
    public @Nullable String pattern() {
        return pattern;
    }

    public @Nullable Boolean past() {
        return past;
    }

    public @Nullable Boolean future() {
        return future;
    }

    /** The groups with which the validator goes on into a nested object or into rows; null if it does not. */
    public @Nullable List<Class<?>> cascadedGroups() {
        return cascaded;
    }

    /** The text control that {@code @Email} or {@code @URL} asks for, or null. */
    public @Nullable Widget widget() {
        return widget;
    }
}
