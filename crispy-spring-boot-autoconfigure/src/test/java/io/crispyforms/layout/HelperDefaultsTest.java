package io.crispyforms.layout;

import static io.crispyforms.layout.Layouts.*;
import static io.crispyforms.layout.Member.ADA;
import static org.assertj.core.api.Assertions.*;

import io.crispyforms.CrispyException;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.DefaultCsrfToken;
import org.springframework.security.web.servlet.support.csrf.CsrfRequestDataValueProcessor;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** What the application around a helper gives it: properties, handler mappings and the CSRF token. */
class HelperDefaultsTest {

    private static final FormHelper TWO = FormHelper.create().layout("firstName", "email");
    private static TestApp app;

    @Controller
    static class MemberController {
        @PostMapping("/members/{name}")
        public String update(@PathVariable("name") String name) {
            return "redirect:/";
        }

        @Bean
        static RequestDataValueProcessor requestDataValueProcessor() {
            return new CsrfRequestDataValueProcessor();
        }
    }

    @BeforeAll
    static void start() {
        app = TestApp.start(
                MemberController.class,
                "crispy.template-pack=bootstrap5",
                "crispy.helper.style=horizontal",
                "crispy.helper.label-class=col-lg-2",
                "crispy.helper.field-class=col-lg-8",
                "crispy.helper.size=small",
                "crispy.helper.wrapper-class=any",
                "crispy.helper.required-class=must",
                "crispy.helper.error-class=bad",
                "crispy.helper.success-class=good",
                "crispy.helper.placeholders-from-labels=true",
                "crispy.helper.help-text-inline=true",
                "crispy.helper.error-text-inline=true",
                "crispy.helper.html5-required=false",
                "crispy.helper.render-hidden-fields=true",
                "crispy.helper.novalidate=true",
                "crispy.helper.method=put",
                "crispy.helper.form-class=house",
                "crispy.helper.attributes.autocomplete=off",
                "crispy.helper.attributes.aria-label={crispy.nav}",
                "crispy.helper.form-error-title={crispy.close}",
                "crispy.helper.custom.tone=calm",
                "crispy.class-converters.email.add=lower",
                "crispy.class-converters.text.replace=plain");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void propertiesAreTheDefaultsOfEveryHelper() {
        Document page = app.mount(new FormEndpoint<Member>() {}).helper(TWO).post("firstName", "Ada", "email", "x");

        assertThat(List.of(
                        "form.house[novalidate][autocomplete=off][aria-label=Sections] > [name=_method][value=PUT]",
                        "#div_form_firstName.row.any.must.good > label.col-lg-2 + .col-lg-8 > [aria-required]:not([required])",
                        "#div_form_email.bad .form-control-sm[placeholder=Email] + span#form_email-errors + span#form_email-help",
                        "[data-crispy-errors] strong:containsOwn(Close)",
                        "input[name=token]"))
                .allMatch(selector -> page.select(selector).size() == 1);
    }

    @Test
    void aHelperOverridesWhatItSetsAndAddsToClassesAndAttributes() {
        Document page = app.render(
                ADA,
                TWO.stacked()
                        .novalidate(false)
                        .html5Required(true)
                        .cssClass("own")
                        .attr("aria-label", "Join")
                        .attr("title", message("crispy.close")));

        assertThat(page.select(
                        "form.house.own[autocomplete=off][aria-label=Join][title=Close]:not([novalidate]) [required]"))
                .hasSize(1);
        assertThat(page.select("[class*=col-]")).isEmpty();
    }

    @Test
    void classConvertersAddOrReplaceAndAHelperAddsToThem() {
        assertThat(app.render(ADA, TWO).select("#form_firstName, #form_email").eachAttr("class"))
                .containsExactly("plain", "form-control form-control-sm lower");
        assertThat(app.render(ADA, TWO.widgetAttributes(Widget.TEXT, Attributes.NONE.addClass("own")))
                        .expectFirst("#form_firstName")
                        .className())
                .isEqualTo("plain own");
    }

    @Test
    void customValuesOfPropertiesAndHelperReachATemplate() {
        app.template("toned", "<p th:text=\"|${custom['tone']} ${custom['pace']} ${custom['other']}|\"></p>");

        assertThat(app.render(ADA, TWO.custom("pace", "slow").fieldTemplate("toned"))
                        .select("p")
                        .eachText())
                .containsExactly("calm slow null", "calm slow null");
    }

    @Test
    void anActionCanBeAHandlersMappingName() {

        assertThatThrownBy(() -> app.render(ADA, TWO.actionMapping("MC#other")))
                .isInstanceOf(CrispyException.class)
                .hasMessageContaining("posts to the mapping 'MC#other'");
    }

    @Test
    void pathsGetTheContextPath() {
        String path = app.serve(
                "<crispy:form model=\"form\" helper=\"${helper}\"/>",
                Map.of("form", ADA, "helper", TWO.action("/join").addInput(cancel("/home"))));
        Document page = app.parse(MockMvcRequestBuilders.get("/shop" + path).contextPath("/shop"));

        assertThat(page.select("form[action=/shop/join] a[href=/shop/home]")).hasSize(1);
    }

    @Test
    void theCsrfTokenIsWrittenUnlessDisabled() {
        assertThat(withToken(TWO).select("[name=_csrf]").val()).isEqualTo("t-42");
        assertThat(withToken(TWO.disableCsrf(true)).select("[name=_csrf]")).isEmpty();
    }

    private static Document withToken(FormHelper helper) {
        String path =
                app.serve("<crispy:form model=\"form\" helper=\"${helper}\"/>", Map.of("form", ADA, "helper", helper));
        return app.parse(MockMvcRequestBuilders.get(path)
                .requestAttr(CsrfToken.class.getName(), new DefaultCsrfToken("X-CSRF", "_csrf", "t-42")));
    }
}
