package io.crispyforms.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.support.Headless;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.OutputType;

class SignupTest extends BrowserTest {

    @ParameterizedTest
    @ValueSource(strings = {"/signup", "/signup-jsp"})
    void theFormIsShownRejectedCorrectedAndAccepted(String path) {
        open(path);
        assertThat(texts("form label"))
                .containsExactly("First name*", "Last name*", "Email*", "Plan*", "I accept the terms*");
        assertThat(texts("#sources figcaption")).contains("Signup.java");

        type("#signup_firstName", "Zoë");
        type("#signup_lastName", " ");
        type("#signup_email", "zoe.example.com");
        choose("#signup_plan", "Team");
        submitUnchecked();

        assertThat(page().select("[aria-invalid=true]").eachAttr("name")).containsExactly("lastName", "email", "terms");
        assertThat(page().select(".crispy-errors a").eachAttr("href"))
                .containsExactly("#signup_lastName", "#signup_email", "#signup_terms");
        assertThat(values("#signup_firstName, #signup_email, #signup_plan"))
                .containsExactly("Zoë", "zoe.example.com", "TEAM");

        type("#signup_lastName", "Okafor");
        type("#signup_email", "zoe@example.com");
        find("#signup_terms").click();
        submit();

        assertThat(find(".alert-success").getText()).contains("Welcome, Zoë.");
        assertThat(bound()).isEqualTo("""
                { "firstName" : "Zoë", "lastName" : "Okafor", "email" : "zoe@example.com", "plan" : "TEAM", "terms" : true }""");
        assertThat(Headless.consoleErrors()).isEmpty();
    }

    /** Also saves the picture for the README, as {@code target/screenshots/signup.png}. */
    @Test
    void anErrorStandsAtItsField() throws IOException {
        Headless.open(url("/signup"), 992, true);
        type("#signup_firstName", "Ada");
        type("#signup_lastName", "Lovelace");
        type("#signup_email", "ada.example.com");
        choose("#signup_plan", "Team");
        find("#signup_terms").click();
        submitUnchecked();

        assertThat(find("#div_signup_email.has-error").getText()).containsIgnoringCase("email address");
        Headless.driver().executeScript("document.activeElement.blur()");
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve("signup.png"), find(".demo-live").getScreenshotAs(OutputType.BYTES));
    }

    /** The browser would stop these mistakes before the server saw them. */
    private static void submitUnchecked() {
        Headless.driver().executeScript("document.forms[0].noValidate = true");
        submit();
    }
}
