package io.crispyforms.wording;

import io.crispyforms.bean.Elements;
import io.crispyforms.codec.Codec;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.FileSizes;
import io.crispyforms.i18n.KnownLocales;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import io.crispyforms.i18n.NameHumanizer;
import io.crispyforms.schema.ChoiceField;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.MultiChoiceField;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.ValueField;
import io.crispyforms.text.DateHabits;
import io.crispyforms.text.InvalidTextException;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;

/**
 * Says what to do about a constraint, in words that fit the control.
 *
 * @param field null for an error that stands at no field
 * @param clock what the validator takes to be now
 */
record ConstraintSentences(
        Messages messages,
        LocaleAndZone region,
        Supplier<Clock> clock,
        @Nullable FieldSchema field) {
    String of(BuiltInViolation violation) {
        String name = violation.name();
        if (Set.of("NotNull", "NotBlank", "NotEmpty").contains(name)) {
            return required();
        } else if (field == null || name.endsWith("ScriptAssert")) {
            return messages.get("crispy.invalid.form", region.locale());
        }
        return switch (name) {
            case "Null" -> say("empty");
            case "AssertTrue" ->
                field.widget() == Widget.CHECKBOX
                        ? say("tick")
                        : say("answer", messages.get("crispy.yes", region.locale()));
            case "AssertFalse" ->
                field.widget() == Widget.CHECKBOX
                        ? say("untick")
                        : say("answer", messages.get("crispy.no", region.locale()));
            case "UniqueElements" -> say("unique");
            default ->
                field.choices() != null
                                && !(violation.value() instanceof Collection || ObjectUtils.isArray(violation.value()))
                        ? say("chooseOther")
                        : ofValue(violation, field);
        };
    }

    String required() {
        if (field instanceof MultiChoiceField || field instanceof ChoiceField) {
            return say(field.isPlural() ? "chooseSome" : "choose");
        } else if (field instanceof FileField) {
            return say("chooseFile");
        } else if (field instanceof ListField) {
            return count("minRows", 1);
        } else if (field instanceof ObjectField || field instanceof MapField) {
            return say("group");
        }
        return field != null && field.widget() == Widget.CHECKBOX
                ? say("tick")
                : messages.get("crispy.invalid.required", region.locale());
    }

    private String ofValue(BuiltInViolation violation, FieldSchema own) {
        return switch (violation.name()) {
            case "Size", "Length", "CodePointLength" -> size(violation);
            case "Min", "DecimalMin" ->
                say(violation.isInclusive() ? "min" : "above", number(violation.number("value"), own));
            case "Max", "DecimalMax" ->
                say(violation.isInclusive() ? "max" : "below", number(violation.number("value"), own));
            case "Positive" -> say("above", number(BigDecimal.ZERO, own));
            case "PositiveOrZero" -> say("min", number(BigDecimal.ZERO, own));
            case "Negative" -> say("below", number(BigDecimal.ZERO, own));
            case "NegativeOrZero" -> say("max", number(BigDecimal.ZERO, own));
            case "Range" -> range(violation, own);
            case "Digits" -> digits(violation, own);
            case "DurationMin" -> say(violation.isInclusive() ? "min" : "above", duration(violation));
            case "DurationMax" -> say(violation.isInclusive() ? "max" : "below", duration(violation));
            case "Past", "PastOrPresent", "Future", "FutureOrPresent" -> moment(violation, own);
            case "Pattern" -> say("pattern");
            case "Email" -> say("email");
            case "URL" -> url(violation);
            case "UUID" ->
                messages.get("crispy.invalid.format", region.locale(), "123e4567-e89b-12d3-a456-426614174000");
            case "IpAddress" ->
                messages.get(
                        "crispy.invalid.format",
                        region.locale(),
                        String.valueOf(violation.attributes().get("type")).equals("IPv6")
                                ? "2001:db8::1"
                                : "192.0.2.1");
            case "Currency" ->
                say("currency", String.join(", ", (String[])
                        Objects.requireNonNull(violation.attributes().get("value"))));
            case "Normalized" -> say("normalized");
            // Card, book, tax and identity numbers.
            default -> say("checkDigit");
        };
    }

    private String url(BuiltInViolation violation) {
        String protocol = String.valueOf(violation.attributes().get("protocol"));
        String host = String.valueOf(violation.attributes().get("host"));
        return protocol.isEmpty() && host.isEmpty()
                ? messages.get("crispy.invalid.url", region.locale())
                : messages.get(
                        "crispy.invalid.format",
                        region.locale(),
                        (protocol.isEmpty() ? "https" : protocol) + "://" + (host.isEmpty() ? "example.com" : host));
    }

    private String size(BuiltInViolation violation) {
        long min = violation.number("min").longValue();
        long max = violation.number("max").longValue();
        Object value = violation.value();
        if (value instanceof CharSequence text) {
            long length = violation.name().equals("CodePointLength")
                    ? text.codePoints().count()
                    : text.length();
            return min == max ? count("length", min) : length < min ? count("minLength", min) : count("maxLength", max);
        } else if (value instanceof byte[] bytes) {
            return bytes.length < min ? say("chooseFile") : say("maxBytes", FileSizes.print(max, region.locale()));
        }
        boolean few = (value instanceof Map<?, ?> map
                        ? map.size()
                        : Elements.of(value).size())
                < min;
        return field instanceof ListField || field instanceof MapField
                ? count(few ? "minRows" : "maxRows", few ? min : max)
                : say(few ? "minChoices" : "maxChoices", few ? min : max);
    }

    private String range(BuiltInViolation violation, FieldSchema own) {
        BigDecimal value = decimal(violation.value());
        boolean low = value == null || value.compareTo(violation.number("min")) < 0;
        return say(low ? "min" : "max", number(violation.number(low ? "min" : "max"), own));
    }

    private String digits(BuiltInViolation violation, FieldSchema own) {
        BigDecimal value = decimal(violation.value());
        int whole = violation.number("integer").intValue();
        int fraction = violation.number("fraction").intValue();
        if (value == null || value.precision() - value.scale() <= whole) {
            return fraction == 0 || value == null
                    ? messages.get(
                            fraction == 0 ? "crispy.invalid.wholeNumber" : "crispy.invalid.number", region.locale())
                    : count("decimals", fraction);
        }
        BigDecimal limit = BigDecimal.TEN.pow(whole);
        return fraction == 0
                ? count("digits", whole)
                : say(value.signum() < 0 ? "above" : "below", number(value.signum() < 0 ? limit.negate() : limit, own));
    }

    private String moment(BuiltInViolation violation, FieldSchema own) {
        String key = StringUtils.uncapitalize(violation.name());
        Object value = violation.value();
        LocalDate today = LocalDate.now(clock.get());
        Locale locale = KnownLocales.nearest(region.locale());
        if (value instanceof Year) {
            return say(
                    key.equals("past")
                            ? "below"
                            : key.equals("future") ? "above" : key.startsWith("past") ? "max" : "min",
                    String.valueOf(today.getYear()));
        } else if (value instanceof YearMonth) {
            return say(
                    key,
                    DateTimeFormatter.ofPattern(DateHabits.monthPattern(locale), locale)
                            .format(today));
        } else if (value instanceof LocalDate) {
            return say(
                    key,
                    own instanceof ValueField typed && !typed.hasWireFormat() && own.widget() != Widget.HIDDEN
                            ? typed.codec().print(today, region)
                            : DateTimeFormatter.ofPattern(DateHabits.dayPattern(locale), locale)
                                    .format(today));
        }
        return say(key.startsWith("past") ? "pastTime" : "futureTime");
    }

    /** As the field shows it, if that is exact. A year has no group separator. */
    private String number(BigDecimal number, FieldSchema own) {
        if (own instanceof ValueField typed
                && !typed.hasWireFormat()
                && own.valueType() == BigDecimal.class
                && own.property().isAnnotated("NumberFormat")) {
            String shown = typed.codec().print(number, region);
            if (reads(typed.codec(), shown, number)) {
                return shown;
            }
        }
        NumberFormat format = NumberFormat.getInstance(KnownLocales.nearest(region.locale()));
        format.setMaximumFractionDigits(Math.max(0, number.scale()));
        format.setGroupingUsed(own.valueType() != Year.class
                && !NameHumanizer.split(own.name()).contains("year"));
        return format.format(number);
    }

    private boolean reads(Codec codec, String shown, BigDecimal number) {
        try {
            return codec.read(shown, region) instanceof BigDecimal back && back.compareTo(number) == 0;
        } catch (InvalidTextException unreadable) {
            return false;
        }
    }

    private static String duration(BuiltInViolation violation) {
        return Duration.ofDays(violation.number("days").longValue())
                .plusHours(violation.number("hours").longValue())
                .plusMinutes(violation.number("minutes").longValue())
                .plusSeconds(violation.number("seconds").longValue())
                .plusMillis(violation.number("millis").longValue())
                .plusNanos(violation.number("nanos").longValue())
                .toString();
    }

    private static @Nullable BigDecimal decimal(@Nullable Object value) {
        try {
            return String.valueOf(value).length() > 1000 ? null : new BigDecimal(String.valueOf(value));
        } catch (NumberFormatException text) {
            return null;
        }
    }

    private String say(String key, Object... arguments) {
        return messages.get("crispy.constraint." + key, region.locale(), arguments);
    }

    private String count(String key, long count) {
        return messages.counted("crispy.constraint." + key, region.locale(), count);
    }
}
