package io.crispyforms.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.Headless;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** An application with Spring Security's own login page, whose session ends while a form is open. */
@SpringBootTest(
        classes = EndedSessionTest.Notes.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "logging.level.root=warn",
            "spring.main.banner-mode=off",
            "server.shutdown=immediate",
            "spring.sql.init.mode=never"
        })
class EndedSessionTest {

    private static final List<String> SAVED = new CopyOnWriteArrayList<>();

    @LocalServerPort
    private int port;

    @CrispyForm(live = true)
    record Note(@NotBlank String text) {}

    @Controller
    @EnableAutoConfiguration
    static class Notes {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/webjars/**", "/public/**")
                            .permitAll()
                            .anyRequest()
                            .authenticated())
                    .formLogin(Customizer.withDefaults())
                    .build();
        }

        @Bean
        InMemoryUserDetailsManager users() {
            return new InMemoryUserDetailsManager(
                    User.withUsername("user").password("{noop}secret").build());
        }

        @GetMapping("/{access}/note/{async}")
        String show(@ModelAttribute("form") Note note, @PathVariable boolean async, Model model) {
            model.addAttribute("helper", FormHelper.create().async(async));
            return "test-form";
        }

        @PostMapping("/{access}/note/{async}")
        @ResponseBody
        String save(@Valid @ModelAttribute("form") Note note, BindingResult errors) {
            SAVED.add(note.text());
            return "Saved";
        }
    }

    private static WebElement find(String selector) {
        return Headless.driver().findElement(By.cssSelector(selector));
    }

    private static void endSession() {
        Headless.chromium().executeCdpCommand("Network.clearBrowserCookies", Map.of());
    }

    private static void signIn() {
        Headless.await(() -> find("#username").isDisplayed());
        find("#username").sendKeys("user");
        find("#password").sendKeys("secret", Keys.ENTER);
        Headless.await(() -> find("#form_text").isDisplayed());
    }

    @BeforeEach
    void forget() {
        SAVED.clear();
        endSession();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFormKeepsItsInputAndIsSentAfterSigningInAgain(boolean async) {
        var driver = Headless.open("http://127.0.0.1:" + port + "/private/note/" + async);
        signIn();
        String formTab = driver.getWindowHandle();
        find("#form_text").sendKeys("An hour's work");
        endSession();

        for (int attempt = 0; attempt < 2; attempt++) {
            find("#form_text").sendKeys(Keys.ENTER);
            Headless.await(() -> find("[data-crispy-failed]:focus").getText().startsWith("Your session has ended."));
        }
        Headless.screenshot("session-ended");
        find(".crispy-sign-in").click();
        Headless.await(() -> driver.getWindowHandles().size() == 2);
        driver.switchTo()
                .window(driver.getWindowHandles().stream()
                        .filter(tab -> !tab.equals(formTab))
                        .findFirst()
                        .orElseThrow());
        signIn();
        driver.close();
        driver.switchTo().window(formTab);
        find("[type=submit]").click();

        Headless.await(() -> !SAVED.isEmpty());
        assertThat(SAVED).containsExactly("An hour's work");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPublicFormTakesUpTheNewTokenByItself(boolean async) {
        Headless.open("http://127.0.0.1:" + port + "/public/note/" + async);
        find("#form_text").sendKeys("Hello");
        endSession();

        find("#form_text").sendKeys(Keys.ENTER);

        Headless.await(() -> !SAVED.isEmpty());
        assertThat(SAVED).containsExactly("Hello");
    }
}
