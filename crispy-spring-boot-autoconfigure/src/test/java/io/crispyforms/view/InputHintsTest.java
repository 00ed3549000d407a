package io.crispyforms.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;

/** What a control tells the browser and the visitor before anything is typed. */
class InputHintsTest {
    private final TestApp app = TestApp.shared();

    record Address(String street, String city, String state, String zipCode) {}

    record Guest(String firstName) {}

    @CrispyForm
    record Signup(
            String firstName,
            String surname,
            @Email String contact,
            String phone,
            String productName,
            String state,
            Address billingAddress,
            LocalDate birthday,
            String password,
            String passwordConfirmation,
            @CrispyField(autocomplete = "off") String nickname,
            List<Guest> guests) {}

    record Login(String username, String password) {}

    record Change(String password, String newPassword) {}

    record Product(String name, Integer zip) {}

    private static Map<String, String> attribute(Document page, String name) {
        return page.select("input[" + name + "]").stream()
                .collect(Collectors.toMap(input -> input.attr("name"), input -> input.attr(name)));
    }

    @Test
    void theTypeAndTheNameSayWhatAFieldAsksFor() {
        Document page = app.mount(new FormEndpoint<Signup>() {}).get();

        assertThat(new TreeMap<>(attribute(page, "autocomplete")))
                .hasToString("{billingAddress.city=billing address-level2, "
                        + "billingAddress.state=billing address-level1, billingAddress.street=billing address-line1, billingAddress.zipCode=billing postal-code, "
                        + "birthday=bday, contact=email, firstName=given-name, nickname=off, password=new-password, passwordConfirmation=new-password, "
                        + "phone=tel, surname=family-name}");
        assertThat(attribute(app.render(new Login(null, null)), "autocomplete"))
                .isEqualTo(Map.of("username", "username", "password", "current-password"));
        assertThat(attribute(app.render(new Change(null, null)), "autocomplete"))
                .isEqualTo(Map.of("password", "current-password", "newPassword", "new-password"));
        assertThat(attribute(app.render(new Product(null, null)), "autocomplete"))
                .isEmpty();
    }

    @Test
    void aLayoutOrTheFormCanSayOtherwise() {
        Login login = new Login(null, null);

        assertThat(attribute(app.render(login, FormHelper.create().attr("autocomplete", "off")), "autocomplete"))
                .isEmpty();
        assertThat(attribute(
                        app.render(
                                login,
                                FormHelper.create()
                                        .layout(Layouts.field("username").attr("autocomplete", "email"))),
                        "autocomplete"))
                .isEqualTo(Map.of("username", "email"));
    }

    record Amounts(
            @PositiveOrZero @NumberFormat BigDecimal price,
            @NumberFormat BigDecimal balance,
            @Min(1) @NumberFormat Integer count,

            @PositiveOrZero @NumberFormat(style = NumberFormat.Style.PERCENT)
            BigDecimal share,

            @Pattern(regexp = "\\d{5}") String pin) {}

    @Test
    void aNumberPadIsAskedForOnlyWhereItHasEveryKeyThatIsNeeded() {
        assertThat(attribute(app.render(new Amounts(null, null, null, null, null)), "inputmode"))
                .isEqualTo(Map.of("price", "decimal", "count", "numeric", "pin", "numeric"));
    }

    @CrispyForm
    record Trip(
            @DateTimeFormat(pattern = "dd.MM.yyyy") @CrispyField(help = "The first night.")
            LocalDate start,

            @CrispyField(widget = Widget.TEXT) LocalDate end) {}

    @Test
    void aTextControlForADateShowsItsFormat() {
        FormEndpoint<Trip> form = app.mount(new FormEndpoint<Trip>() {});

        assertThat(form.get(Locale.UK).select("[id$=-help]").eachText())
                .containsExactly("The first night. For example, 31.12.2025", "For example, 31/12/2025");
        assertThat(form.helper(FormHelper.create().showHelp(false))
                        .get(Locale.US)
                        .select("[name=end]")
                        .attr("placeholder"))
                .isEqualTo("12/31/2025");
    }

    @CrispyForm
    record Profile(
            @Size(max = 10) @CrispyField(widget = Widget.TEXTAREA)
            String bio,

            String password,
            @Email String email) {}

    private FormEndpoint<Profile> profile() {
        return app.mount(new FormEndpoint<Profile>() {})
                .helper(FormHelper.create().characterCount(true).revealPassword(true));
    }

    @Test
    void theCountFollowsTheTypingAndThePasswordCanBeShown() {
        RemoteWebDriver browser = Headless.open(profile().url());
        WebElement password = browser.findElement(By.name("password"));
        WebElement button = browser.findElement(By.cssSelector("[data-crispy-reveal]"));

        browser.findElement(By.name("bio")).sendKeys("123456789");
        assertThat(browser.findElement(By.className("crispy-count")).getText()).isEqualTo("Characters: 9 / 10");
        Headless.await(() -> browser.findElement(By.cssSelector("[role=status]"))
                .getDomProperty("textContent")
                .contains("9"));

        password.sendKeys("secret");
        button.click();
        assertThat(List.of(password.getDomProperty("type"), button.getText())).containsExactly("text", "Hide");
        browser.executeScript(
                "document.forms[0].addEventListener('submit', event => event.preventDefault()); document.forms[0].requestSubmit()");
        assertThat(List.of(password.getDomProperty("type"), button.getText())).containsExactly("password", "Show");
    }

    @Test
    void withoutTheScriptNeitherShows() {
        RemoteWebDriver browser = Headless.open(profile().url(), 1200, false);

        assertThat(browser.findElements(By.cssSelector(".crispy-count, [data-crispy-reveal]")))
                .hasSize(2)
                .noneMatch(WebElement::isDisplayed);
    }

    @Test
    void theBrowserDoesNotRefuseAPastedAddressForWhatNobodyCanSee() {
        RemoteWebDriver browser = Headless.open(profile().url());

        Object valid = browser.executeScript("""
                const email = document.forms[0].email;
                email.value = '\\u200bada@example.com\\u202c';
                email.dispatchEvent(new InputEvent('input', {inputType: 'insertFromPaste', bubbles: true}));
                return email.checkValidity();""");

        assertThat(valid).isEqualTo(true);
    }
}
