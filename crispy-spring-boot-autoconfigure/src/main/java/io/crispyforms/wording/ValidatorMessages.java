package io.crispyforms.wording;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.function.SingletonSupplier;

/** Hibernate Validator's own messages. With another validator there are none. */
public final class ValidatorMessages {
    public static final String BUNDLE = "org.hibernate.validator.ValidationMessages";

    private static final Supplier<Map<String, List<String>>> KEYS =
            SingletonSupplier.<Map<String, List<String>>>of(ValidatorMessages::readKeys)::obtain;

    private ValidatorMessages() {}

    /** The class names of the constraints that have a message. */
    public static Stream<String> constraints() {
        return KEYS.get().entrySet().stream()
                .flatMap(keys -> keys.getValue().stream().map(key -> constraintOf(key, keys.getKey())))
                .distinct();
    }

    /** The message keys of the constraints with this simple name. */
    static List<String> keysOf(String name) {
        return KEYS.get().getOrDefault(name, List.of());
    }

    static String constraintOf(String key, String name) {
        return key.substring(0, key.indexOf("." + name + ".") + 1) + name;
    }

    static String template(String key, Locale locale) {
        return ResourceBundle.getBundle(BUNDLE, locale).getString(key);
    }

    private static Map<String, List<String>> readKeys() {
        try {
            return ResourceBundle.getBundle(BUNDLE, Locale.ROOT).keySet().stream()
                    .sorted()
                    .collect(Collectors.groupingBy(key -> key.replaceFirst("^[a-z0-9.]*([A-Z]\\w*).*", "$1")));
        } catch (MissingResourceException anotherValidator) {
            return Map.of();
        }
    }
}
