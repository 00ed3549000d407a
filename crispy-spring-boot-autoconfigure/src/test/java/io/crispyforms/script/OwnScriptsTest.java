package io.crispyforms.script;

import static io.crispyforms.layout.Layouts.field;
import static io.crispyforms.layout.Layouts.formset;
import static io.crispyforms.support.Browser.*;
import static io.crispyforms.support.Browser.each;
import static io.crispyforms.support.Browser.find;
import static io.crispyforms.support.Browser.run;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.formset.SignupController;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page's own scripts get: the CSRF token, and forms that work wherever they are put. */
class OwnScriptsTest {

    private static final String HTMX = "<script src=\"/webjars/htmx.org/2.0.4/dist/htmx.min.js\"></script>";

    private final TestApp app = SignupController.app();

    private void open(String head, String body, String pack, Map<String, ?> model) {
        Headless.open(app.url(app.serve("""
                <!DOCTYPE html><html><head><link rel="icon" href="data:,"><crispy:bootstrap_css pack="%3$s"/>%s</head>
                <body>%s<crispy:bootstrap_javascript pack="%3$s"/></body></html>""".formatted(head, body, pack), model)));
    }

    /** The status that a call ends with, or "failed". */
    private static String status(String call) {
        return (String) run("return Promise.resolve().then(() => " + call
                + ").then(answer => String(answer.status ?? 200), error => String(error.status || 'failed'))");
    }

    @Test
    void fetchAndJQueryCarryTheTokenOnlyOnAPageThatAsksForIt() {
        List<String> calls = List.of(
                "fetch('/thanks', { method: 'POST' })",
                "fetch(new URL('/thanks', location), { method: 'post', headers: [['X-Own', '1']] })",
                "fetch(new Request('/thanks', { method: 'POST', body: 'text' }))",
                "$.post('/thanks')",
                "$.ajax({ url: location.origin + '/thanks', method: 'POST' })");
        open("<crispy:csrf/>", "", "bootstrap3", Map.of());
        assertThat(calls).allSatisfy(call -> assertThat(status(call)).isEqualTo("200"));
        assertThat(status("fetch('/thanks', { method: 'POST', headers: { 'X-CSRF-TOKEN': 'own' } })"))
                .isEqualTo("403");

        open("", "", "bootstrap3", Map.of());
        assertThat(calls).allSatisfy(call -> assertThat(status(call)).isEqualTo("403"));
    }

    @Test
    void aJQueryThatThePageLoadsLaterCarriesTheTokenToo() {
        open(
                "<crispy:csrf/><script defer src=\"/webjars/jquery/3.7.1/jquery.min.js\"></script>",
                "",
                "bootstrap3",
                Map.of());

        assertThat(status("$.post('/thanks')")).isEqualTo("200");
    }

