package io.crispyforms.react;

import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.control;
import static io.crispyforms.support.Browser.each;
import static io.crispyforms.support.Browser.find;
import static io.crispyforms.support.Browser.focused;
import static io.crispyforms.support.Browser.press;
import static io.crispyforms.support.Browser.run;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormRules;
import io.crispyforms.form.RuleContext;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.springframework.validation.Validator;

/** A live form as a visitor meets it. */
class LiveBrowserTest {
    public static class Cities implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            String country = context.value("country", String.class);
            return country == null
                    ? List.of()
                    : Stream.of(country + "1", country + "2")
                            .map(city -> Choice.of(city, city))
                            .toList();
        }
    }

    record Stop(
            @CrispyChoices(values = {"de", "fr"}) String country,
            @CrispyField(choices = Cities.class) String city,
            @Min(1) Integer nights) {}

    @CrispyForm(live = true, rules = TripRules.class)
    record Trip(
            @NotBlank String name,
            @NotBlank @Email String email,
            @CrispyChoices(values = {"de", "fr"}) String country,

            @CrispyField(choices = Cities.class, widget = Widget.RADIO)
            String city,

            boolean business,
            String company,
            String budget,
            List<@Valid Stop> stops) {}

    static class TripRules implements FormRules {
        @Override
        public void apply(RuleContext form) {
            if (Boolean.TRUE.equals(form.value("business", Boolean.class))) {
                form.require("company");
                form.readOnly("budget");
            } else {
                form.hide("company");
            }
        }
    }

    private final FormEndpoint<Trip> form = TestApp.shared().mount(new FormEndpoint<Trip>() {});

    private static void leave(String name, String text) {
        Browser.checked(() -> Browser.type(name, text + Keys.TAB));
    }

    private static void settle() {
        run("document.activeElement.blur()");
        Browser.checked(() -> run("document.forms[0].country.dispatchEvent(new Event('change', {bubbles: true}))"));
    }

    @ParameterizedTest
    @CsvSource({
        "bootstrap3, .has-error",
        "bootstrap4, .is-invalid",
        "bootstrap5, .is-invalid",
        "uni_form, .error",
        "bootstrap2, .error",
        "foundation, .is-invalid-input",
        "tailwind, .border-red-600"
    })
    void anErrorComesAndGoesAtTheFieldThatWasLeftAndAtNoOther(String pack, String invalid) {
        Headless.open(form.pack(pack)
                .helper(FormHelper.create().layout(Layouts.field("name").label("Who"), Layouts.remainingFields()))
                .url());

        leave("name", " ");
        assertThat(each("[id$=-errors]:not([hidden])", "textContent")).containsExactly("Fill in this field.");
        assertThat(each(invalid, "id")).hasSize(1);
        assertThat(control("name").getDomAttribute("aria-describedby")).isEqualTo("form_name-errors");
        assertThat(focused()).isEqualTo("email");
        Headless.await(() -> each("[role=status]", "textContent").contains("Who: Fill in this field."));
        Headless.screenshot("live-" + pack);

        leave("email", "ada@example.com");
        leave("name", "Ada");
        assertThat(each(invalid + ", [aria-invalid], [id$=-errors]:not([hidden])", "id"))
                .isEmpty();
        assertThat(form.result()).as("the handler has not run").isNull();
    }

    @Test
    void dependentChoicesFollowAlsoInRowsThatWereRemovedAndMoved() {
        Headless.open(form.showing(new Trip(
                        "Ada",
                        "a@example.com",
                        "de",
                        "de1",
                        false,
                        null,
                        null,
                        List.of(new Stop("de", "de1", 1), new Stop("de", "de2", 2), new Stop("fr", "fr1", 3))))
                .url());

        Browser.checked(() -> Browser.choose("country", "fr"));
        assertThat(each("[name=city]", "value")).containsExactly("fr1", "fr2");
        click("[name=city][value=fr2]");
        click("[data-crispy-row='0'] [data-crispy-remove]");
        click("[data-crispy-row='2'] [data-crispy-up]");
        Browser.choose("stops[1].country", "fr");
        click("[data-crispy-add]");
        Browser.choose("stops[4].country", "de");
        type("stops[1].nights", "0");
        settle();

        assertThat(each("[name='stops[1].city'] option", "value")).containsExactly("", "fr1", "fr2");
        assertThat(each("[name='stops[4].city'] option", "value")).containsExactly("", "de1", "de2");
        assertThat(each("[name$='].city']", "value")).containsExactly("fr1", "", "", "");
        assertThat(each("[aria-invalid]", "name")).containsExactly("stops[1].nights");
        type("stops[1].nights", "2");
        settle();
        Headless.clickAndLoad(Browser.SUBMIT);
        assertThat(form.bound().city()).isEqualTo("fr2");
        assertThat(form.bound().stops())
                .containsExactly(new Stop("fr", "fr1", 3), new Stop("fr", null, 2), new Stop("de", null, null));
    }

    @Test
    void rulesFollowTheValues() {
        Headless.open(form.url());
        assertThat(Browser.isShown("company")).isFalse();

        Browser.checked(() -> click("[name=business]"));
        assertThat(each("[name=company][required], [name=budget][readonly]", "name"))
                .containsExactly("company", "budget");
        assertThat(focused()).isEqualTo("business");
        type("company", "Acme");
        click("[name=business]");
        settle();
        assertThat(each("[name=company], [name=budget][readonly]", "name")).isEmpty();
        click("[name=business]");
        settle();

        assertThat(each("[name=company]", "value")).containsExactly("Acme");
    }

    @Test
    void aLateAnswerNeitherOverwritesANewerOneNorDisturbsTheTyping() {
        CountDownLatch late = new CountDownLatch(1);
        CountDownLatch answered = new CountDownLatch(1);
        form.initBinder(binder -> binder.addValidators(Validator.forInstanceOf(Trip.class, (trip, errors) -> {
            if ("slow".equals(trip.name())) {
                Assertions.assertDoesNotThrow(() -> late.await());
                errors.rejectValue("name", "slow", "Too slow.");
                answered.countDown();
            } else if ("a@example.com".equals(trip.email())) {
                errors.reject("pair", "These do not go together.");
            }
        })));
        Headless.open(form.url());

        control("name").sendKeys("slow", Keys.TAB, "a@example.com");
        leave("name", "Ada");
        press(Keys.HOME, Keys.RIGHT);
        late.countDown();
        Headless.await(() ->
                answered.getCount() == 0 && !each("[data-crispy-global]", "id").isEmpty());

        assertThat(find("form").getText()).contains("These do not go together.").doesNotContain("Too slow.");
        assertThat(run("return [document.activeElement.name, document.activeElement.value]"))
                .isEqualTo(List.of("email", "a@example.com"));
    }

    @Test
    void ifTheRequestFailsTheFormWorksAsAnOrdinaryOne() {
        Headless.open(form.url());
        run("window.fetch = () => Promise.reject(new Error('offline'))");

        control("name").sendKeys("Ada", Keys.TAB, "ada@example.com", Keys.TAB);
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(form.bound().name()).isEqualTo("Ada");
        assertThat(Headless.consoleErrors()).isEmpty();
    }

    @CrispyForm(live = true)
    record Home(
            @CrispyChoices(values = {"de", "fr"}) @CrispyField(blankOption = false)
            String country,

            @CrispyField(choices = Cities.class, widget = Widget.RADIO)
            String city) {}

    @Test
    void aRadioButtonThatIsGoneIsNotSaved() {
        FormEndpoint<Home> home =
                TestApp.shared().mount(new FormEndpoint<Home>() {}).preload(() -> new Home("de", "de1"));
        Headless.open(home.url());

        Browser.checked(() -> Browser.choose("country", "fr"));
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(home.bound()).isEqualTo(new Home("fr", null));
    }

    @Test
    void choicesFollowTheOptionThatASelectStartsWith() {
        Headless.open(TestApp.shared().mount(new FormEndpoint<Home>() {}).url());

        Browser.await("[name=city][type=radio]");

        assertThat(each("[name=city]", "value")).containsExactly("de1", "de2");
    }
}
