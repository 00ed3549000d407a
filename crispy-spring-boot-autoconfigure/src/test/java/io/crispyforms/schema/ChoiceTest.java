package io.crispyforms.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.validation.FieldError;

class ChoiceTest {

    private static TestApp app;

    record City(long id, String name, String country, boolean served) {}

    static class CityRepository {
        final AtomicInteger queries = new AtomicInteger();

        List<City> findByCountry(String country) {
            queries.incrementAndGet();
            return Stream.of(
                            new City(1, "Lyon", "FR", true),
                            new City(2, "Nice", "FR", false),
                            new City(3, "Graz", "AT", true))
                    .filter(city -> city.country().equals(country))
                    .toList();
        }
    }

    record Cities(CityRepository repository) implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return repository.findByCountry(context.value("country", String.class)).stream()
                    .map(city -> Choice.of(city, city.name()).disabled(!city.served()))
                    .toList();
        }
    }

    static class Countries implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return Stream.of("FR", "JP", "AT")
                    .map(code -> Choice.of(code, new Locale("", code).getDisplayCountry(context.locale()))
                            .group(code.equals("JP") ? "Asia" : "Europe")
                            .attr("data-flag", code.toLowerCase(Locale.ROOT)))
                    .toList();
        }
    }

    /** The city comes first, so that binding has to fetch the country out of order. */
    @CrispyForm
    record Trip(
            @CrispyField(choices = Cities.class) City city,
            @CrispyField(choices = Countries.class) String country,
            @NotBlank String name) {}

    interface Sizes extends ChoiceProvider {}

    static class SizesBean implements Sizes {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return List.of(Choice.of(1, "Small"), Choice.of("2", "Large"));
        }
    }

    @CrispyForm
    record Shirt(
            @CrispyField(choices = Sizes.class, widget = Widget.RADIO)
            Long size,

            @CrispyField(choices = Countries.class, widget = Widget.CHECKBOXES)
            List<String> shipsTo) {}

    record Stop(@CrispyField(choices = Cities.class) City city) {}

    record Tour(String country, List<Stop> stops) {}

    record Lost(@CrispyField(choices = Cities.class) City city, String county) {}

    @BeforeAll
    static void start() {
        app = TestApp.start(CityRepository.class, SizesBean.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void aProviderSeesTheLocaleAndGivesGroupsAndAttributes() {
        Document page = app.mount(new FormEndpoint<Trip>() {}).get(Locale.GERMAN);

        assertThat(page.select("#form_country optgroup").eachAttr("label")).containsExactly("Europe", "Asia");
        assertThat(page.select("#form_country optgroup[label=Europe] option").eachText())
                .containsExactly("Frankreich", "\u00d6sterreich");
        assertThat(page.select("#form_country option").eachAttr("data-flag")).containsExactly("fr", "at", "jp");
    }

    @Test
    void aProviderSeesTheCurrentValuesAndCanDisableOptions() {
        Document page = app.render(new Trip(null, "FR", null));

        assertThat(page.select("#form_city option").eachAttr("value")).containsExactly("", "1", "2");
        assertThat(page.select("#form_city option[disabled]").eachText()).containsExactly("Nice");
    }

    @Test
    void choicesAreThereAfterAFailedPost() {
        FormEndpoint<Trip> form = app.mount(new FormEndpoint<Trip>() {});

        Document page = form.post("city", "3", "country", "AT", "name", "");

        assertThat(form.result().getFieldErrors())
                .extracting(FieldError::getField)
                .containsExactly("name");
        assertThat(form.bound().city()).isEqualTo(new City(3, "Graz", "AT", true));
        assertThat(page.select("option[selected]").eachText()).containsExactly("Graz", "Austria");
    }

    @Test
    void aBeanIsUsedAndItsValuesBecomeTheFieldsType() {
        FormEndpoint<Shirt> form = app.mount(new FormEndpoint<Shirt>() {});

        Document page = form.post("size", "2", "shipsTo", "JP");

        assertThat(form.bound()).isEqualTo(new Shirt(2L, List.of("JP")));
        assertThat(page.select("[checked]").eachAttr("value")).containsExactly("2", "JP");
        assertThat(page.select("#div_form_shipsTo fieldset > legend").eachText())
                .containsExactly("Europe", "Asia");
    }

    @Test
    void aProviderIsAskedOnceForRowsThatDoNotDiffer() {
        AtomicInteger queries = app.bean(CityRepository.class).queries;
        int before = queries.get();

        Document page = app.render(new Tour("AT", Collections.nCopies(30, new Stop(new City(3, "Graz", "AT", true)))));

        assertThat(page.select("option[selected][value=3]")).hasSize(30);
        assertThat(queries.get() - before).isOne();
    }

    @Test
    void askingForAnUnknownPropertyIsAnErrorWithASuggestion() {
        assertThatThrownBy(() -> app.render(new Lost(null, null)))
                .hasMessage(
                        "The choice provider of 'city' asks for the unknown property 'country'. Did you mean 'county'? Properties: city, county.");
    }
}
