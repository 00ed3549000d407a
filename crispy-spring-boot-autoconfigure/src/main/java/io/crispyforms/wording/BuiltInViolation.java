package io.crispyforms.wording;

import io.crispyforms.bean.Wrappers;
import io.crispyforms.i18n.KnownLocales;
import jakarta.validation.ConstraintViolation;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/**
 * An error from one of the validator's own constraints, still in the validator's own words.
 *
 * @param name the constraint's simple name
 * @param value the value that was refused
 */
record BuiltInViolation(
        String name,
        Map<String, Object> attributes,
        @Nullable Object value) {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{[^}]*}|\\{(\\w+)}");

    /**
     * Null for any other error. An application can reword a constraint in many places, and a flashed error has lost its
     * violation. So the text itself is compared with what the validator would have said.
     */
    static @Nullable BuiltInViolation of(ObjectError error, Locale locale) {
        String name = error.getCode();
        String text = error.getDefaultMessage();
        if (name == null || text == null || namesItsOwnMessage(error)) {
            return null;
        }
        for (String key : ValidatorMessages.keysOf(name)) {
            Map<String, Object> attributes =
                    attributes(ValidatorMessages.constraintOf(key, name), error.getArguments());
            // For a language that it lacks, the validator takes the server's.
            if (attributes != null
                    && Stream.of(KnownLocales.nearest(locale), Locale.getDefault())
                            .anyMatch(language -> says(ValidatorMessages.template(key, language), attributes, text))) {
                return new BuiltInViolation(
                        name,
                        attributes,
                        error instanceof FieldError field ? Wrappers.unwrap(field.getRejectedValue()) : null);
            }
        }
        return null;
    }

    private static boolean namesItsOwnMessage(ObjectError error) {
        return error.contains(ConstraintViolation.class)
                && !error.unwrap(ConstraintViolation.class)
                        .getMessageTemplate()
                        .matches("(?s).*\\{(?:jakarta\\.validation|org\\.hibernate\\.validator)\\..*");
    }

    private static boolean says(String template, Map<String, Object> attributes, String text) {
        StringBuilder expected = new StringBuilder();
        Matcher placeholder = PLACEHOLDER.matcher(template);
        int from = 0;
        while (placeholder.find()) {
            Object value = placeholder.group(1) == null ? null : attributes.get(placeholder.group(1));
            expected.append(Pattern.quote(template.substring(from, placeholder.start())))
                    .append(value instanceof Number ? Pattern.quote(value.toString()) : ".*");
            from = placeholder.end();
        }
        return Pattern.compile(expected + Pattern.quote(template.substring(from)), Pattern.DOTALL)
                .matcher(text)
                .matches();
    }

    /** Spring's arguments are the field's name, and then the constraint's attributes in the order of their names. */
    private static @Nullable Map<String, Object> attributes(String constraint, Object @Nullable [] arguments) {
        if (arguments == null || !ClassUtils.isPresent(constraint, BuiltInViolation.class.getClassLoader())) {
            return null;
        }
        List<String> names = Stream.of(ClassUtils.resolveClassName(constraint, BuiltInViolation.class.getClassLoader())
                        .getDeclaredMethods())
                .map(Method::getName)
                .filter(name -> !Set.of("message", "groups", "payload").contains(name))
                .sorted()
                .toList();
        return names.size() + 1 != arguments.length
                ? null
                : IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, i -> arguments[i + 1]));
    }

    BigDecimal number(String attribute) {
        return new BigDecimal(String.valueOf(attributes.get(attribute)));
    }

    boolean isInclusive() {
        return !Boolean.FALSE.equals(attributes.get("inclusive"));
    }
}
