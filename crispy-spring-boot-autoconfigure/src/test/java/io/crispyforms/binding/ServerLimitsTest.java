package io.crispyforms.binding;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.autoconfigure.CrispyAutoConfiguration;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.render.CrispyRenderer;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.multipart.MultipartFile;

/** Against the real server: Tomcat 10 drops what is over its limits and Tomcat 11 refuses it, and both must end the same. */
@ExtendWith(OutputCaptureExtension.class)
class ServerLimitsTest {

    private static TestApp app;

    @CrispyForm
    record Notes(String title, List<String> lines) {}

    @CrispyForm
    record Diary(List<String> days) {}

    @CrispyForm
    record Attachments(MultipartFile file, List<String> lines) {}

    private final FormEndpoint<Notes> form = app.mount(new FormEndpoint<Notes>() {});

    @BeforeAll
    static void start() {
        app = TestApp.start(
                "server.tomcat.max-parameter-count=20",
                "server.tomcat.max-part-count=10",
                "server.tomcat.max-http-form-post-size=2KB");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void aPostAtTheLimitIsBoundWhole() throws Exception {
        assertThat(send(rows(20))).isEqualTo(200);
        assertThat(form.bound().lines()).hasSize(20);
    }

    @Test
    void aPostWithTooManyParametersIsRefused() throws Exception {
        assertThat(send(rows(21))).isEqualTo(400);
        assertThat(form.bound()).isNull();
    }

    @Test
    void aNamelessParameterDoesNotHideThatOthersWereDropped() throws Exception {
        assertThat(send("=x&" + rows(30))).isEqualTo(400);
        assertThat(form.bound()).isNull();
    }

    @Test
    void aPostThatIsTooLargeIsRefused() throws Exception {
        assertThat(send("title=" + "x".repeat(3000))).isEqualTo(413);
        assertThat(form.bound()).isNull();
    }

    @Test
    void aPostWithABrokenEscapeIsRefused() throws Exception {
        assertThat(send("lines=a&title=100%")).isEqualTo(400);
        assertThat(form.bound()).isNull();
    }

    @Test
    void aMultipartPostWithTooManyPartsIsRefused() throws Exception {
        String part = "--b\r\nContent-Disposition: form-data; name=\"lines\"\r\n\r\nx\r\n";

        assertThat(send("multipart/form-data; boundary=b", part.repeat(11) + "--b--\r\n"))
                .isEqualTo(413);
        assertThat(form.bound()).isNull();
        assertThat(send("multipart/form-data; boundary=b", part.repeat(10) + "--b--\r\n"))
                .isEqualTo(200);
        assertThat(form.bound().lines()).hasSize(10);
    }

    @Test
    void aFormWithTooManyControlsWarnsOnceAndNamesTheProperty(CapturedOutput log) {
        app.render(new Diary(Collections.nCopies(3, "x")));
        assertThat(log.getOut()).doesNotContain("Raise");

        app.render(new Diary(Collections.nCopies(30, "x")));
        app.render(new Diary(Collections.nCopies(40, "x")));

        assertThat(log.getOut())
                .containsOnlyOnce(
                        "but the server accepts 20 and will refuse the post. Raise server.tomcat.max-parameter-count.")
                .contains(Diary.class.getName());
    }

    @Test
    void aFormWithAFileWarnsAtTheLimitOfParts(CapturedOutput log) {
        app.render(new Attachments(null, Collections.nCopies(10, "x")));

        assertThat(log.getOut()).containsOnlyOnce("Raise server.tomcat.max-part-count.");
    }

    private static String rows(int count) {
        return IntStream.range(0, count).mapToObj(i -> "lines%5B" + i + "%5D=x").collect(Collectors.joining("&"));
    }

    private int send(String body) throws Exception {
        return send("application/x-www-form-urlencoded", body);
    }

    private int send(String type, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(form.url()))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    @ParameterizedTest
    @CsvSource({"jetty/12.0.1, server.jetty.max-form-keys", "Undertow - 2.3, server.undertow.max-parameters"})
    void theWarningKnowsOtherServers(String server, String property, CapturedOutput log) {
        MockServletContext servlet = new MockServletContext() {
            @Override
            public String getServerInfo() {
                return server;
            }
        };
        new WebApplicationContextRunner()
                .withInitializer(context -> context.setServletContext(servlet))
                .withConfiguration(AutoConfigurations.of(CrispyAutoConfiguration.class))
                .withPropertyValues(property + "=5")
                .run(context -> {
                    RequestContextHolder.setRequestAttributes(
                            new ServletRequestAttributes(new MockHttpServletRequest(), new MockHttpServletResponse()));
                    try {
                        context.getBean(CrispyRenderer.class)
                                .of("diary", new Diary(Collections.nCopies(6, "x")))
                                .form();
                    } finally {
                        RequestContextHolder.resetRequestAttributes();
                    }
                });

        assertThat(log.getOut()).contains("accepts 5 and will refuse the post. Raise " + property);
    }
}
