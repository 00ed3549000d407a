package io.crispyforms.formset;

import static io.crispyforms.formset.Orders.errors;
import static io.crispyforms.formset.Orders.shown;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lombok.Data;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

class RowLimitsTest {

    private static final AtomicLong CALLS = new AtomicLong();

    private final TestApp app = TestApp.shared();

    record Entry(@Size(max = 5) String text, List<String> tags) {}

    @CrispyForm
    record Sheet(List<@Valid Entry> entries) {}

    private static Submission rows(String name, int count, String value) {
        Submission submission = Submission.of();
        IntStream.range(0, count).forEach(i -> submission.set(name.formatted(i), value));
        return submission;
    }

    @Test
    void aThousandRowsBindAndLeaveNoRoomForABlankOne() {
        FormEndpoint<Sheet> sheets = app.mount(new FormEndpoint<Sheet>() {})
                .helper(FormHelper.create().without("entries.tags"));
        Document page = sheets.post(rows("entries[%d].text", 1000, "a"));

        assertThat(errors(sheets)).isEmpty();
        assertThat(sheets.bound().entries()).hasSize(1000);
        assertThat(page.select("[data-crispy-rows] > *")).hasSize(1000);
    }

    @Test
    void rowsCountAtEveryDepthAndALoadedListThenStaysAsItWas() {
        Sheet loaded = new Sheet(List.of(new Entry("kept", List.of())));
        FormEndpoint<Sheet> sheets = app.mount(new FormEndpoint<Sheet>() {}).preload(() -> loaded);
        Document page = sheets.post(rows("entries[%d].tags[0]", 501, "a"));

        assertThat(shown(page, "[data-crispy-errors] li").text())
                .isEqualTo("The form has too many rows. The most it can take is 1,000.");
        assertThat(sheets.bound()).isEqualTo(loaded);
    }

    /** Counts every read and comparison of a row. */
    public static class Counted {
        private Long id;
        private String text;

        @CrispyField(key = true)
        public Long getId() {
            CALLS.incrementAndGet();
            return id;
        }

        public void setId(Long id) {
            this.id = id;
        }

        @Size(max = 5)
        public String getText() {
            CALLS.incrementAndGet();
            return text;
        }

        public void setText(String text) {
            this.text = text;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Counted counted && Objects.equals(getId(), counted.getId());
        }

        @Override
        public int hashCode() {
            return Objects.hashCode(getId());
        }
    }

    @Data
    @CrispyForm
    static class Ledger {
        private List<@Valid Counted> list = new ArrayList<>();
        private Set<@Valid Counted> set = new LinkedHashSet<>();
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "set"})
    void fourTimesTheRowsTakeFourTimesTheWorkThoughAllAreMovedAndInvalid(String name) {
        assertThat((double) work(name, 1000) / work(name, 250)).isBetween(3.5, 4.1);
    }

    private long work(String name, int count) {
        Ledger ledger = new Ledger();
        Submission submission = rows(name + "[%d].text", count, "too long");
        for (int i = 0; i < count; i++) {
            Counted row = new Counted();
            row.setId(i + 1L);
            (name.equals("list") ? ledger.getList() : ledger.getSet()).add(row);
            submission.set(name + "[" + i + "].id", String.valueOf(count - i));
        }
        FormEndpoint<Ledger> ledgers = app.mount(new FormEndpoint<Ledger>() {}).preload(() -> ledger);
        CALLS.set(0);
        app.html(MockMvcRequestBuilders.post(ledgers.path()).params(submission.parameters()));
        assertThat(ledgers.result().getFieldErrorCount()).isEqualTo(count);
        return CALLS.get();
    }

    /** The application of the next test. It prints its form's address, and runs until its input is closed. */
    static final class SmallServer {
        public static void main(String[] arguments) throws IOException {
            try (TestApp app = TestApp.start("server.tomcat.max-parameter-count=10000")) {
                System.out.println(
                        "URL " + app.mount(new FormEndpoint<Sheet>() {}).url());
                System.in.readAllBytes();
            }
        }
    }

    @Test
    @Timeout(180)
    void oversizedPostsGetAnAnswerUnderA128MegabyteHeap() throws Exception {
        Process server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallServer.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            URI url = URI.create(server.inputReader()
                    .lines()
                    .filter(line -> line.startsWith("URL "))
                    .findFirst()
                    .orElseThrow()
                    .substring(4));

            assertThat(post(url, "entries[2147483647].text=a"))
                    .contains("name=\"entries[0].text\" value=\"a\"")
                    .doesNotContain("data-crispy-errors");
            assertThat(post(url, "entries[x].text=a")).contains("could not be read");
            assertThat(post(url, repeated("entries[%d].text=a", 9000))).contains("too many rows");
            assertThat(post(url, repeated("entries[0].tags=%d", 9000))).contains("too many rows");
            assertThat(post(url, repeated("entries[%d].tags[2147483647]=", 9000)))
                    .doesNotContain("data-crispy-errors");
            assertThat(post(url, "entries[0].text=a&_rows:entries=" + "0,".repeat(900_000)))
                    .contains("value=\"a\"");
            assertThat(post(url, repeated("entries[%d].text=too+long", 1000))).contains("Entries, Row 1000, Text");
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    private static String repeated(String parameter, int count) {
        return IntStream.range(0, count).mapToObj(parameter::formatted).collect(Collectors.joining("&"));
    }

    private static String post(URI url, String body) throws IOException, InterruptedException {
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(url)
                                .header("Content-Type", "application/x-www-form-urlencoded")
                                .header("Accept-Language", "en")
                                .POST(HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }
}
