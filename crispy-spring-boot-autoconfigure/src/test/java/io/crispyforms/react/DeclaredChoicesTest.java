package io.crispyforms.react;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Shop;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.validation.FieldError;

/** Choices that need no provider class. Those of an entity are in {@link SearchTest}. */
class DeclaredChoicesTest {
    record PetType(Long id, String name) {}

    @CrispyForm
    record Pet(
            @CrispyChoices(values = {"S", "M"}) String size,

            @CrispyChoices(values = {"1", "12"}) @CrispyField(blankOption = false)
            Integer months,

            @CrispyChoices(model = "types", label = "name") PetType type,
            @CrispyChoices(model = "types", label = "name") List<Long> friends,
            @CrispyChoices(model = "colours") String colour,
            @CrispyField(widget = Widget.SELECT) ZoneId zone,
            @CrispyField(widget = Widget.SELECT) Currency currency,
            @CrispyField(widget = Widget.SELECT) Locale language) {}

    private static final PetType CAT = new PetType(1L, "Cat");

    private final TestApp app = TestApp.shared();
    private final FormEndpoint<Pet> form = app.mount(new FormEndpoint<Pet>() {})
            .model(Map.of("types", List.of(CAT, new PetType(2L, "Dog")), "colours", Map.of("bk", "Black")));

    @Test
    void eachSourceIsOfferedAndBound() {
        Document page = form.get(Locale.GERMANY);
        assertThat(page.select("[name=months] option").eachAttr("value")).containsExactly("1", "12");
        assertThat(page.select("[value=M], [name=type] [value=2], [value=bk], [value=CHF], [value=fr]")
                        .eachText())
                .containsExactly("M", "Dog", "Black", "Schweizer Franken (CHF)", "Französisch");
        assertThat(page.select("[value=America/New_York]").text()).startsWith("America/New York (Nordamerikanische");

        form.post(Submission.of(page)
                .set("size", "M")
                .set("type", "1")
                .set("friends", "2")
                .set("colour", "bk")
                .set("zone", "Asia/Tokyo")
                .set("currency", "JPY")
                .set("language", "pt_BR"));

        assertThat(form.bound())
                .isEqualTo(new Pet(
                        "M",
                        1,
                        CAT,
                        List.of(2L),
                        "bk",
                        ZoneId.of("Asia/Tokyo"),
                        Currency.getInstance("JPY"),
                        Locale.forLanguageTag("pt-BR")));
    }

    @ParameterizedTest
    @CsvSource({
        "size, XL",
        "months, 2",
        "type, 3",
        "friends, 3",
        "colour, Black",
        "zone, +02:00",
        "currency, XXX",
        "language, xx"
    })
    void nothingElseIs(String field, String text) {
        form.post(field, text);

        assertThat(form.result().getFieldErrors())
                .extracting(FieldError::getField)
                .containsExactly(field);
    }

    @Test
    void aModelAttributeThatIsMissingIsNamed() {
        assertThatThrownBy(() -> form.model(Map.of()).post("type", "1"))
                .hasMessageContaining(
                        "the model attribute 'types', which is missing. Supply a collection or a map from an @ModelAttribute method");
    }

    @CrispyForm
    record WrongValue(@CrispyChoices(values = "x") Integer n) {}

    @CrispyForm
    record NoEntity(@CrispyChoices(label = "name") PetType type) {}

    @CrispyForm
    record WrongLabel(@CrispyChoices(label = "nmae") Shop.Product product) {}

    @Test
    void aMistakeInTheAnnotationIsNamed() {
        assertThatThrownBy(() -> app.render(new WrongValue(null)))
                .hasMessageContaining("on 'n' with the value 'x', which is no java.lang.Integer");
        assertThatThrownBy(() -> app.render(new NoEntity(null))).hasMessageContaining("is no JPA entity");
        assertThatThrownBy(() -> app.render(new WrongLabel(null)))
                .hasMessageContaining("unknown property 'nmae'. Did you mean 'name'?");
    }
}
