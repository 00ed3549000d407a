package com.example.recipes;

import static io.crispyforms.support.Browser.SUBMIT;
import static io.crispyforms.support.Headless.await;
import static io.crispyforms.support.Headless.driver;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.support.Headless;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.springframework.beans.factory.annotation.Value;

@RecipeTest
class RecipesInABrowserTest {
    private static final By SUBMIT = By.cssSelector(".crispy-buttons [type=submit]");

    @Value("http://127.0.0.1:${local.server.port}")
    String site;

    private static WebElement control(String name) {
        return driver().findElement(By.cssSelector("[name='" + name + "']:not([type=hidden])"));
    }

    private static String text() {
        return driver().findElement(By.tagName("body")).getText();
    }

    private static void fill(String... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            control(namesAndValues[i]).clear();
            control(namesAndValues[i]).sendKeys(namesAndValues[i + 1]);
        }
    }

    private static void send(String... namesAndValues) {
        fill(namesAndValues);
        Headless.clickAndLoad(SUBMIT);
    }

    @Test
    void aVisitorRegistersAndSignsIn() {
        String password = " twelve or more ";
        Headless.open(site + "/register");
        send("username", "ada", "password", password, "confirmation", password.strip());
        assertThat(text()).contains("Type the same password twice.");
        send("password", password, "confirmation", password);

        Headless.open(site + "/account");
        assertThat(control("password").getDomAttribute("autocomplete")).isEqualTo("current-password");
        send("username", "ada", "password", "wrong");
        assertThat(text()).contains("The name or the password is wrong.");
        send("username", "ada", "password", password);

        assertThat(text()).isEqualTo("ada");
    }

    @Test
    void aPhotoOutlivesAnErrorAndIsLaterRemoved(@TempDir Path folder) throws IOException {
        Path stored = Path.of("target/photos/portrait.png");
        Files.deleteIfExists(stored);
        Headless.open(site + "/portrait");
        control("photo")
                .sendKeys(Files.writeString(folder.resolve("me.png"), "dots").toString());
        send("caption", " ");
        assertThat(text()).contains("me.png", "Fill in this field.");

        send("caption", "Me");
        assertThat(stored).hasContent("dots");

        driver().findElement(By.cssSelector("[type=checkbox]")).click();
        send("caption", "Me");
        assertThat(stored).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"htmx", "turbo"})
    void aFormThatIsSwappedInStillWorks(String library) {
        Headless.open(site + "/invite/" + library).executeScript("window.neverReloaded = true");
        fill("host", " ");
        driver().findElement(SUBMIT).click();
        await(() -> text().contains("Fill in this field."));

        await(() -> !control("dish").isDisplayed());
        control("dinner").click();
        driver().findElement(By.cssSelector("[data-crispy-add]")).click();
        fill("host", "Ada", "dish", "Soup");
        driver().findElements(By.cssSelector("input[type=text][name^=guests]"))
                .forEach(guest -> guest.sendKeys("Grace"));
        driver().findElement(SUBMIT).click();

        await(() -> text().contains("Invited: [Grace"));
        assertThat(driver().executeScript("return window.neverReloaded")).isEqualTo(true);
        assertThat(Headless.consoleErrors()).allMatch(error -> error.contains("422") || error.contains("favicon"));
    }
}
