package io.crispyforms.binding;

import static io.crispyforms.binding.BindingApp.*;
import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.*;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.*;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.io.Serializable;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.propertyeditors.CustomDateEditor;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.mock.web.MockPageContext;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.util.Assert;
import org.springframework.util.SerializationUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.bind.support.SessionStatus;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.tags.form.ErrorsTag;

/** A controller needs to know nothing of the library. */
class ControllerTest {

    private final MockMvc mvc = APP.mvc();

    interface Strict {}

    @CrispyForm
    record Signup(
            @NotBlank String name,
            @Min(18) Integer age,
            @NotNull(groups = Strict.class) LocalDate born) implements Serializable {
        Signup {
            Assert.isTrue(!"root".equals(name), "That name is reserved.");
        }
    }

    record Plain(String name, List<String> tags) {}

    @Controller
    @RequestMapping("/signups")
    static class Signups {

        @PostMapping("/bare")
        @ResponseBody
        String bare(Signup signup) {
            return signup.toString();
        }

        @PostMapping("/optional")
        @ResponseBody
        String optional(@ModelAttribute("signup") Optional<Signup> signup) {
            return signup.orElseThrow().toString();
        }

        @PostMapping("/json")
        @ResponseBody
        String json(@RequestBody Signup signup) {
            return signup.toString();
        }

        @PostMapping("/plain")
        @ResponseBody
        String plain(Plain plain) {
            return plain.toString();
        }

        @PostMapping("/unchecked")
        @ResponseBody
        String unchecked(@Valid Signup signup) {
            return signup.toString();
        }

        @GetMapping
        String show(Signup signup) {
            return "signup";
        }

        @GetMapping("/valid")
        String showValidated(@Valid Signup signup, BindingResult errors) {
            return "signup";
        }

        @PostMapping
        String save(@Valid Signup signup, BindingResult errors) {
            if (signup != null && "taken".equals(signup.name())) {
                errors.rejectValue("name", "taken", "That name is taken.");
            }
            return errors.hasErrors() ? "signup" : "redirect:/done";
        }

        @PostMapping("/strict")
        String strict(@Validated(Strict.class) @ModelAttribute Signup signup, Errors errors) {
            return "signup";
        }

        @PostMapping("/flash")
        String flash(@Valid Signup signup, BindingResult errors, RedirectAttributes redirect) {
            redirect.addFlashAttribute("signup", signup);
            redirect.addFlashAttribute(BindingResult.MODEL_KEY_PREFIX + "signup", errors);
            return "redirect:/signups";
        }
    }

    /** A constraint on a parameter moves validation from the binder to the method. */
    @Controller
    static class Checked {

        @PostMapping("/checked")
        String save(@RequestParam @Min(1) int step, @Valid Signup signup, BindingResult errors) {
            return "signup";
        }
    }

    @Controller
    @RequestMapping("/wizard")
    @SessionAttributes("signup")
    static class Wizard {

        @ModelAttribute
        Signup signup() {
            return new Signup(null, 30, null);
        }

        @PostMapping
        String step(@ModelAttribute Signup signup, BindingResult errors) {
            return "signup";
        }

        @PostMapping("/finish")
        @ResponseBody
        String finish(@ModelAttribute(binding = false) Signup signup, SessionStatus status) {
            status.setComplete();
            return signup.toString();
        }
    }

    @BeforeAll
    static void template() {
        APP.template("signup", "<crispy:form model=\"signup\"/>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare", "optional"})
    void aFormIsBoundWithOrWithoutModelAttributeAndNotValidatedUnasked(String path) throws Exception {
        mvc.perform(post("/signups/" + path)
                        .param("name", " ")
                        .param("age", "3")
                        .param("born", "1985-03-04"))
                .andExpect(content().string("Signup[name=null, age=3, born=1985-03-04]"));
    }

    @Test
    void aRequestBodyAndOtherTypesAreLeftToSpring() throws Exception {
        mvc.perform(post("/signups/json")
                        .param("age", "3")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content("{\"name\":\" Ada \"}"))
                .andExpect(content().string("Signup[name= Ada , age=null, born=null]"));
        mvc.perform(post("/signups/plain").param("name", " Ada ").param("tags", "a,b"))
                .andExpect(content().string("Plain[name= Ada , tags=[a, b]]"));
    }

