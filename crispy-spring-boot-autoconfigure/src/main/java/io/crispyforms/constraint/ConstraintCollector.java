package io.crispyforms.constraint;

import io.crispyforms.constraint.FieldConstraints.Bound;
import io.crispyforms.form.Widget;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotations;

/** Adds up what each known constraint demands. Where two overlap, the stricter one counts. */
public final class ConstraintCollector {

    private static final String JAKARTA = "jakarta.validation.constraints.";
    private static final String HIBERNATE = "org.hibernate.validator.constraints.";

    private final FieldConstraints constraints = new FieldConstraints();
    private final Set<String> patterns = new TreeSet<>();

    public void add(ConstraintDescriptor<?> constraint) {
        Class<?> type = constraint.getAnnotation().annotationType();
        Map<String, Object> attributes = constraint.getAttributes();
        Function<String, Object> get = name -> Objects.requireNonNull(attributes.get(name));
        switch (type.getName()) {
            case JAKARTA + "NotNull", JAKARTA + "NotBlank" -> constraints.required = true;
            case JAKARTA + "NotEmpty" -> constraints.notEmpty = true;
            case JAKARTA + "AssertTrue" -> constraints.mustBeTrue = true;
            case JAKARTA + "Size", HIBERNATE + "Length" -> {
                constraints.minSize = Math.max(constraints.minSize, (Integer) get.apply("min"));
                constraints.maxSize = Math.min(constraints.maxSize, (Integer) get.apply("max"));
            }
            case JAKARTA + "Min" -> atLeast(get.apply("value"), true);
            case JAKARTA + "Max" -> atMost(get.apply("value"), true);
            case JAKARTA + "DecimalMin" -> atLeast(get.apply("value"), (Boolean) get.apply("inclusive"));
            case JAKARTA + "DecimalMax" -> atMost(get.apply("value"), (Boolean) get.apply("inclusive"));
            case JAKARTA + "Positive" -> atLeast(0, false);
            case JAKARTA + "PositiveOrZero" -> atLeast(0, true);
            case JAKARTA + "Negative" -> atMost(0, false);
            case JAKARTA + "NegativeOrZero" -> atMost(0, true);
            case JAKARTA + "Digits" -> {
                constraints.integerDigits = withinReach((Integer) get.apply("integer"));
                constraints.fractionDigits = withinReach((Integer) get.apply("fraction"));
            }
            case JAKARTA + "Past" -> constraints.past = false;
            case JAKARTA + "PastOrPresent" -> constraints.past = true;
            case JAKARTA + "Future" -> constraints.future = false;
            case JAKARTA + "FutureOrPresent" -> constraints.future = true;
            case JAKARTA + "Pattern" -> pattern(get);
            case JAKARTA + "Email" -> {
                constraints.widget = Widget.EMAIL;
                pattern(get);
            }
            case HIBERNATE + "CreditCardNumber" -> constraints.cardNumber = true;
            case HIBERNATE + "URL" -> constraints.widget = Widget.URL;
            default -> {
                // Only the server can check it.
            }
        }
        if (needsAllParts(type)) {
            constraint.getComposingConstraints().forEach(this::add);
        }
    }

    /**
     * All that was added.
     *
     * @param plural whether the field is a collection
     * @param cascaded the groups with which the validator goes on into the field's object or rows, or null
     */
    public FieldConstraints finish(boolean plural, @Nullable List<Class<?>> cascaded) {
        constraints.cascaded = cascaded;
        constraints.required |= constraints.notEmpty;
        if (plural) {
            // An emptied collection is not null, so @NotNull asks nothing of the visitor.
            constraints.minSize = Math.max(constraints.minSize, constraints.notEmpty ? 1 : 0);
            constraints.required = constraints.minSize > 0;
        }
        // One attribute must hold them all, so all but the last become look-aheads.
        List<String> all = List.copyOf(patterns);
        if (!all.isEmpty()) {
            String last = all.get(all.size() - 1);
            constraints.pattern = all.size() == 1
                    ? last
                    : all.subList(0, all.size() - 1).stream()
                                    .map(one -> "(?=(?:" + one + ")$)")
                                    .collect(Collectors.joining())
                            + "(?:" + last + ")";
        }
        return constraints;
    }

    /** Hibernate Validator can compose with OR, and then no part is binding by itself. */
    private static boolean needsAllParts(Class<?> constraint) {
        return MergedAnnotations.from(constraint)
                .get(HIBERNATE + "ConstraintComposition")
                .getValue("value")
                .map(Object::toString)
                .orElse("AND")
                .equals("AND");
    }

    private void pattern(Function<String, Object> attributes) {
        String regexp = (String) attributes.apply("regexp");
        boolean flagged = ((Object[]) attributes.apply("flags")).length > 0;
        String translated = flagged || regexp.equals(".*") ? null : PatternTranslator.translate(regexp);
        if (translated != null) {
            patterns.add(translated);
        }
    }

    /** A browser's numbers end near 300 digits. More than that means "any", as {@code Integer.MAX_VALUE} is meant to. */
    private static @Nullable Integer withinReach(int digits) {
        return digits <= 300 ? digits : null;
    }

    private void atLeast(Object value, boolean inclusive) {
        constraints.min = stricter(constraints.min, new Bound(new BigDecimal(value.toString()), inclusive), 1);
    }

    private void atMost(Object value, boolean inclusive) {
        constraints.max = stricter(constraints.max, new Bound(new BigDecimal(value.toString()), inclusive), -1);
    }

    private static Bound stricter(@Nullable Bound known, Bound added, int direction) {
        int order = known == null ? 1 : added.value().compareTo(known.value()) * direction;
        return known == null || order > 0 || (order == 0 && !added.inclusive()) ? added : known;
    }
}
