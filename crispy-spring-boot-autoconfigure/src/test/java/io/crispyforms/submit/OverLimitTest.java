package io.crispyforms.submit;

import static io.crispyforms.support.Browser.await;
import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.control;
import static io.crispyforms.support.Browser.find;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;
import org.springframework.security.web.servlet.support.csrf.CsrfRequestDataValueProcessor;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** A post that the server will not take is stopped by the script, or else answered with the limit. */
class OverLimitTest {

    private static TestApp app;

    @TempDir
    Path folder;

    public static class Sixty implements ChoiceProvider {
        @Override
        public List<Choice> choices(ChoiceContext context) {
            return IntStream.range(0, 60)
                    .mapToObj(i -> Choice.of(i, "Box " + i))
                    .toList();
        }
    }

    @CrispyForm
    record Survey(
            List<MultipartFile> files,

            @CrispyField(choices = Sixty.class, widget = Widget.CHECKBOXES)
            Set<Integer> boxes) {}

    @CrispyForm
    record Essay(@CrispyField(widget = Widget.TEXTAREA) String text) {}

    /** With a filter that reads a parameter before Spring MVC does, and refuses a post without it. */
    static class Csrf {
        @Bean
        CsrfFilter csrf() {
            return new CsrfFilter(new HttpSessionCsrfTokenRepository());
        }

        @Bean
        RequestDataValueProcessor requestDataValueProcessor() {
            return new CsrfRequestDataValueProcessor();
        }
    }

    @BeforeAll
    static void start() {
        app = TestApp.start(
                Csrf.class,
                "server.tomcat.max-part-count=50",
                "spring.servlet.multipart.max-request-size=2MB",
                "server.tomcat.max-http-form-post-size=10KB",
                "logging.level.root=error");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private String file(String name, int kilobytes) throws IOException {
        return Files.write(folder.resolve(name), new byte[kilobytes * 1024]).toString();
    }

    private static void assertRefused(FormEndpoint<?> form, boolean script, String limit) {
        if (script) {
            click("[type=submit]");
            await("[data-crispy-failed]:focus");
        } else {
            Headless.clickAndLoad(Browser.SUBMIT);
        }
        assertThat(find(script ? "[data-crispy-failed]" : "main").getText()).contains(limit);
        assertThat(form.bound()).isNull();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void tooManyParts(boolean script) {
        FormEndpoint<Survey> form = app.mount(new FormEndpoint<Survey>() {})
                .showing(new Survey(null, IntStream.range(0, 55).boxed().collect(Collectors.toSet())));
        Headless.open(form.url(), 1200, script);

        assertRefused(form, script, "more fields than the server accepts, which is 50.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void tooLargeInAll(boolean script) throws IOException {
        FormEndpoint<Survey> form = app.mount(new FormEndpoint<Survey>() {});
        Headless.open(form.url(), 1200, script);

        control("files")
                .sendKeys(String.join(
                        "\n",
                        Stream.of("a", "b", "c", "d", "e", "f", "g", "h")
                                .map(name -> Assertions.assertDoesNotThrow(() -> file(name, 1000)))
                                .toList()));

        assertRefused(form, script, "larger than the server accepts, which is 2 MB.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void tooLongAText(boolean script) {
        FormEndpoint<Essay> form = app.mount(new FormEndpoint<Essay>() {}).showing(new Essay("ü".repeat(2000)));
        Headless.open(form.url(), 1200, script);

        assertRefused(form, script, "which is 10 KB.");
    }

    @Test
    void tooLargeAFile() throws IOException {
        FormEndpoint<Survey> form = app.mount(new FormEndpoint<Survey>() {});
        Headless.open(form.url(), 1200, false);

        control("files").sendKeys(file("a", 1500));

        assertRefused(form, false, "Choose a file of at most 1 MB.");
        Headless.screenshot("over-limit");
    }
}
