package io.crispyforms.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.AbstractView;

/** Thymeleaf's elements and fragments and the tags of JSP, FreeMarker and jte, side by side in one application. */
class ViewTechnologyTest {

    private static final String ELEMENTS = """
            <div id="css"><crispy:bootstrap_css/></div>
            <div id="form"><crispy:form model="account"/></div>
            <div id="helper"><crispy:form model="account" helper="${wide}" pack="bootstrap5"/></div>
            <div id="search"><crispy:form model="account" action="/find" method="get" submit="Find" constraints="true"/></div>
            <div id="fields"><crispy:fields model="account"/></div>
            <div id="field"><crispy:field model="account" name="email"/></div>
            <div id="options"><crispy:field model="account" name="name" label="Who" show-help="false" size="large" addon-before="@"/></div>
            <div id="display"><crispy:display model="account" edit="@{/edit}"/></div>
            <div id="errors"><crispy:errors model="account"/></div>
            <div id="javascript"><crispy:bootstrap_javascript/></div>
            <form id="enclosed" th:object="${account}"><crispy:field name="email"/></form>
            <div id="body"><crispy:form model="account"><p>[[${note}]]</p></crispy:form></div>""";

    private static final String FRAGMENTS = """
            <div id="css" th:insert="~{crispy :: bootstrap_css}"></div>
            <div id="form" th:insert="~{crispy :: form('account')}"></div>
            <div id="helper" th:insert="~{crispy :: form(model='account', helper=${wide}, pack='bootstrap5')}"></div>
            <div id="search" th:insert="~{crispy :: form(model='account', action='/find', method='get', submit='Find')}"></div>
            <div id="fields" th:insert="~{crispy :: fields('account')}"></div>
            <div id="field" th:insert="~{crispy :: field('account', 'email')}"></div>
            <div id="options" th:insert="~{crispy :: field(model='account', name='name', label='Who', showHelp=false, size='large', addonBefore='@')}"></div>
            <div id="display" th:insert="~{crispy :: display(model='account', edit='/edit')}"></div>
            <div id="errors" th:insert="~{crispy :: errors('account')}"></div>
            <div id="javascript" th:insert="~{crispy :: bootstrap_javascript}"></div>
            <form id="enclosed" th:object="${account}" th:insert="~{crispy :: field(null, 'email')}"></form>""";

    private static TestApp app;
    private static Document elements;
    private static Document fragments;
    private static Document jsp;
    private static Document freemarker;
    private static Document jte;

    @CrispyForm
    record Account(
            @NotBlank @CrispyField(help = "In full") String name,
            @Email String email) {}

    @Controller
    static class Pages {
        @RequestMapping("/account")
        String page(@Valid Account account, BindingResult errors, @RequestHeader String view, Model model) {
            model.addAttribute("wide", FormHelper.create().horizontal()).addAttribute("note", "Read me");
            // Names of options, which a fragment must not pick up from the model.
            model.addAttribute("label", "Not mine").addAttribute("size", 20).addAttribute("helper", "none");
            return view;
        }
    }

    /** Does what jte's starter does, with classes that Boot 3 and 4 share. */
    static class JteViews implements ViewResolver, Ordered {
        private final gg.jte.TemplateEngine engine = gg.jte.TemplateEngine.create(
                new gg.jte.resolve.ResourceCodeResolver("jte"),
                Path.of("target", "jte"),
                gg.jte.ContentType.Html,
                getClass().getClassLoader());

        @Override
        public View resolveViewName(String name, Locale locale) {
            return !name.endsWith(".jte")
                    ? null
                    : new AbstractView() {
                        @Override
                        protected void renderMergedOutputModel(
                                Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
                                throws IOException {
                            response.setContentType(getContentType());
                            engine.render(name, model, new gg.jte.output.PrintWriterOutput(response.getWriter()));
                        }

                        @Override
                        public String getContentType() {
                            return "text/html;charset=UTF-8";
                        }
                    };
        }

        @Override
        public int getOrder() {
            return 0;
        }
    }

    @BeforeAll
    static void start() throws Exception {
        app = TestApp.start(
                Pages.class,
                JteViews.class,
                "spring.freemarker.template-loader-path=classpath:/",
                "spring.freemarker.view-names=freemarker/*",
                "server.servlet.context-path=/shop",
                "spring.thymeleaf.view-names=inline-*",
                "spring.thymeleaf.prefix=classpath:/elsewhere/",
                "spring.mvc.view.prefix=/WEB-INF/jsp/",
                "spring.mvc.view.suffix=.jsp");
        elements = fetch(app.view(ELEMENTS));
        fragments = fetch(app.view(FRAGMENTS));
        jsp = fetch("tags");
        freemarker = fetch("freemarker/tags");
        jte = fetch("tags.jte");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "css",
                "form",
                "helper",
                "search",
                "fields",
                "field",
                "options",
                "display",
                "errors",
                "javascript",
                "enclosed"
            })
    void allWaysGiveTheSameHtml(String id) {
        String expected = elements.getElementById(id).html();

        assertThat(expected).isNotBlank();
        assertThat(fragments.getElementById(id).html()).isEqualTo(expected);
        assertThat(jsp.getElementById(id).html()).isEqualTo(expected);
        assertThat(freemarker.getElementById(id).html()).isEqualTo(expected);
        assertThat(jte.getElementById(id).html()).isEqualTo(expected);
    }

