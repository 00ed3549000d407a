package io.crispyforms.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.autoconfigure.CrispyAutoConfiguration;
import io.crispyforms.binding.CrispyValidator;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Step;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.steps.Applications.Address;
import io.crispyforms.steps.Applications.Application;
import io.crispyforms.steps.Applications.Kind;
import io.crispyforms.steps.Applications.Line;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.persistence.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import lombok.Data;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.ui.Model;
import org.springframework.validation.Validator;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** Steps as the server sees them, also from forged posts. */
class StepsTest {

    private final TestApp app = TestApp.shared();
    private final List<Application> saved = new ArrayList<>();
    private final FormEndpoint<Application> form = Applications.endpoint(saved);

    private static Document press(FormEndpoint<?> form, Document page, String button, String... namesAndValues) {
        Submission post = Submission.of(page);
        Element pressed = page.expectFirst(button);
        if (pressed.hasAttr("name")) {
            post.set(pressed.attr("name"), pressed.val());
        }
        post.parameters().putAll(Submission.of(namesAndValues).parameters());
        return form.post(post);
    }

    private Document next(Document page, String... namesAndValues) {
        return press(form, page, "[data-crispy-next]", namesAndValues);
    }

    private Document back(Document page, String... namesAndValues) {
        return press(form, page, "[data-crispy-back]", namesAndValues);
    }

    /** The heading, and the errors in the summary. */
    private static String at(Document page) {
        return (page.select("[data-crispy-step-heading]").text() + " "
                        + page.select("[data-crispy-errors] li").text())
                .strip();
    }

    private Document review(String name) {
        return next(next(form.get(), "name", name, "kind", "PERSON"), "born", "3/4/1985");
    }

    @Test
    void nextChecksOneStepAndOnlyTheLastSubmitSaves() {
        Document page = form.get();
        assertThat(page.select("input:not([type=hidden]), select, textarea").eachAttr("name"))
                .containsExactly("name", "kind", "address.city");

        page = next(page, "kind", "BUSINESS", "address.city", "Oslo");
        assertThat(at(page)).isEqualTo("Step 1 of 4 You Name: Fill in this field.");
        assertThat(FormSteps.completed(form.result())).isEmpty();
        page = next(page, "name", "Ada");
        assertThat(at(page)).isEqualTo("Step 2 of 4 Company");
        assertThat(FormSteps.completed(form.result())).hasValue(1);
        page = next(
                next(page, "vat", "NO1"),
                "address.street",
                "Quay",
                "note",
                "a\r\n\r\nb",
                "news",
                "true",
                "lines[4].what",
                "Tea",
                "lines[4].count",
                "2");
        assertThat(at(page)).isEqualTo("Step 4 of 4 Check your answers");
        assertThat(FormSteps.completed(form.result())).hasValue(3);
        assertThat(page.select("input:not([type=hidden]), select, textarea")).isEmpty();
        assertThat(saved).isEmpty();

        next(page);
        assertThat(saved)
                .containsExactly(new Application(
                        "Ada",
                        Kind.BUSINESS,
                        "NO1",
                        null,
                        "a\n\nb",
                        new Address("Quay", "Oslo"),
                        true,
                        List.of(new Line("Tea", 2)),
                        null));
    }

    @Test
    void backNeverValidatesAndLosesNothing() {
        Document page = next(next(form.get(), "name", "Ada", "kind", "BUSINESS"), "vat", "NO1");

        page = back(back(page, "born", "soon", "lines[0].count", "x", "news", "true"));
        assertThat(at(page)).isEqualTo("Step 1 of 4 You");
        page = next(page, "kind", "PERSON");
        assertThat(at(page)).isEqualTo("Step 2 of 3 Details");
        assertThat(form.bound().vat()).isNull();
        assertThat(page.select("[name=born], [name='lines[0].count'], [name=news][checked]")
                        .eachAttr("value"))
                .containsExactly("soon", "true", "x");

        assertThat(next(back(page), "kind", "BUSINESS").select("[name=vat]").val())
                .isEqualTo("NO1");
    }

