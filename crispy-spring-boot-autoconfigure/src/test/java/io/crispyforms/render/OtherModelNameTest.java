package io.crispyforms.render;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.Objects;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.PostMapping;

/** A form that the page knows by another name than the one it was bound with. */
class OtherModelNameTest {

    private static TestApp app;

    @CrispyForm
    record Ours(@NotBlank String name, Integer age) {}

    record Springs(@NotBlank String name, Integer age) {}

    @CrispyForm
    record Strict(String name, Integer age) {
        Strict {
            Objects.requireNonNull(name);
        }
    }

    @Controller
    static class Pages {
        @PostMapping("/ours")
        String ours(@Valid Ours form, BindingResult errors, Model model) {
            return show(form, model);
        }

        @PostMapping("/springs")
        String springs(@Valid Springs form, BindingResult errors, Model model) {
            return show(form, model);
        }

        @PostMapping("/strict")
        String strict(@Valid Strict form, BindingResult errors, Model model) {
            return show(form, model);
        }

        private static String show(Object form, Model model) {
            model.addAttribute("other", form)
                    .addAttribute("blank", form instanceof Springs ? new Springs(null, null) : new Ours(null, null));
            return "renamed";
        }
    }

    @BeforeAll
    static void start() {
        app = TestApp.start(Pages.class);
        app.template("renamed", "<crispy:form model='other'/><crispy:form model='blank'/>");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/ours", "/springs", "/strict"})
    void itShowsItsErrorsAndInputUnderTheIdsOfThePage(String path) {
        Document page =
                app.parse(MockMvcRequestBuilders.post(path).param("name", "").param("age", "many"));

        assertThat(page.expectFirst("#other_age[aria-invalid]").val()).isEqualTo("many");
        assertThat(page.select("[data-crispy-errors] a").eachAttr("href")).contains("#other_age");
        assertThat(page.select("form").last().select("[aria-invalid], [data-crispy-errors]"))
                .isEmpty();
    }
}
