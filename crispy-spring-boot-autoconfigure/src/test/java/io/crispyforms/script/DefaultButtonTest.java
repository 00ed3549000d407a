package io.crispyforms.script;

import static io.crispyforms.layout.Layouts.*;
import static io.crispyforms.support.Browser.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

class DefaultButtonTest {

    private static final FormHelper HELPER = FormHelper.create()
            .layout(
                    field("name"),
                    formActions(
                            submit("back", "Back").novalidate(),
                            submit("next", "Next").asDefault()));

    private static TestApp app;

    record Step(@NotBlank String name) {}

    @RestController
    static class Echo {
        @PostMapping("/pressed")
        String pressed(@RequestParam Map<String, String> parameters) {
            return "<p id=\"posted\">" + parameters.keySet() + "</p>";
        }
    }

    @BeforeAll
    static void start() {
        app = TestApp.start(Echo.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static void open(FormHelper helper, String pack, boolean scripts) {
        Map<String, ?> model = Map.of("form", new Step(null), "helper", helper.action("/pressed"), "pack", pack);
        Headless.open(app.url(app.serve(FormEndpoint.PAGE, model)), 1200, scripts);
    }

    private static String posted() {
        Headless.await(() -> find("#posted").isDisplayed());
        return find("#posted").getText();
    }

    @ParameterizedTest
    @CsvSource({"bootstrap3, false", "bootstrap4, false", "bootstrap5, false", "uni_form, false", "bootstrap5, true"})
    void enterPressesItAndItKeepsItsPlace(String pack, boolean scripts) {
        open(HELPER, pack, scripts);
        press(Keys.TAB, "Ada", Keys.TAB);
        assertThat(focused()).isEqualTo("back");
        assertThat(find("[name=back]").getRect().x)
                .isLessThan(find("[data-crispy-default]").getRect().x);
        assertThat(find("[data-crispy-enter]").getRect().width).isLessThanOrEqualTo(1);

        control("name").sendKeys(Keys.ENTER);

        assertThat(posted()).isEqualTo(scripts ? "[name, next]" : "[next, name]");
    }

    @Test
    void itsHandlersAndItsStateCountAlsoInAnAsyncForm() {
        open(HELPER.async(), "bootstrap5", true);
        run(
                "window.clicks = 0; arguments[0].onclick = () => { window.clicks++; }; arguments[0].disabled = true",
                find("[data-crispy-default]"));
        control("name").sendKeys("Ada", Keys.ENTER);
        assertThat(each("form[aria-busy], #posted", "id")).isEmpty();

        run("arguments[0].disabled = false", find("[data-crispy-default]"));
        control("name").sendKeys(Keys.ENTER);

        assertThat(posted()).isEqualTo("[name, next]");
        assertThat(run("return clicks")).isEqualTo(1L);
    }

    @Test
    void aLayoutHasOneAndItSubmits() {
        assertThatThrownBy(() -> app.render(
                        new Step(null), HELPER.append(submit("skip", "Skip").asDefault())))
                .hasMessageEndingWith("has 2 default buttons. Call asDefault() on one.");
        assertThatThrownBy(() -> app.render(
                        new Step(null),
                        FormHelper.create().append(button("help", "Help").asDefault())))
                .hasMessageEndingWith("has the default button 'Help', which does not submit. Use submit(...).");
    }
}