    @ParameterizedTest
    @CsvSource({"unchecked, age, 3", "bare, age, x", "bare, name, root"})
    void anErrorWithoutABindingResultIsSpringsUsual400(String path, String name, String value) throws Exception {
        MvcResult answer = mvc.perform(post("/signups/" + path).param(name, value))
                .andExpect(status().isBadRequest())
                .andReturn();

        assertThat(answer.getResolvedException()).isInstanceOf(MethodArgumentNotValidException.class);
    }

    @Test
    void mockMvcsMatchersSeeOurErrorsAndTheControllers() throws Exception {
        mvc.perform(post("/signups").param("name", "taken").param("age", "3").param("born", "x"))
                .andExpect(model().attributeErrorCount("signup", 3))
                .andExpect(model().attributeHasFieldErrorCode("signup", "name", "taken"))
                .andExpect(model().attributeHasFieldErrorCode("signup", "age", "Min"))
                .andExpect(model().attributeHasFieldErrorCode("signup", "born", "typeMismatch"));
        mvc.perform(post("/signups").param("name", "Ada")).andExpect(redirectedUrl("/done"));
    }

    @Test
    void validatedChecksOnlyItsGroups() {
        assertThat(summary(APP.parse(post("/signups/strict").param("age", "3"))))
                .containsExactly("Born: Fill in this field.");
    }

    @Test
    void methodValidationReportsEachErrorOnce() throws Exception {
        mvc.perform(post("/checked").param("step", "1").param("age", "3").param("born", "x"))
                .andExpect(model().attributeErrorCount("signup", 3));
        assertThat(summary(APP.parse(post("/checked")
                        .param("step", "1")
                        .param("name", "root")
                        .param("age", "3"))))
                .containsExactly("That name is reserved.", "Age: Enter 18 or more.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/signups", "/signups/valid", "/signups?name=Ada"})
    void aFirstGetShowsNoErrorsAndNoSuccess(String path) {
        Document page = APP.parse(get(path));

        assertThat(page.select("input[name=name]")).hasSize(1);
        assertThat(page.select(".alert, .has-error, .has-success, [aria-invalid]"))
                .isEmpty();
    }

    @Test
    void aRecordInTheSessionGathersTheStepsOfAWizard() throws Exception {
        MockHttpSession session = new MockHttpSession();

        mvc.perform(post("/wizard").session(session).param("name", "Ada"));
        mvc.perform(post("/wizard").session(session).param("name", "root"))
                .andExpect(model().attributeErrorCount("signup", 1));
        mvc.perform(post("/wizard").session(session).param("born", "1985-03-04"));

        mvc.perform(post("/wizard/finish").session(session).param("name", "Eve"))
                .andExpect(content().string("Signup[name=Ada, age=30, born=1985-03-04]"));
        assertThat(session.getAttribute("signup")).isNull();
    }

