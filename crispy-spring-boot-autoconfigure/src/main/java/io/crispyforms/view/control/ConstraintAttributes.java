package io.crispyforms.view.control;

import io.crispyforms.codec.Codec;
import io.crispyforms.codec.NumberCodec;
import io.crispyforms.codec.TemporalCodec;
import io.crispyforms.constraint.FieldConstraints;
import io.crispyforms.constraint.FieldConstraints.Bound;
import io.crispyforms.html.Attributes;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a field's rules as HTML attributes. Where HTML cannot say a rule exactly, it says less. */
public final class ConstraintAttributes {

    /** The attributes of a number or date control. */
    public record Limits(
            @Nullable String min,
            @Nullable String max,
            @Nullable String step) {

        static final Limits NONE = new Limits(null, null, null);

        /** With the ends that a layout gives for this request, if it does. */
        public Limits within(@Nullable List<Comparable<?>> bounds) {
            return bounds == null ? this : new Limits(wire(bounds.get(0)), wire(bounds.get(1)), step);
        }

        /** Whether a number lies between the ends and on a step. */
        boolean admit(BigDecimal value) {
            return (min == null || value.compareTo(new BigDecimal(min)) >= 0)
                    && (max == null || value.compareTo(new BigDecimal(max)) <= 0)
                    && isOnStep(value);
        }

        /** Every step is a power of ten. */
        boolean isOnStep(BigDecimal value) {
            return step == null
                    || step.equals("any")
                    || value.stripTrailingZeros().scale() <= new BigDecimal(step).scale();
        }

        private static String wire(Object bound) {
            return bound instanceof Number ? new BigDecimal(bound.toString()).toPlainString() : bound.toString();
        }
    }

    private ConstraintAttributes() {}

    static void text(Attributes.Builder out, BoundField field, boolean oneLine) {
        FieldConstraints rules = field.constraints();
        if (field.schema().valueType() == String.class) {
            out.set("minlength", rules.minSize() > 0 ? Integer.toString(rules.minSize()) : null);
            out.set("maxlength", rules.maxSize() < Integer.MAX_VALUE ? Integer.toString(rules.maxSize()) : null);
            out.set("pattern", oneLine ? rules.pattern() : null);
        }
    }

    public static Limits limits(BoundField field) {
        Codec codec = field.schema().codec();
        if (codec instanceof NumberCodec number) {
            return number(field.constraints(), number.isWhole());
        } else if (codec instanceof TemporalCodec temporal) {
            BoundForm form = field.form();
            Boolean past = field.constraints().past();
            Boolean future = field.constraints().future();
            return new Limits(
                    future == null
                            ? null
                            : temporal.bound(1, future, form.schema().clock(), form.region()),
                    past == null ? null : temporal.bound(-1, past, form.schema().clock(), form.region()),
                    null);
        }
        return Limits.NONE;
    }

    /** Steps count from {@code min}, or else from the value shown. So wherever there is a step, {@code min} lies on one. */
    private static Limits number(FieldConstraints rules, boolean whole) {
        Integer fraction = whole ? Integer.valueOf(0) : rules.fractionDigits();
        BigDecimal min = end(rules.min(), fraction, RoundingMode.CEILING);
        BigDecimal max = end(rules.max(), fraction, RoundingMode.FLOOR);
        Integer digits = rules.integerDigits();
        if (digits != null && fraction != null) {
            BigDecimal largest = BigDecimal.TEN.pow(digits).subtract(step(fraction));
            min = min == null ? largest.negate() : min.max(largest.negate());
            max = max == null ? largest : max.min(largest);
        }
        return new Limits(plain(min), plain(max), fraction == null ? "any" : plain(step(fraction)));
    }

    private static @Nullable BigDecimal end(@Nullable Bound bound, @Nullable Integer fraction, RoundingMode inwards) {
        if (bound == null || fraction == null) {
            return bound == null ? null : bound.value();
        }
        BigDecimal onStep = bound.value().setScale(fraction, inwards);
        if (bound.inclusive() || onStep.compareTo(bound.value()) != 0) {
            return onStep;
        }
        return inwards == RoundingMode.CEILING ? onStep.add(step(fraction)) : onStep.subtract(step(fraction));
    }

    private static BigDecimal step(int fraction) {
        return BigDecimal.ONE.movePointLeft(fraction);
    }

    private static @Nullable String plain(@Nullable BigDecimal number) {
        return number == null ? null : number.stripTrailingZeros().toPlainString();
    }
}
