package io.crispyforms.render;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;
import org.springframework.security.web.servlet.support.csrf.CsrfRequestDataValueProcessor;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** With Spring Security's own filter, on a real server, each visitor new. */
class CsrfTest {

    private static final String FORM = "<crispy:form model='form' helper='${helper}'/>";

    private static final String FAR_DOWN = "<p>" + "x".repeat(64 * 1024) + "</p>";

    private static TestApp app;

    private final HttpClient visitor =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();

    @CrispyForm
    record Note(String text) {}

    record NotAnnotated(String text) {}

    record Article(String title) {}

    static class Security {
        @Bean
        CsrfFilter csrfFilter() {
            return new CsrfFilter(new HttpSessionCsrfTokenRepository());
        }

        @Bean
        RequestDataValueProcessor requestDataValueProcessor() {
            return new CsrfRequestDataValueProcessor();
        }
    }

    @BeforeAll
    static void start() {
        app = TestApp.start(Security.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void aFormFarDownThePageCarriesATokenThatIsAccepted() throws Exception {
        FormEndpoint<Note> form = app.mount(new FormEndpoint<Note>() {}).template(FAR_DOWN + FORM);

        String token = page(form.path())
                .expectFirst("form input[type=hidden][name=_csrf]")
                .val();

        assertThat(post(form.path(), "text=no").statusCode()).isEqualTo(403);
        assertThat(post(form.path(), "text=hi&_csrf=" + token).statusCode()).isEqualTo(200);
        assertThat(form.bound()).isEqualTo(new Note("hi"));
    }

    @Test
    void soDoesOneThatWasOnlyPutInTheModel() throws Exception {
        assertThat(page(app.serve(FAR_DOWN + FORM, Map.of("form", new Note(null))))
                        .select("[name=_csrf]"))
                .hasSize(1);
    }

    @Test
    void soDoesOneWhoseClassIsNotAnnotated() throws Exception {
        assertThat(page(app.serve(FAR_DOWN + FORM, Map.of("form", new NotAnnotated(null))))
                        .select("[name=_csrf]"))
                .hasSize(1);
    }

    @Test
    void aGetFormHasNoTokenAndStartsNoSession() throws Exception {
        HttpResponse<String> response = get(app.serve(
                FORM,
                Map.of("form", new Note(null), "helper", FormHelper.create().method("get"))));

        assertThat(Jsoup.parse(response.body()).select("form[method=get] input").eachAttr("name"))
                .containsExactly("text");
        assertThat(response.headers().allValues("Set-Cookie")).isEmpty();
    }

    @Test
    void aPageWithoutAFormStartsNoSession() throws Exception {
        HttpResponse<String> response = get(app.serve(FAR_DOWN, Map.of("article", new Article("News"))));

        assertThat(response.body()).isEqualTo(FAR_DOWN);
        assertThat(response.headers().allValues("Set-Cookie")).isEmpty();
    }

    private Document page(String path) throws Exception {
        return Jsoup.parse(get(path).body());
    }

    private HttpResponse<String> get(String path) throws Exception {
        return visitor.send(
                HttpRequest.newBuilder(URI.create(app.url(path))).build(), HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> post(String path, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(app.url(path)))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return visitor.send(request, HttpResponse.BodyHandlers.ofString());
    }
}
