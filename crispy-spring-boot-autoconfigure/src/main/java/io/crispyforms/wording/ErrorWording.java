package io.crispyforms.wording;

import io.crispyforms.binding.FormInput;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.SingleField;
import io.crispyforms.text.InvalidTextException;
import jakarta.validation.ConstraintViolation;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.beans.PropertyAccessException;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/**
 * Words the errors of one form.
 *
 * @param keepsValidatorWords whether a built-in constraint keeps the validator's text
 */
public record ErrorWording(
        Messages messages, LocaleAndZone region, FormSchema schema, FormInput input, boolean keepsValidatorWords) {
    /** Stands in a pattern for text that the visitor typed. Each such text gets the next private-use character. */
    private static final char FIRST_STAND_IN = '\uE100';

    private static final int MOST_STAND_INS = 100;

    /** An error in words, whatever it lacks. The path is that of its field, or the root. */
    public String words(ObjectError error, PropertyPath path) {
        Locale locale = region.locale();
        String own = messages.find(error, locale);
        if (StringUtils.hasText(own)) {
            return own;
        }
        FieldSchema field = schema.root().find(path);
        // Spring's own binder words a conversion error for developers.
        if (error instanceof FieldError && error.contains(PropertyAccessException.class)) {
            return (field instanceof SingleField single
                            ? single.refusal(region)
                            : new InvalidTextException(field != null && field.choices() != null ? "choice" : "value"))
                    .sentence(messages, locale);
        }
        ConstraintSentences sentences = new ConstraintSentences(messages, region, schema::clock, field);
        BuiltInViolation violation = keepsValidatorWords ? null : BuiltInViolation.of(error, locale);
        String text = error.getDefaultMessage();
        if (violation != null) {
            return sentences.of(violation);
        } else if (!StringUtils.hasText(text)) {
            return messages.get(error instanceof FieldError ? "crispy.invalid.value" : "crispy.invalid.form", locale);
        } else if (error instanceof FieldError refused && refused.isBindingFailure()) {
            String reason = input.reasonAt(path);
            boolean missing =
                    "required".equals(error.getCode()) && messages.find("crispy.invalid.required", locale) == null;
            return missing
                    ? sentences.required()
                    : reason == null ? filledIn(error, text) : messages.get(reason, locale) + " " + text;
        }
        return filledIn(error, text);
    }

    /** A default message may quote what was typed, which must not be read as part of its pattern. */
    private String filledIn(ObjectError error, String text) {
        boolean violation = error.contains(ConstraintViolation.class);
        if (violation ? !text.contains("{0}") : !error.shouldRenderDefaultMessage()) {
            return text;
        }
        List<String> quoted = text.indexOf('{') < 0 && text.indexOf('\'') < 0
                ? List.of()
                : Stream.concat(
                                Stream.ofNullable(error instanceof FieldError field ? field.getRejectedValue() : null)
                                        .filter(CharSequence.class::isInstance)
                                        .map(Object::toString),
                                input.texts().map(String::strip))
                        .filter(typed -> (typed.indexOf('{') >= 0 || typed.indexOf('\'') >= 0)
                                && typed.length() > 1
                                && text.contains(typed))
                        .distinct()
                        .sorted(Comparator.comparingInt(String::length).reversed())
                        .limit(MOST_STAND_INS)
                        .toList();
        String pattern = text;
        for (int i = 0; i < quoted.size(); i++) {
            pattern = pattern.replace(quoted.get(i), String.valueOf((char) (FIRST_STAND_IN + i)));
        }
        String sentence = violation && !pattern.contains("{0}")
                ? pattern
                : messages.format(pattern, error.getArguments(), region.locale());
        for (int i = 0; i < quoted.size(); i++) {
            sentence = sentence.replace(String.valueOf((char) (FIRST_STAND_IN + i)), quoted.get(i));
        }
        return sentence;
    }

    /** Whether a sentence names its field itself. In mid-sentence, one word counts only as the label spells it. */
    public static boolean names(String sentence, String label) {
        String word = Pattern.quote(label);
        String anywhere = label.contains(" ") ? "(?iu:" + word + ")" : word;
        String pattern = label.matches("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]{2,}")
                ? word
                : "(?:^(?iu:" + word + ")|(?<!\\p{L})" + anywhere + ")(?![\\p{L}@])";
        return label.length() > 1 && Pattern.compile(pattern).matcher(sentence).find();
    }
}