    @Test
    void changeReturnsToTheReviewByWayOfAStepThatNowApplies() {
        Document page = review("Ada");
        assertThat(page.select(".crispy-display-head:has(button)").eachText())
                .containsExactly("You Change: You", "Details Change: Details");

        page = next(press(form, page, ".crispy-display-head button"), "name", "Bo");
        assertThat(page.select("dd").eachText()).startsWith("Bo", "Person", "Not given", "3/4/1985");

        page = next(press(form, page, ".crispy-display-head button"), "kind", "BUSINESS");
        assertThat(at(page)).isEqualTo("Step 2 of 4 Company");
        assertThat(at(next(page, "vat", "NO1"))).isEqualTo("Step 4 of 4 Check your answers");
    }

    @Test
    void aHandlersErrorOpensItsStep() {
        Document page = next(review("Taken"));
        assertThat(at(page)).isEqualTo("Step 1 of 3 You Name: That name is taken.");

        next(next(page, "name", "Ada"));
        assertThat(saved).extracting(Application::name).containsExactly("Ada");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "_step=3",
                "_step=9999",
                "_step=x",
                "_step=3&_go=3",
                "_step=0&_go=3",
                "_step=2",
                "_step=2r",
                "_go=-1",
                "_step=-1"
            })
    void noForgedPostSkipsAStep(String markers) {
        Document page = form.post(Submission.of(("name=Ada&kind=BUSINESS&" + markers).split("[&=]")));

        assertThat(saved).isEmpty();
        assertThat(form.result().hasFieldErrors("vat")).isTrue();
        assertThat(at(page))
                .matches(markers.equals("_step=3&_go=3") ? ".*Check your answers" : "Step 2 of 4 Company.*");
    }

    @Test
    void aLostFileIsNotPassedOver() {
        Document page = back(review("Ada"), "_file:photo", "0".repeat(48));

        assertThat(at(page)).startsWith("Step 2 of 3 Details").contains("no longer there");
    }

    @Test
    void aStepHasItsShareOfTheLayout() {
        form.helper(FormHelper.create()
                .layout(
                        Layouts.html("<p id=hello>Hello</p>"),
                        Layouts.row("name", "born"),
                        Layouts.field("kind"),
                        Layouts.html("<p id=more>More</p>"),
                        Layouts.fieldset("Extras", "note", "news"),
                        Layouts.hidden("ref", "1"),
                        Layouts.formActions(Layouts.submit("apply", "Apply"), Layouts.cancel("/"))));
        String parts = "#hello, #more, legend, label, form :is(button, a):not([hidden])";

        Document page = form.get();
        assertThat(page.select(parts).eachText()).containsExactly("Hello", "Name*", "Kind*", "Next", "Cancel");
        page = next(page, "name", "Ada", "kind", "PERSON");
        assertThat(page.select(parts).eachText())
                .containsExactly("Born", "More", "Extras", "Note", "News", "Back", "Next", "Cancel");
        assertThat(next(page).select("[name=ref], [data-crispy-next]").eachAttr("value"))
                .containsExactlyInAnyOrder("1", "Apply");
    }

    @CrispyForm(
            steps = {
                @Step(
                        title = "Stay",
                        fields = {"from", "terms"}),
                @Step(
                        title = "Account",
                        fields = {"to", "password"})
            })
    @Data
    public static class Stay {
        private Integer from;
        private Integer to;

        @CrispyField(required = true)
        private boolean terms;

        private String password;

        @Version
        private long version;
    }

    @Test
    void aClassLevelRuleOpensItsStepAndAPasswordIsNeverInAPage() {
        FormEndpoint<Stay> stay = app.mount(new FormEndpoint<Stay>() {})
                .initBinder(binder -> binder.addValidators(Validator.forInstanceOf(Stay.class, (given, errors) -> {
                    if (given.getTo() != null && given.getFrom() > given.getTo()) {
                        errors.rejectValue("from", "order", "Start earlier.");
                    }
                })));

        Document page = press(stay, stay.get(), "[data-crispy-next]", "from", "5", "terms", "true");
        assertThat(page.select("[data-crispy-next]").text()).isEqualTo("Submit");
        page = press(stay, page, "[data-crispy-next]", "to", "3", "password", "s3cret");

        assertThat(at(page)).isEqualTo("Step 1 of 2 Stay From: Start earlier.");
        assertThat(page.html()).doesNotContain("s3cret");
    }

    @Test
    void anotherPersonsChangeIsToldOnAnyStep() {
        AtomicLong version = new AtomicLong();
        FormEndpoint<Stay> stay = app.mount(new FormEndpoint<Stay>() {}).preload(() -> {
            Stay stored = new Stay();
            stored.setVersion(version.get());
            return stored;
        });
        Document page = press(stay, stay.get(), "[data-crispy-next]", "terms", "true");

        version.set(1);

        assertThat(at(press(stay, page, "[data-crispy-back]"))).startsWith("Step 2 of 2 Account Someone else");
    }

    @Controller
    record Drafts(CrispyValidator validator) {
        @GetMapping("/draft")
        String resume(@RequestParam(required = false) String vat, Model model) {
            model.addAttribute(
                    "form", new Application("Ada", Kind.BUSINESS, vat, null, null, null, false, List.of(), null));
            validator.resume(model, "form");
            return "draft";
        }
    }

    @Test
    void aDraftOpensAtItsFirstIncompleteStepOrWhereALinkAsks() {
        try (TestApp drafts = TestApp.start(Drafts.class)) {
            drafts.template("draft", FormEndpoint.PAGE);

            assertThat(Stream.of("", "?vat=1", "?_go=address.street")
                            .map(query -> at(drafts.parse(MockMvcRequestBuilders.get("/draft" + query)))))
                    .containsExactly("Step 2 of 4 Company", "Step 4 of 4 Check your answers", "Step 3 of 4 Details");
        }
    }

    @CrispyForm(steps = {@Step(title = "A", fields = "password"), @Step(title = "B", fields = "b")})
    record EarlyPassword(String password, String b) {}

    @CrispyForm(review = true, steps = @Step(title = "A", fields = "file"))
    record EarlyFile(MultipartFile file) {}

    @CrispyForm(steps = {@Step(title = "A", fields = "a"), @Step(title = "B", fields = "a.city")})
    record Twice(Address a) {}

    @CrispyForm(steps = @Step(title = "A", fields = "a.city"))
    record Forgotten(Address a) {}

    @CrispyForm(steps = {@Step(title = "A", fields = "a", showWhen = "b"), @Step(title = "B", fields = "b")})
    record Backwards(String a, String b) {}

    @CrispyForm(steps = {@Step(title = "A", fields = "a"), @Step(title = "B", fields = "b")})
    record TooLate(@CrispyField(showWhen = "b") String a, String b) {}

    @Controller
    abstract static class Taking<T> {
        @PostMapping("/form")
        void save(T form) {}
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(new Taking<EarlyPassword>() {}, "password 'password' before its last page"),
                Arguments.of(new Taking<EarlyFile>() {}, "Make it a FormFile"),
                Arguments.of(new Taking<Twice>() {}, "'a.city' in two steps"),
                Arguments.of(new Taking<Forgotten>() {}, "'a.street' in no step"),
                Arguments.of(new Taking<Backwards>() {}, "Name a field of an earlier step"),
                Arguments.of(new Taking<TooLate>() {}, "reads a field of a later step"),
                Arguments.of(new Taking<Application>() {}, "has steps, but no BindingResult"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeStopsStartUp(Object controller, String message) {
        var runner = new WebApplicationContextRunner()
                .withUserConfiguration(Mvc.class)
                .withConfiguration(AutoConfigurations.of(CrispyAutoConfiguration.class))
                .withInitializer(context -> context.getBeanFactory().registerSingleton("controller", controller));

        runner.run(context -> assertThat(context.getStartupFailure()).hasMessageContaining(message));
    }

    @EnableWebMvc
    static class Mvc {}

    @Test
    void aRowThatOnlyWaitsToBeFilledInDoesNotBecomeOneOnTheWay() {
        form.showing(new Application(null, null, null, null, null, null, false, List.of(new Line(null, null)), null));

        next(review("Ada"));

        assertThat(saved).singleElement().extracting(Application::lines).isEqualTo(List.of());
    }
}
