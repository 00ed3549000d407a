package io.crispyforms.formset;

import static io.crispyforms.layout.Layouts.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import io.crispyforms.CrispyException;
import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.formset.Orders.Order;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.render.CrispyRenderer;
import io.crispyforms.render.RenderedForm;
import io.crispyforms.submit.AsyncRedirectFilter;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.PostMapping;

class CrispyRendererTest {

    private final TestApp app = SignupController.app();
    private final CrispyRenderer renderer = app.bean(CrispyRenderer.class);

    static Stream<Arguments> parts() {
        return Stream.of(
                part("form", "", RenderedForm::form),
                part("fields", "", RenderedForm::fields),
                part("errors", "", RenderedForm::errors),
                part("field", "name=\"lines[0].sku\"", form -> form.field("lines[0].sku")),
                part("formset", "name=\"lines\"", form -> form.formset("lines")));
    }

    private static Arguments part(String tag, String attributes, Function<RenderedForm, String> method) {
        return Arguments.of(tag, attributes, method);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("parts")
    void aControllerGetsTheSameHtmlAsATemplate(String tag, String attributes, Function<RenderedForm, String> method) {
        FormHelper helper = FormHelper.create()
                .layout(field("customer"), fieldset("Goods", formset("lines").table()));
        AtomicReference<String> rendered = new AtomicReference<>();
        Document page = app.mount(new FormEndpoint<Order>() {})
                .helper(helper)
                .template("<crispy:" + tag + " model=\"form\" helper=\"${helper}\" " + attributes + "/>")
                .afterBinding(
                        errors -> rendered.set(method.apply(renderer.of(errors).helper(helper))))
                .post("lines[3].quantity", "many");

        assertThat(page.text()).contains("Fill in this field.");
        assertThat(Jsoup.parse(rendered.get()).html()).isEqualTo(page.html());
    }

    @Test
    void anObjectIsRenderedUnderItsNameWithTheModelThatItIsGiven() {
        FormHelper helper = FormHelper.create().layout(field("customer").help(template("Ask {{ clerk }}")));
        AtomicReference<String> rendered = new AtomicReference<>();
        app.mount(new FormEndpoint<Order>() {})
                .afterBinding(errors -> rendered.set(renderer.of("order", Orders.order())
                        .helper(helper)
                        .model(Map.of("clerk", "<Bob>"))
                        .fields()))
                .post();

        Document page = Jsoup.parse(rendered.get());
        assertThat(page.select("#order_customer").val()).isEqualTo("Ada");
        assertThat(page.select("#order_customer-help").text()).isEqualTo("Ask <Bob>");
    }

    @Test
    void oneFieldIsCheckedOnItsOwn() {
        Document field =
                app.parse(post("/signup/email").param("email", "nobody").param("tags[0]", "too long"));

        assertThat(field.body().children().eachAttr("id")).containsExactly("div_signup_email");
        assertThat(field.select("[aria-invalid]").val()).isEqualTo("nobody");
    }

    @Test
    void outsideARequestItSaysWhatItNeeds() {
        assertThatThrownBy(CompletableFuture.supplyAsync(
                        renderer.of("order", Orders.order())::form, task -> new Thread(task).start())::join)
                .cause()
                .isInstanceOf(CrispyException.class)
                .hasMessage("A form can be rendered only on the thread that handles a request.");
    }

    @Test
    void errorsAsJsonHaveAMessageAndACodeInTheVisitorsLanguage() throws Exception {
        app.mvc()
                .perform(post("/signup/json").param("email", ""))
                .andExpect(status().isBadRequest())
                .andExpect(
                        content().string("{\"email\":[{\"message\":\"Fill in this field.\",\"code\":\"NotBlank\"}]}"));
        app.mvc()
                .perform(post("/signup/json").param("email", "").locale(Locale.GERMAN))
                .andExpect(jsonPath("email[0].message").value("Füllen Sie dieses Feld aus."));
    }

    @Test
    void globalErrorsStandUnderAllAndARowsUnderItsClosedUpName() throws Exception {
        app.mvc()
                .perform(
                        post("/signup/json").param("email", "taken@example.org").param("tags[4]", "too long"))
                .andExpect(jsonPath("__all__[0].message").value("This account exists."))
                .andExpect(jsonPath("__all__[0].code").value("taken"))
                .andExpect(jsonPath("$['tags[0]'][0].code").value("Size"));
    }

    @Test
    void onlyARedirectThatAnswersAnAsyncSubmitIsLeftForTheScriptToFollow() throws Exception {
        MockMvc mvc = MockMvcBuilders.standaloneSetup(new Redirects())
                .addFilters(app.bean(AsyncRedirectFilter.class))
                .build();
        for (String path : List.of("/view", "/entity")) {
            assertThat(mvc.perform(post(path)).andReturn().getResponse().getStatus())
                    .isBetween(302, 303);
            MockHttpServletResponse answer = mvc.perform(post(path).header("Crispy-Async", "true"))
                    .andReturn()
                    .getResponse();
            assertThat(answer.getStatus()).isEqualTo(204);
            assertThat(answer.getHeader("Location")).isEqualTo("/next");
        }
    }

    @Controller
    static class Redirects {
        @PostMapping("/view")
        String view() {
            return "redirect:/next";
        }

        @PostMapping("/entity")
        ResponseEntity<Void> entity() {
            return ResponseEntity.status(HttpStatus.SEE_OTHER)
                    .location(URI.create("/next"))
                    .build();
        }
    }

    public static class Cities implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            String capital = "Capital of " + context.value("country", String.class);
            return List.of(Choice.of(capital, capital));
        }
    }

    record Stop(
            String country,
            @CrispyField(choices = Cities.class) String city) {}

    @CrispyForm
    record Trip(List<Stop> stops) {}

    @Test
    void aFieldOfARowGoesByTheIndexThatTheRowWasPostedUnder() {
        List<Document> pieces = new ArrayList<>();
        app.mount(new FormEndpoint<Trip>() {})
                .afterBinding(errors -> Stream.of("stops[0].city", "stops[1].city")
                        .forEach(path ->
                                pieces.add(Jsoup.parse(renderer.of(errors).field(path)))))
                .post("stops[0].country", "", "stops[1].country", "Peru", "stops[2].country", "Chad");

        assertThat(pieces.get(0).select("[name='stops[0].city']").text()).contains("Capital of null");
        assertThat(pieces.get(1)
                        .select("#form_stops_1_city[name='stops[1].city']")
                        .text())
                .contains("Capital of Peru");
    }
}
