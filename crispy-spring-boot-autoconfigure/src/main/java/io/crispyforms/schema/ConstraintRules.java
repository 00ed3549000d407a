package io.crispyforms.schema;

import io.crispyforms.form.Widget;
import io.crispyforms.schema.Rules.Bound;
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
final class ConstraintRules {

    private static final String JAKARTA = "jakarta.validation.constraints.";
    private static final String HIBERNATE = "org.hibernate.validator.constraints.";

    private final Rules rules = new Rules();
    private final Set<String> patterns = new TreeSet<>();

    void add(ConstraintDescriptor<?> constraint) {
        Class<?> type = constraint.getAnnotation().annotationType();
        Map<String, Object> attributes = constraint.getAttributes();
        Function<String, Object> get = name -> Objects.requireNonNull(attributes.get(name));
        switch (type.getName()) {
            case JAKARTA + "NotNull", JAKARTA + "NotBlank" -> rules.required = true;
            case JAKARTA + "NotEmpty" -> rules.notEmpty = true;
            case JAKARTA + "AssertTrue" -> rules.mustBeTrue = true;
            case JAKARTA + "Size", HIBERNATE + "Length" -> {
                rules.minSize = Math.max(rules.minSize, (Integer) get.apply("min"));
                rules.maxSize = Math.min(rules.maxSize, (Integer) get.apply("max"));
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
                rules.integerDigits = (Integer) get.apply("integer");
                rules.fractionDigits = (Integer) get.apply("fraction");
            }
            case JAKARTA + "Past" -> rules.past = false;
            case JAKARTA + "PastOrPresent" -> rules.past = true;
            case JAKARTA + "Future" -> rules.future = false;
            case JAKARTA + "FutureOrPresent" -> rules.future = true;
            case JAKARTA + "Pattern" -> pattern(get);
            case JAKARTA + "Email" -> {
                rules.widget = Widget.EMAIL;
                pattern(get);
            }
            case HIBERNATE + "URL" -> rules.widget = Widget.URL;
            default -> {
                // Only the server can check it.
            }
        }
        if (needsAllParts(type)) {
            constraint.getComposingConstraints().forEach(this::add);
        }
    }

    Rules finish() {
        rules.required |= rules.notEmpty;
        // One attribute must hold them all, so all but the last become look-aheads.
        List<String> all = List.copyOf(patterns);
        if (!all.isEmpty()) {
            String last = all.get(all.size() - 1);
            rules.pattern = all.size() == 1
                    ? last
                    : all.subList(0, all.size() - 1).stream()
                                    .map(one -> "(?=(?:" + one + ")$)")
                                    .collect(Collectors.joining())
                            + "(?:" + last + ")";
        }
        return rules;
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

    private void atLeast(Object value, boolean inclusive) {
        rules.min = stricter(rules.min, new Bound(new BigDecimal(value.toString()), inclusive), 1);
    }

    private void atMost(Object value, boolean inclusive) {
        rules.max = stricter(rules.max, new Bound(new BigDecimal(value.toString()), inclusive), -1);
    }

    private static Bound stricter(@Nullable Bound known, Bound added, int direction) {
        int order = known == null ? 1 : added.value().compareTo(known.value()) * direction;
        return known == null || order > 0 || (order == 0 && !added.inclusive()) ? added : known;
    }
}
