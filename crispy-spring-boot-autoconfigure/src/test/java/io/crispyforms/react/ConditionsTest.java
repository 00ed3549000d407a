package io.crispyforms.react;

import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.control;
import static io.crispyforms.support.Browser.each;
import static io.crispyforms.support.Browser.run;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Packs;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.util.UriComponentsBuilder;

/** {@code showWhen}, on the server and in the browser. */
class ConditionsTest {
    enum Contact {
        EMAIL,
        PHONE,
        FAX
    }

    record Address(
            String country,
            @CrispyField(showWhen = "country=US") String state) {}

    @CrispyForm
    record Cases(
            Contact contact,
            boolean gift,
            Boolean member,
            String name,
            BigDecimal amount,
            @CrispyField(widget = Widget.CHECKBOXES) Set<Contact> ways,
            @CrispyField(widget = Widget.RADIO) Contact radio,
            Address home,
            @CrispyField(showWhen = "contact=PHONE|FAX") String is,
            @CrispyField(showWhen = "contact != EMAIL") String isNot,
            @CrispyField(showWhen = "gift") String ticked,
            @CrispyField(showWhen = "gift=false") String unticked,
            @CrispyField(showWhen = "member") String yes,
            @CrispyField(showWhen = "member=false") String no,
            @CrispyField(showWhen = "name") String filled,
            @CrispyField(showWhen = "name=Ada King") String named,
            @CrispyField(showWhen = "amount=2.50") String number,
            @CrispyField(showWhen = "ways=FAX") String among,
            @CrispyField(showWhen = "radio=FAX") String pressed,
            @CrispyField(showWhen = "home.country=US") String nested,
            @CrispyField(showWhen = "ticked!=x") String chained,
            @CrispyField(showWhen = "home.state") String chainedInside) {}

    private final TestApp app = TestApp.shared();

    /** The one table for both sides: what is entered, and the fields that then show. */
    static Stream<Arguments> cases() {
        return """
                name=                        | isNot unticked
                contact=EMAIL                | unticked
                contact=FAX                  | is isNot unticked
                gift=true                    | isNot ticked chained
                gift=true&ticked=x           | isNot ticked
                member=true                  | isNot unticked yes
                member=false                 | isNot unticked no
                name=+                       | isNot unticked
                name=%E2%80%8B               | isNot unticked
                name=ada+king                | isNot unticked filled
                name=+Ada+King+              | isNot unticked filled named
                amount=2.5                   | isNot unticked number
                amount=25e-1                 | isNot unticked number
                amount=25                    | isNot unticked
                ways=EMAIL                   | isNot unticked
                ways=EMAIL&ways=FAX          | isNot unticked among
                radio=FAX                    | isNot unticked pressed
                home.country=US&home.state=x | isNot unticked nested chainedInside
                home.country=DE&home.state=x | isNot unticked
                """.lines().map(line -> line.split("\\|")).map(
                cells -> Arguments.of(cells[0].strip(), List.of(cells[1].strip().split(" "))));
    }