    @ParameterizedTest
    @CsvSource({"Ada, false", "Ada, true", "root, false", "root, true"})
    void errorsAndInputSurviveARedirectEvenIfTheSessionIsSerialized(String name, boolean serialized) throws Exception {
        MockHttpSession session = new MockHttpSession();
        mvc.perform(post("/signups/flash")
                .session(session)
                .param("name", name)
                .param("age", "3")
                .param("born", "soon"));
        if (serialized) {
            session.deserializeState(SerializationUtils.clone(session.serializeState()));
        }

        Document page = APP.parse(get("/signups").session(session));

        assertThat(summary(page)).containsExactly("Age: Enter 18 or more.", "Born: Enter a date, such as 2025-12-31.");
        assertThat(Submission.of(page).parameters().toSingleValueMap())
                .isEqualTo(Map.of("name", name, "age", "3", "born", "soon"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ada", "root"})
    void thymeleafsOwnAttributesShowValuesAndErrors(String name) {
        FormEndpoint<Signup> form = APP.mount(new FormEndpoint<Signup>() {}).template("""
    <form th:object="${form}"><input th:field="*{name}"><input th:field="*{age}" th:errorclass="bad">
    <input type="date" th:field="*{born}"><p th:errors="*{age}"></p></form>""");

        Document page = form.post(Submission.of("name", name, "age", "x", "born", "1985-03-04"), Locale.US);

        assertThat(page.select("input").eachAttr("value")).containsExactly(name, "x", "1985-03-04");
        assertThat(page.select(".bad").attr("name")).isEqualTo("age");
        assertThat(page.select("p").text()).isEqualTo("Enter a whole number.");
    }

    @Test
    void aHandWrittenPageWithThFieldRoundTrips() {
        ValuesTest.Switches switches = new ValuesTest.Switches(true, false, null, List.of(EveryType.Size.LARGE));
        FormEndpoint<ValuesTest.Switches> form = APP.mount(new FormEndpoint<ValuesTest.Switches>() {})
                .preload(() -> switches)
                .template("""
    <form th:object="${form}"><input type="checkbox" th:field="*{news}">
    <select th:field="*{consent}"><option value="true">Yes</option><option value="false">No</option></select>
    <input type="checkbox" th:field="*{sizes}" value="SMALL"><input type="checkbox" th:field="*{sizes}" value="LARGE"></form>""");

        form.post(Submission.of(form.get()));
        assertThat(form.bound()).isEqualTo(switches);

        form.post(Submission.of(form.get()).remove("news").remove("sizes"));
        assertThat(form.bound()).isEqualTo(new ValuesTest.Switches(false, false, null, List.of()));
    }

    @Test
    void springsJspErrorsTagShowsOurErrors() throws Exception {
        MvcResult answer = mvc.perform(post("/signups").param("name", "root").param("age", "x"))
                .andReturn();
        answer.getModelAndView().getModel().forEach(answer.getRequest()::setAttribute);
        MockHttpServletResponse response = new MockHttpServletResponse();
        ErrorsTag tag = new ErrorsTag();
        tag.setPageContext(new MockPageContext(answer.getRequest().getServletContext(), answer.getRequest(), response));
        tag.setPath("signup.age");

        tag.doStartTag();
        tag.doEndTag();

        assertThat(Jsoup.parse(response.getContentAsString()).select("span").text())
                .isEqualTo("Enter a whole number.");
    }

    @Test
    void aValidatorFromInitBinderRunsBesideBeanValidation() {
        Validator noEve = Validator.forInstanceOf(Signup.class, (signup, errors) -> {
            errors.rejectValue("name", "banned", "Not you.");
            ValidationUtils.rejectIfEmpty(errors, "born", "missing");
        });
        FormEndpoint<Signup> form =
                APP.mount(new FormEndpoint<Signup>() {}).initBinder(binder -> binder.addValidators(noEve));

        form.post("name", "Eve", "age", "3", "born", "x");

        assertThat(codes(form.result())).containsExactly("born: typeMismatch", "age: Min", "name: banned");
    }

    @Test
    void anEditorFromInitBinderPrintsReadsAndGivesTheExample() {
        Date day = Date.from(Instant.parse("1985-03-04T12:34:56Z"));
        ValuesTest.Times times = new ValuesTest.Times(null, day, null, null, null);
        FormEndpoint<ValuesTest.Times> form = APP.mount(new FormEndpoint<ValuesTest.Times>() {})
                .showing(times)
                .initBinder(binder -> {
                    SimpleDateFormat format = new SimpleDateFormat("dd.MM.yyyy", Locale.ROOT);
                    format.setTimeZone(TimeZone.getTimeZone("UTC"));
                    binder.registerCustomEditor(Date.class, new CustomDateEditor(format, true));
                });

        Document page = form.get();
        assertThat(page.select("[name=utilDate][type=text]").val()).isEqualTo("04.03.1985");
        form.post(Submission.of(page));
        assertThat(form.bound()).isEqualTo(times);
        form.post(Submission.of(page).set("utilDate", "05.03.1985"));
        assertThat(form.bound().utilDate()).isEqualTo("1985-03-05T00:00:00Z");
        assertThat(summary(
                        APP.parse(post(form.path()).cookie(region("en", "UTC")).param("utilDate", "soon"))))
                .containsExactly("Util date: Enter a date, such as 31.12.2025.");
    }

    @Test
    void requiredFieldsAreDemandedOfAPostOnly() {
        FormEndpoint<Signup> form = APP.mount(new FormEndpoint<Signup>() {})
                .preload(() -> new Signup("Ada", null, null))
                .initBinder(binder -> binder.setRequiredFields("age"));

        assertThat(summary(form.get())).isEmpty();
        assertThat(summary(form.post("age", ""))).containsExactly("Age: Fill in this field.");
        assertThat(summary(form.post("age", "20"))).isEmpty();
    }
}
