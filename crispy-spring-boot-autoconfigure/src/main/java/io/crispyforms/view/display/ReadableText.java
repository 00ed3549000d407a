package io.crispyforms.view.display;

import io.crispyforms.bean.Elements;
import io.crispyforms.choice.ChoiceList;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.codec.Codec;
import io.crispyforms.i18n.FileSizes;
import io.crispyforms.i18n.KnownLocales;
import io.crispyforms.i18n.NameHumanizer;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.ValueField;
import io.crispyforms.upload.FileNames;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** Prints a value that is text, a number, a date, a tick or a choice, in the visitor's language. */
public final class ReadableText {

    /** A number with such a word in its name is no amount, and is not grouped: the year 2024, and not 2,024. */
    private static final Set<String> NO_AMOUNT = Set.of(
            "year", "years", "id", "ids", "code", "codes", "zip", "postcode", "phone", "pin", "port", "no", "nr");

    /** The year 24 would look like 2024 in short. */
    private static final Pattern EARLY_YEAR = Pattern.compile("0\\d{3}-");

    private ReadableText() {}

    /** One text for each value that the field holds. Text that could not be read stays as it was typed. */
    public static List<String> of(BoundField field) {
        BoundForm form = field.form();
        FieldSchema schema = field.schema();
        List<String> refused = form.input().refusedTexts(field.path());
        ChoiceSource choices = schema.choices();
        if (refused != null && choices == null) {
            return refused.stream().filter(text -> !text.isBlank()).toList();
        }
        return (schema.isPlural() ? Elements.of(field.value()) : Collections.singletonList(field.shownValue()))
                .stream()
                        .filter(Objects::nonNull)
                        .map(value -> choices != null
                                ? label(form.choices().of(choices, field.owner()), value)
                                : print(field, value))
                        .filter(text -> !text.isBlank() && !text.equals("\0"))
                        .toList();
    }

    private static String label(ChoiceList choices, Object value) {
        ChoiceSource.Offer offer = choices.withValue(value);
        return offer != null ? offer.choice().label() : choices.textOf(value);
    }

    private static String print(BoundField field, Object value) {
        BoundForm form = field.form();
        Locale locale = KnownLocales.nearest(form.region().locale());
        if (!(field.schema() instanceof ValueField schema)) {
            return value instanceof byte[] content
                    ? FileSizes.print(content.length, locale)
                    : FileNames.clean(((MultipartFile) value).getOriginalFilename());
        } else if (value instanceof Boolean ticked) {
            return form.message(ticked ? "crispy.yes" : "crispy.no");
        }
        Codec codec = schema.codec(form.editors(), field.path());
        String text = codec.print(value, form.region());
        try {
            // What a browser would have localised, by the control's type.
            return codec.equals(schema.codec())
                            && !text.isEmpty()
                            && !EARLY_YEAR.matcher(text).lookingAt()
                    ? localised(text, schema, locale)
                    : text;
        } catch (DateTimeException | NumberFormatException beyondTheFormats) {
            return text;
        }
    }

    private static String localised(String wire, ValueField field, Locale locale) {
        FormatStyle time = StringUtils.countOccurrencesOf(wire, ":") > 1 ? FormatStyle.MEDIUM : FormatStyle.SHORT;
        return switch (field.widget()) {
            case NUMBER, RANGE -> number(new BigDecimal(wire), field, locale);
            case DATE ->
                DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                        .withLocale(locale)
                        .format(LocalDate.parse(wire));
            case TIME ->
                DateTimeFormatter.ofLocalizedTime(time).withLocale(locale).format(LocalTime.parse(wire));
            case DATETIME ->
                DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, time)
                        .withLocale(locale)
                        .format(LocalDateTime.parse(wire));
            case MONTH ->
                DateTimeFormatter.ofPattern(monthPattern(locale), locale).format(YearMonth.parse(wire));
            default -> wire;
        };
    }

    /** With all of its digits: 19.50 is not shown as 19.5. */
    private static String number(BigDecimal number, ValueField field, Locale locale) {
        NumberFormat format = NumberFormat.getInstance(locale);
        format.setMaximumFractionDigits(Math.max(0, number.scale()));
        format.setMinimumFractionDigits(Math.max(0, number.scale()));
        List<String> words = NameHumanizer.split(new PropertyPath(field.path().replaceFirst("\\.(low|high)$", ""))
                .last()
                .text());
        format.setGroupingUsed(field.valueType() != Year.class
                && Collections.disjoint(words, NO_AMOUNT)
                && !field.name().matches("number|.*Number"));
        return format.format(number);
    }

    /** JDK 17 has no localised pattern for a month and year. */
    private static String monthPattern(Locale locale) {
        return switch (locale.getLanguage()) {
            case "ja", "zh" -> "uuuu年M月";
            case "ko" -> "uuuu년 M월";
            default -> "LLLL uuuu";
        };
    }
}