    private static final List<String> DEPENDENT = Stream.of(Cases.class.getRecordComponents())
            .skip(8)
            .map(component -> component.getName())
            .toList();

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theServerBindsAndShowsOnlyTheFieldsWhoseConditionsHold(String entered, List<String> shown) {
        FormEndpoint<Cases> form = app.mount(new FormEndpoint<Cases>() {});
        Submission forged = Submission.of(form.get());
        DEPENDENT.forEach(name -> forged.set(name, "forged"));
        UriComponentsBuilder.newInstance()
                .query(entered)
                .build()
                .getQueryParams()
                .forEach((name, values) -> forged.set(
                        name,
                        values.stream()
                                .map(value -> URLDecoder.decode(value, StandardCharsets.UTF_8))
                                .toArray(String[]::new)));

        Document page = form.post(forged);

        assertThat(DEPENDENT.stream().filter(name -> form.result().getRawFieldValue(name) != null))
                .containsExactlyElementsOf(shown);
        assertThat(DEPENDENT.stream()
                        .filter(name -> !page.getElementById("div_form_" + name).hasAttr("hidden")))
                .containsExactlyElementsOf(shown);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theBrowserShowsTheSameFields(String entered, List<String> shown) {
        Headless.open(app.mount(new FormEndpoint<Cases>() {}).url());

        run("""
                for (const [name, value] of new URLSearchParams(arguments[0])) {
                  const controls = [...document.getElementsByName(name)];
                  const box = controls.find(control => /checkbox|radio/.test(control.type) && control.value === value);
                  if (box) box.checked = true; else controls[0].value = value;
                  controls[0].dispatchEvent(new Event('input', {bubbles: true}));
                }""", entered);

        assertThat(DEPENDENT.stream().filter(Browser::isShown)).containsExactlyElementsOf(shown);
    }

    record Guest(
            String name,
            boolean child,
            @NotNull @CrispyField(showWhen = "child") Integer age,
            @CrispyField(showWhen = "contact=FAX") String fax) {}

    record Place(@NotBlank String street, String zip) {}

    @CrispyForm(rows = "phone, extension")
    record Booking(
            @NotNull Contact contact,

            @NotBlank @CrispyField(showWhen = "contact=PHONE")
            String phone,

            @Size(min = 2) @CrispyField(showWhen = "phone") String extension,
            boolean ship,
            @NotNull @Valid @CrispyField(showWhen = "ship") Place place,
            @NotEmpty @CrispyField(showWhen = "ship") List<String> notes,
            List<@Valid Guest> guests) {}

    @Test
    void aHiddenFieldKeepsItsLoadedValueAndIsNotValidated() {
        Booking loaded = new Booking(
                Contact.PHONE,
                "555",
                "1",
                true,
                new Place(null, "x"),
                List.of("a"),
                List.of(new Guest("Kim", true, null, "f")));
        FormEndpoint<Booking> form = app.mount(new FormEndpoint<Booking>() {}).preload(() -> loaded);

        form.post(Submission.of(form.get())
                .set("contact", "EMAIL")
                .set("phone", "")
                .remove("ship")
                .set("place.zip", "y")
                .set("notes[0]", "")
                .remove("guests[0].child")
                .set("guests[0].age", "nonsense")
                .set("guests[0].fax", "g"));

        assertThat(form.result().getAllErrors()).isEmpty();
        assertThat(form.bound())
                .isEqualTo(new Booking(
                        Contact.EMAIL,
                        "555",
                        "1",
                        false,
                        loaded.place(),
                        List.of("a"),
                        List.of(new Guest("Kim", false, null, "f"))));
    }

    @Packs
    void fieldsComeAndGoInRowsTooAndNeverBlockTheSubmit(String pack) {
        FormEndpoint<Booking> form = app.mount(new FormEndpoint<Booking>() {}).pack(pack);
        Headless.open(form.url());
        assertThat(each("[data-crispy-closes]", "offsetHeight")).isNotEmpty().containsOnly("0");

        Browser.choose("contact", "PHONE");
        assertThat(control("phone").getDomProperty("required")).isEqualTo("true");
        type("phone", "555");
        type("extension", "1");
        Browser.choose("contact", "FAX");
        click("#form_guests > div > [data-crispy-add]");
        click("[name='guests[1].child']");
        type("guests[1].age", "7");
        assertThat(Stream.of("phone", "extension", "place.street", "guests[0].age", "guests[1].fax")
                        .map(Browser::isShown))
                .containsExactly(false, false, false, false, true);
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(form.result().getAllErrors()).isEmpty();
        assertThat(form.bound())
                .isEqualTo(new Booking(
                        Contact.FAX, null, null, false, null, List.of(), List.of(new Guest(null, true, 7, null))));
    }

    @Test
    void withoutTheScriptEveryFieldShowsAndTheServerDecides() {
        FormEndpoint<Booking> form = app.mount(new FormEndpoint<Booking>() {});
        Headless.open(form.url(), 1200, false);

        Browser.choose("contact", "PHONE");
        type("phone", "555");
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(form.result().getAllErrors()).isEmpty();
        assertThat(form.bound().phone()).isEqualTo("555");
    }

    record Misspelt(
            Contact contact,
            @CrispyField(showWhen = "contcat") String a) {}

    record WrongValue(
            Contact contact,
            @CrispyField(showWhen = "contact=FONE") String a) {}

    record Expression(
            int n, @CrispyField(showWhen = "n > 1") String a) {}

    record Circle(
            @CrispyField(showWhen = "b") String a,
            @CrispyField(showWhen = "a") String b) {}

    record Inside(@CrispyField(showWhen = "home.country") Address home) {}

    @Test
    void aMistakeInAConditionNamesItself() {
        assertThatThrownBy(() -> app.render(new Misspelt(null, null)))
                .hasMessageContaining("unknown field 'contcat'. Did you mean 'contact'?");
        assertThatThrownBy(() -> app.render(new WrongValue(null, null)))
                .hasMessageContaining("unknown value 'FONE'")
                .hasMessageContaining("EMAIL, PHONE, FAX");
        assertThatThrownBy(() -> app.render(new Expression(0, null))).hasMessageContaining("is not a condition");
        assertThatThrownBy(() -> app.render(new Circle(null, null))).hasMessageContaining("a circle: a -> b -> a");
        assertThatThrownBy(() -> app.render(new Inside(null)))
                .hasMessageContaining("a circle: home -> home.country -> home");
    }
}
