package io.crispyforms.formset;

import static io.crispyforms.formset.Orders.errors;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.formset.SignupController.Billing;
import io.crispyforms.formset.SignupController.Shipping;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.bind.annotation.ModelAttribute;

class SeveralFormsTest {

    private final TestApp app = SignupController.app();
    private final Connection visitor = Jsoup.newSession().header("Accept-Language", "en");

    @CrispyForm
    record Login(@NotBlank String email) {}

    private Document get(String path) throws IOException {
        return visitor.newRequest(app.url(path)).get();
    }

    private Document post(String path, Submission submission) throws IOException {
        Connection request = visitor.newRequest(app.url(path));
        submission.parameters().forEach((name, values) -> values.forEach(value -> request.data(name, value)));
        return request.post();
    }

    @Test
    void separateFormsShareNoIdAndOnlyThePostedOneHasErrors() throws IOException {
        FormEndpoint<Login> endpoint = app.mount(new FormEndpoint<Login>() {
                    @ModelAttribute("newsletter")
                    public Login newsletter() {
                        return new Login(null);
                    }
                })
                .template("""
                <crispy:form model="form"/><crispy:form model="newsletter"/>""");
        Document page = post(
                endpoint.path(),
                Submission.of(get(endpoint.path()).expectFirst("form")).set("email", " "));

        assertThat(page.select("[id]").eachAttr("id"))
                .contains("form_email", "newsletter_email")
                .doesNotHaveDuplicates();
        assertThat(page.select("form").get(0).select("[aria-invalid], [data-crispy-errors]"))
                .hasSize(2);
        assertThat(page.select("form").get(1).select("[aria-invalid], [data-crispy-errors], [name=email][value]"))
                .isEmpty();
        assertThat(page.select("form"))
                .allSatisfy(form -> assertThat(form.select("[name=_csrf]")).hasSize(1));
    }

    @Test
    void twoObjectsInOneFormHaveOneTokenAndKeepEqualNamesApart() throws IOException {
        Document page = post(
                "/checkout",
                Submission.of(get("/checkout")).set("billing.city", "Bath").set("pay", "Pay"));

        assertThat(page.select("form")).hasSize(1);
        assertThat(page.select("input").eachAttr("name")).containsExactly("_csrf", "billing.city", "shipping.city");
        assertThat(page.select("#billing_city").val()).isEqualTo("Bath");
        assertThat(page.select("[aria-invalid]").eachAttr("id")).containsExactly("shipping_city");
    }

    @Test
    void theControllerCanTellWhichButtonWasPressed() throws IOException {
        Submission submission =
                Submission.of(get("/checkout")).set("billing.city", "Bath").set("shipping.city", "York");

        assertThat(post("/checkout", submission.set("draft", "Save a draft")).text())
                .isEqualTo("Draft: Bath, York");
    }

    @ParameterizedTest
    @CsvSource({"'method=\"post\"', 1", "'method=\"post\" th:action=\"@{/checkout}\"', 1", "'method=\"get\"', 0"})
    void eachHandWrittenFormThatPostsGetsOneToken(String attributes, int tokens) throws IOException {
        Document page = get(app.serve(
                """
                <div th:each="n : ${ {1, 2} }"><form %s>
                  <crispy:form model="billing" helper="${inner}"/>
                  <crispy:form model="shipping" helper="${inner}"/>
                </form></div>""".formatted(attributes),
                Map.of(
                        "billing",
                        new Billing(null),
                        "shipping",
                        new Shipping(null),
                        "inner",
                        FormHelper.create().formTag(false))));

        assertThat(page.select("form"))
                .hasSize(2)
                .allSatisfy(form -> assertThat(form.select("[name=_csrf]")).hasSize(tokens));
        assertThat(page.select("[type=submit]")).isEmpty();
    }

    @Test
    void aFormRepeatedUnderIdPrefixesHasATokenEachTime() throws IOException {
        FormHelper inner = FormHelper.create().formTag(false);
        Document page = get(app.serve(
                """
                <div th:each="helper : ${helpers}"><form method="post"><crispy:form model="login" helper="${helper}"/></form></div>""", Map.of("login", new Login(null), "helpers", List.of(inner.idPrefix("a"), inner.idPrefix("b")))));

        assertThat(page.select("input[id]").eachAttr("id")).containsExactly("a_email", "b_email");
        assertThat(page.select("form:has([name=_csrf])")).hasSize(2);
    }

    @CrispyForm(prefix = "left")
    record Left(List<String> tags) {}

    @CrispyForm(prefix = "right")
    record Right(List<String> tags) {}

    @Test
    void aPrefixedFormsetBindsOnlyItsOwnRows() {
        FormEndpoint<Left> left = app.mount(new FormEndpoint<Left>() {}).showing(new Left(List.of("a", "b", "c")));
        left.post(Submission.of(left.get())
                .set("_remove:left.tags[1]", "on")
                .set("_rows:left.tags", "2,0")
                .set("tags[0]", "x")
                .set("right.tags[0]", "y"));

        assertThat(left.bound().tags()).containsExactly("c", "a");
    }

    @Test
    void theRowLimitCountsAllTheFormsOfARequest() {
        FormEndpoint<Left> left = app.mount(new FormEndpoint<Left>() {
            @ModelAttribute
            public void bindFirst(Right right) {}
        });
        String[] tags = Collections.nCopies(500, "a").toArray(String[]::new);
        app.html(MockMvcRequestBuilders.post(left.path())
                .param("left.tags", tags)
                .param("right.tags", tags));
        assertThat(errors(left)).isEmpty();

        app.html(MockMvcRequestBuilders.post(left.path())
                .param("left.tags", tags)
                .param("right.tags", tags)
                .param("right.tags", "a"));
        assertThat(errors(left)).containsExactly("form crispy.tooManyRows");
    }
}
