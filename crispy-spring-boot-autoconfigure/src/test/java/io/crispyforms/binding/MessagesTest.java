package io.crispyforms.binding;

import static io.crispyforms.binding.BindingApp.*;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.*;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.validation.FieldError;

/** Errors are sentences for a person, in that person's language. */
class MessagesTest {

    @CrispyForm
    record Order(@NotNull Integer count, Integer shoeSize, Character initial, String name) {}

    private final FormEndpoint<Order> form = APP.mount(new FormEndpoint<Order>() {});

    @ParameterizedTest
    @CsvSource({
        "en-GB, Enter a whole number.",
        "de-AT, Geben Sie eine ganze Zahl ein.",
        "fr-CA, Saisissez un nombre entier.",
        "es-MX, Introduzca un número entero.",
        "tr-TR, Bir tam sayı girin.",
        "cs-CZ, Enter a whole number."
    })
    void aConversionErrorIsOneSentence(String locale, String sentence) {
        Document page = form.post(Submission.of("count", "many"), Locale.forLanguageTag(locale));

        assertThat(summary(page)).singleElement().asString().startsWith("Count").endsWith(sentence);
    }

    @Test
    void theApplicationsOwnMessagesWin() {
        assertThat(summary(form.post("count", "1", "shoeSize", "big", "initial", "ab")))
                .containsExactly("Your size is not a size that we stock.", "Initial: One letter, please.");
    }

    @Test
    void errorsOfFieldsThatAreNotShownStandInTheOrderOfTheClass() {
        form.helper(FormHelper.create().layout("initial"))
                .afterBinding(errors ->
                        Stream.of("name", "shoeSize", "count").forEach(name -> errors.rejectValue(name, "no", "No.")));

        assertThat(summary(form.post("count", "1"))).containsExactly("Count: No.", "Your size: No.", "Name: No.");
    }

    @Test
    void aMessageThatQuotesABraceIsStillShown() {
        form.afterBinding(errors ->
                errors.rejectValue("name", "taken", new Object[] {1}, errors.getFieldValue("name") + " is taken."));

        assertThat(summary(form.post("count", "1", "name", "{x"))).containsExactly("Name: {x is taken.");
    }

    @Test
    void noConversionErrorNamesAJavaType() {
        FormEndpoint<EveryType.AsRecord> everything = APP.mount(new FormEndpoint<EveryType.AsRecord>() {});
        Submission nonsense = Submission.of();
        Stream.of(EveryType.AsRecord.class.getRecordComponents())
                .forEach(component -> nonsense.set(component.getName(), "?! x"));

        everything.post(nonsense);

        assertThat(everything.result().getFieldErrors())
                .hasSizeGreaterThan(55)
                .extracting(FieldError::getDefaultMessage)
                .allMatch(sentence -> sentence.matches("(Enter|Choose|One) .*\\."))
                .noneMatch(sentence -> sentence.matches(".*(java|Exception|convert).*"));
    }

    @Test
    void successIsShownOnlyForWhatASubmitFilledInRightly() {
        form.helper(FormHelper.create().successClass("good"));

        assertThat(APP.parse(get(form.path()).param("name", "Ada")).select(".good"))
                .isEmpty();
        assertThat(form.post("count", "x", "name", "Ada", "shoeSize", "")
                        .select(".good input, input.good")
                        .eachAttr("name"))
                .containsExactly("name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "fr", "es", "it", "pt", "nl", "sv", "pl", "ru", "uk", "tr", "ar", "ja", "zh", "ko"})
    void eachLanguageHasEveryMessageWithTheSameArguments(String language) throws IOException {
        assertThat(arguments("_" + language)).isEqualTo(arguments(""));
    }

    private static Map<String, Set<String>> arguments(String suffix) throws IOException {
        Properties messages = PropertiesLoaderUtils.loadProperties(new EncodedResource(
                new ClassPathResource("io/crispyforms/messages" + suffix + ".properties"), StandardCharsets.UTF_8));
        // A straight apostrophe would be swallowed by MessageFormat.
        Pattern argument = Pattern.compile("\\{\\d}|'");
        return messages.stringPropertyNames().stream()
                .filter(key -> !key.matches(".*\\.(one|two|few|many)"))
                .collect(Collectors.toMap(
                        key -> key,
                        key -> argument.matcher(messages.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }
}