    @Test
    void theBasePageIsTheSameInFreeMarkerAndJte() throws Exception {
        Document page = fetch("freemarker/page");

        assertThat(page.select("title, body > nav, main .alert-success, main a[href=/shop/a]")
                        .eachText())
                .containsExactly("A & B", "Read me", "Read me", "A");
        assertThat(fetch("page.jte").html()).isEqualTo(page.html());
    }

    @ParameterizedTest
    @ValueSource(strings = {"freemarker/captured", "captured.jte"})
    void whatATemplateCapturedIsEscapedOnce(String view) throws Exception {
        Document page = fetch(view);
        Element button = page.expectFirst("button[name=n]");

        assertThat(List.of(page.title(), button.text(), button.val(), button.attr("data-who")))
                .containsOnly("O'Neil <&> Co");
        assertThat(page.expectFirst("a:containsOwn(Go)").attr("href")).isEqualTo("/shop/a?b=1&c=2");
        assertThat(page.select("label.sr-only").eachAttr("for")).containsExactly("account_name");
    }

    @Test
    void aMistakeInFreeMarkerNamesItsLineAndNoTypedValue() {
        assertThatThrownBy(() -> app.html(
                        get("/account").header("view", "freemarker/mistake").param("name", "secret")))
                .hasMessageContaining("is an object of the class Account, but must be a name")
                .hasMessageContaining("freemarker/mistake.ftlh, line 2")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aBodyIsTheSameInAll() {
        assertThat(jsp.expectFirst("#body form > p").text()).isEqualTo("Read me");
        assertThat(Stream.of(jsp, freemarker, jte)
                        .map(page -> page.getElementById("body").html()))
                .containsOnly(elements.getElementById("body").html());
    }

    @Test
    void aJspPostsToTheUrlThatWasAskedForAndNotToItself() {
        assertThat(jsp.expectFirst("#form form").attr("action")).isEqualTo("/shop/account");
    }

    @Test
    void whatAVisitorTypedIsNeverEvaluated() {
        assertThat(List.of(elements, fragments, jsp, freemarker, jte))
                .allMatch(page -> page.expectFirst("#form [name=email]").val().equals("[[${7*7}]]"));
    }

    @Test
    void theResultOfAnExpressionIsNotEvaluatedAgain() {
        Document page = TestApp.shared()
                .page(
                        "<crispy:field model='a' name='name' th:label='${text}' placeholder='${text}'/>",
                        Map.of("a", new Account("", ""), "text", "${7*7}"));

        assertThat(page.expectFirst("label").ownText()).isEqualTo("${7*7}");
        assertThat(page.expectFirst("input").attr("placeholder")).isEqualTo("${7*7}");
    }

    @Test
    void anElementTakesConditionsAndLoops() {
        Document page = TestApp.shared()
                .page(
                        """
                <crispy:field th:each="one : ${names}" th:if="${one != 'name'}" model="a" name="${one}"></crispy:field>
                <crispy:form th:each="row : ${rows}" model="row" th:if="${rowStat.last}"/>""",
                        Map.of(
                                "a",
                                new Account("", ""),
                                "names",
                                List.of("name", "email"),
                                "rows",
                                List.of(new Account("x", ""), new Account("y", ""))));

        assertThat(page.select("input").eachAttr("id")).containsExactly("a_email", "row_name", "row_email");
        assertThat(page.expectFirst("#row_name").val()).isEqualTo("y");
    }

    @Test
    void theFieldTagTakesItsOptions() {
        Element field = TestApp.shared()
                .page("""
                <crispy:field model="account" name="name" label="Who" placeholder="Ada" show-label="false" show-help="false"
                              size="small" addon-before="@" addon-after=".org" class="mine" wrapper-class="around" data-role="x"/>""", Map.of("account", new Account("", "")))
                .expectFirst("#div_account_name.form-group.around");

        assertThat(field.expectFirst("label.sr-only").ownText()).isEqualTo("Who");
        assertThat(field.select(".input-group.input-group-sm > .input-group-addon")
                        .eachText())
                .containsExactly("@", ".org");
        assertThat(field.select(
                        "input.form-control.input-sm.mine[placeholder=Ada][data-role=x]:not([aria-describedby])"))
                .hasSize(1);
        assertThat(field.select(".help-block")).isEmpty();
    }

    @Test
    void theFieldTagTakesLabelAndFieldClasses() {
        Document page = TestApp.shared()
                .parse(get(TestApp.shared()
                        .serve(
                                "<crispy:field model='a' name='name' label-class='big' field-class='narrow'/>",
                                Map.of("a", new Account("", "")))));

        assertThat(page.select("label.big + div.narrow > input")).hasSize(1);
    }

    private static Document fetch(String view) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(app.url("/shop/account")))
                .headers("view", view, "Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "name=&email=" + URLEncoder.encode("[[${7*7}]]", StandardCharsets.UTF_8)))
                .build();
        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).isEqualTo(200);
        return Jsoup.parse(response.body());
    }

    @Test
    void theFormTagTakesAnActionAMethodAndTheTextOfItsButtonWhichWinOverItsHelper() {
        Document page = TestApp.shared()
                .page(
                        "<crispy:form model='a' helper='${h}' action='/find' method='get' submit='Find'/>",
                        Map.of(
                                "a",
                                new Account("", ""),
                                "h",
                                FormHelper.create()
                                        .action("/save")
                                        .method("put")
                                        .submitLabel("Save")));

        assertThat(page.select("form[action=/find][method=get] [type=submit]").text())
                .isEqualTo("Find");
        assertThat(jsp.select("#search form[action=/shop/find][method=get] [type=submit]")
                        .text())
                .isEqualTo("Find");
    }
}