    @Test
    void anotherOriginNeverGetsTheToken() throws IOException {
        List<String> received = new CopyOnWriteArrayList<>();
        HttpServer other = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        other.createContext("/", exchange -> {
            if (exchange.getRequestMethod().equals("POST")) {
                received.add(exchange.getRequestURI() + " "
                        + exchange.getRequestHeaders().getFirst("X-CSRF-TOKEN"));
            }
            exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
            exchange.getResponseHeaders().add("Access-Control-Allow-Headers", "*");
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        other.start();
        try {
            int port = other.getAddress().getPort();
            open("<crispy:csrf/>", "", "bootstrap3", Map.of());
            status("fetch('http://127.0.0.1:" + port + "/fetch', { method: 'POST' })");
            status("fetch(new Request('//127.0.0.1:" + port + "/request', { method: 'POST' }))");
            status("$.post('//127.0.0.1:" + port + "/jquery')");

            assertThat(status("fetch('/onward?port=" + port + "', { method: 'POST' })"))
                    .isEqualTo("failed");
            assertThat(received).containsExactly("/fetch null", "/request null", "/jquery null");
        } finally {
            other.stop(0);
        }
    }

    private static void assertThatTheFormsetWorks() {
        await("[data-crispy-js]:not([hidden])");
        click("[data-crispy-add]");
        press("java");
        click("[data-crispy-row='0'] [data-crispy-remove]");
        assertThat(each("[name^=tags]", "name")).containsExactly("tags[1]");
    }

    @Test
    void aFormThatJQueryLoadsWorks() {
        open("", "<div id=\"holder\"></div>", "bootstrap3", Map.of());
        run("$('#holder').load('/signup/part')");

        assertThatTheFormsetWorks();
        assertThat(Headless.consoleErrors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap5"})
    void aFormThatHtmxSwapsInWorksAndHtmxGetsTheToken(String pack) {
        open("<crispy:csrf/>" + HTMX, """
                <div hx-get="/signup/part?pack=%s" hx-trigger="load"></div><p id="own" hx-post="/thanks">Thank</p>""".formatted(pack), pack, Map.of());
        assertThatTheFormsetWorks();
        type("email", "ada..lovelace@example.org"); // The browser takes it, and the server does not.
        click("[type=submit]");
        await("[data-crispy-errors]:focus");
        assertThat(each("[aria-invalid]", "name")).containsExactly("email");
        assertThat(find("[data-crispy-add]").isDisplayed()).isTrue();

        click("#own");
        await("#thanks");
        assertThat(Headless.consoleErrors()).isEmpty();
    }

    @Test
    void aFormWithNoFormTagServesAsAClientSideTemplate() {
        FormHelper helper = FormHelper.create()
                .formTag(false)
                .layout(field("email").attr("data-bind", "value: email, attr: { title: 'Mail' }"), field("tags"));
        open("", """
                <template id="signup"><crispy:form model="signup" helper="${helper}"/></template>""", "bootstrap5", Map.of("signup", new SignupController.Signup(null, List.of()), "helper", helper));
        assertThat(each("input", "name")).isEmpty();
        run("document.body.append(document.querySelector('#signup').content.cloneNode(true))");

        assertThat(find("#signup_email").getDomAttribute("data-bind"))
                .isEqualTo("value: email, attr: { title: 'Mail' }");
        assertThat(each("form, [type=submit], [name=_csrf]", "id")).isEmpty();
        assertThatTheFormsetWorks();
    }

    @Test
    void htmxAttributesWorkInAnAddedRowAndAfterAnAsyncSwap() {
        FormHelper helper = FormHelper.create()
                .async()
                .novalidate(true)
                .layout(
                        field("email")
                                .attr("hx-post", "/thanks")
                                .attr("hx-trigger", "dblclick")
                                .attr("hx-target", "#out"),
                        formset("tags")
                                .rows(field("name")
                                        .attr("hx-post", "/thanks")
                                        .attr("hx-trigger", "dblclick")
                                        .attr("hx-target", "#out")));
        FormEndpoint<Tagged> endpoint = app.mount(new FormEndpoint<Tagged>() {})
                .helper(helper)
                .template(FormEndpoint.PAGE
                        .replace("</head>", HTMX + "</head>")
                        .replace("</main>", "<div id=\"out\"></div></main>"));
        Headless.open(endpoint.url());

        click("[data-crispy-add]");
        assertThatADoubleClickPosts("tags[1].name");

        click("[type=submit]");
        await("[data-crispy-errors]");
        assertThatADoubleClickPosts("email");
    }

    private static void assertThatADoubleClickPosts(String name) {
        run(
                "document.querySelector('#out').replaceChildren(); arguments[0].dispatchEvent(new Event('dblclick'))",
                Browser.control(name));
        await("#thanks");
        assertThat(find("#out").getText()).isEqualTo("Thank you.");
    }

    record Tag(String name) {}

    @CrispyForm
    record Tagged(@NotBlank String email, List<Tag> tags) {}
}
