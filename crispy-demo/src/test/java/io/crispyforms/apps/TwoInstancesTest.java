package io.crispyforms.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import io.crispyforms.form.Step;
import io.crispyforms.form.UploadStore;
import io.crispyforms.support.Postgres;
import io.crispyforms.support.Submission;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Two instances that share only a database answer one visitor in turn, with CSRF protection and Spring Session. */
class TwoInstancesTest {

    @CrispyForm(
            review = true,
            steps = {@Step(title = "Photo", fields = "photo"), @Step(title = "Name", fields = "name")})
    record Entry(@NotNull FormFile photo, @NotBlank String name) {}

    @Controller
    @EnableAutoConfiguration
    static class Entries {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                    .build();
        }

        @GetMapping("/entry")
        String show(@ModelAttribute("form") Entry entry) {
            return "test-form";
        }

        @PostMapping("/entry")
        String save(@Valid @ModelAttribute("form") Entry entry, BindingResult errors, RedirectAttributes redirect)
                throws IOException {
            if (errors.hasErrors()) {
                return "test-form";
            }
            redirect.addFlashAttribute(
                    "saved",
                    entry.name() + " " + new String(entry.photo().upload().getBytes(), StandardCharsets.UTF_8));
            return "redirect:/saved";
        }

        @GetMapping("/saved")
        @ResponseBody
        String saved(Model model) {
            return (String) model.getAttribute("saved");
        }
    }

    private final HttpClient visitor = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .cookieHandler(new CookieManager())
            .build();
    private final List<ConfigurableApplicationContext> instances = new ArrayList<>();
    private int requests;

    @AfterEach
    void stop() {
        instances.forEach(ConfigurableApplicationContext::close);
    }

    private Document send(String path, UnaryOperator<HttpRequest.Builder> request) throws Exception {
        String port = instances.get(requests++ % 2).getEnvironment().getProperty("local.server.port");
        return Jsoup.parse(visitor.send(
                        request.apply(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body());
    }

    private Document post(Submission values, String photo) throws Exception {
        StringBuilder body = new StringBuilder();
        values.parameters()
                .forEach((name, texts) -> texts.forEach(text -> body.append(
                        "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n".formatted(name, text))));
        if (photo != null) {
            body.append("--b\r\nContent-Disposition: form-data; name=\"photo\"; filename=\"me.txt\"\r\n\r\n")
                    .append(photo)
                    .append("\r\n");
        }
        return send(
                "/entry",
                request -> request.header("Content-Type", "multipart/form-data; boundary=b")
                        .POST(HttpRequest.BodyPublishers.ofString(body + "--b--\r\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"h2", "postgres"})
    void stepsAndAnUploadPassFromOneToTheOther(String database) throws Exception {
        String url = database.equals("h2") ? "jdbc:h2:mem:shared" : Postgres.url();
        for (int i = 0; i < 2; i++) {
            instances.add(new SpringApplicationBuilder(Entries.class)
                    .run(
                            "--spring.config.name=none",
                            "--server.port=0",
                            "--server.address=127.0.0.1",
                            "--logging.level.root=error",
                            "--spring.main.banner-mode=off",
                            "--server.shutdown=immediate",
                            "--spring.sql.init.mode=never",
                            "--spring.datasource.url=" + url,
                            "--spring.session.jdbc.initialize-schema=always",
                            "--crispy.uploads.store=database",
                            "--spring.datasource.hikari.maximum-pool-size=2"));
        }

        Document page = post(Submission.of(send("/entry", request -> request)), "content");
        page = post(Submission.of(page), null);
        assertThat(page.select("[data-crispy-errors] li").text()).isEqualTo("Name: Fill in this field.");
        page = post(Submission.of(page).set("name", "Ada"), null);
        assertThat(page.select("dd").text()).isEqualTo("me.txt New, 7 B Ada");
        post(Submission.of(page), null);

        assertThat(send("/saved", request -> request).text()).isEqualTo("Ada content");

        // The store works while requests hold all of the application's connections.
        DataSource pool = instances.get(0).getBean(DataSource.class);
        try (Connection one = pool.getConnection();
                Connection other = pool.getConnection()) {
            assertThat(one).isNotSameAs(other);
            assertThat(instances.get(0).getBean(UploadStore.class).find("0".repeat(48)))
                    .isNull();
        }
    }
}
