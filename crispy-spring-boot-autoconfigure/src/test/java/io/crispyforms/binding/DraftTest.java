package io.crispyforms.binding;

import static io.crispyforms.binding.BindingApp.*;
import static org.assertj.core.api.Assertions.*;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.*;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.*;

import io.crispyforms.CrispyException;
import io.crispyforms.form.CrispyForm;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.stereotype.Controller;
import org.springframework.ui.ExtendedModelMap;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/** A form is saved unfinished, and shows what it lacks on a later GET. */
class DraftTest {

    interface Complete {}

    record Referee(@NotBlank(groups = Complete.class) String name, String phone) {}

    @CrispyForm
    record Resume(
            @NotBlank(groups = Complete.class) String name,
            @Email String email,
            List<@Valid Referee> referees) {}

    @Controller
    static class Resumes {

        private final Map<Long, Resume> drafts = new ConcurrentHashMap<>();
        private final CrispyValidator validator;

        Resumes(CrispyValidator validator) {
            this.validator = validator;
        }

        @PostMapping("/resumes/{id}/draft")
        String saveDraft(@PathVariable long id, Resume resume, BindingResult errors) {
            if (errors.hasErrors()) {
                return "resume";
            }
            drafts.put(id, resume);
            return "redirect:/resumes/{id}/review";
        }

        @GetMapping("/resumes/{id}/review")
        String review(@PathVariable long id, Model model) {
            model.addAttribute("resume", drafts.get(id));
            BindingResult errors = validator.validate(model, "resume", Complete.class);
            model.addAttribute("complete", !errors.hasErrors());
            return "resume";
        }
    }

    @BeforeAll
    static void template() {
        APP.template("resume", "<crispy:form model=\"resume\"/>");
    }

    @Test
    void aDraftIsSavedUnvalidatedAndReviewedForTheGivenGroups() throws Exception {
        APP.mvc()
                .perform(post("/resumes/1/draft").param("email", "ada@").param("referees[0].phone", "123"))
                .andExpect(redirectedUrl("/resumes/1/review"));

        Document page = APP.parse(get("/resumes/1/review"));

        assertThat(page.select("[aria-invalid]").eachAttr("name")).containsExactly("name", "referees[0].name");
        assertThat(summary(page))
                .containsExactly("Name: Fill in this field.", "Referees, Row 1, Name: Fill in this field.");
        assertThat(shown(page, "email")).isEqualTo("ada@");
    }

    @Test
    void aReviewSpeaksTheVisitorsLanguage() throws Exception {
        APP.mvc().perform(post("/resumes/2/draft"));

        assertThat(summary(APP.parse(get("/resumes/2/review").locale(Locale.GERMAN))))
                .containsExactly("Name: Füllen Sie dieses Feld aus.");
    }

    @Test
    void withoutGroupsTheDefaultGroupIsChecked() {
        Model model = new ExtendedModelMap().addAttribute("draft", new Resume(null, "ada@", List.of()));

        assertThat(codes(APP.bean(CrispyValidator.class).validate(model, "draft")))
                .containsExactly("email: Email");
    }

    @Test
    void aWrongNameListsTheModel() {
        Model model = new ExtendedModelMap().addAttribute("draft", new Resume(null, null, List.of()));

        assertThatThrownBy(() -> APP.bean(CrispyValidator.class).validate(model, "drat"))
                .isInstanceOf(CrispyException.class)
                .hasMessageContaining("Did you mean 'draft'?");
    }
}
