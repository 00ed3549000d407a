package io.crispyforms.formset;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lombok.Data;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Requests that are small for a client and could be large for the server, which runs with a heap of 128 MB. */
@Timeout(180)
class SmallHeapTest {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    private static final Map<String, URI> URLS = new HashMap<>();
    private static Process server;

    @CrispyForm
    record Note(
            @Size(max = 10) String title,
            @CrispyField(widget = Widget.TEXTAREA) String text,
            DayOfWeek day,

            @NumberFormat(style = NumberFormat.Style.CURRENCY)
            BigDecimal price,

            @CrispyField(widget = Widget.TEXT) LocalDate due) {}

    @Data
    public static class Plain {
        @NotBlank
        private String title;
    }

    @RestController
    static class Heap {
        @GetMapping("/heap")
        String used() {
            System.gc();
            return String.valueOf(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
    }

    /** It prints its addresses, and runs until its input is closed. */
    static final class Server {
        public static void main(String[] arguments) throws IOException {
            try (TestApp app = TestApp.start(
                    Heap.class, "server.tomcat.max-parameter-count=10000", "spring.messages.basename=small-heap")) {
                System.out.println("URL sheet "
                        + app.mount(new FormEndpoint<RowLimitsTest.Sheet>() {}).url());
                System.out.println("URL order "
                        + app.mount(new FormEndpoint<SharedOptionsTest.Order>() {})
                                .url());
                System.out.println(
                        "URL note " + app.mount(new FormEndpoint<Note>() {}).url());
                System.out.println("URL plain "
                        + app.mount(new FormEndpoint<Plain>() {})
                                .template(
                                        "<form th:object=\"${form}\">[[#{crispy.submit}]]<input th:field=\"*{title}\"><p th:errors=\"*{title}\"></p></form>")
                                .url());
                System.out.println("URL heap " + app.url("/heap"));
                System.in.readAllBytes();
            }
        }
    }

    @BeforeAll
    static void start() throws IOException {
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Server.class.getName())
                .redirectErrorStream(true)
                .start();
        server.inputReader()
                .lines()
                .filter(line -> line.startsWith("URL "))
                .limit(5)
                .map(line -> line.split(" "))
                .forEach(words -> URLS.put(words[1], URI.create(words[2])));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.destroyForcibly().waitFor();
    }

    @Test
    void oversizedListsGetAnAnswer() {
        assertThat(post("sheet", "entries[2147483647].text=a"))
                .contains("name=\"entries[0].text\" value=\"a\"")
                .doesNotContain("data-crispy-errors");
        assertThat(post("sheet", "entries[x].text=a")).contains("could not be read");
        assertThat(post("sheet", repeated("entries[%d].text=a", 9000))).contains("too many rows");
        assertThat(post("sheet", repeated("entries[0].tags=%d", 9000))).contains("too many rows");
        assertThat(post("sheet", repeated("entries[%d].tags[2147483647]=", 9000)))
                .doesNotContain("data-crispy-errors");
        assertThat(post("sheet", "entries[0].text=a&_rows:entries=" + "0,".repeat(900_000)))
                .contains("value=\"a\"");
        assertThat(post("sheet", repeated("entries[%d].text=too+long", 1000))).contains("Entries, Row 1000, Text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"l[%d].qty=x", "l[%1$d].shop=%1$d"})
    void eightPostsOfManyRowsWithALongListAreAnsweredAtOnce(String row) {
        List<CompletableFuture<String>> answers = IntStream.range(0, 8)
                .mapToObj(i -> send("order", repeated(row, 990), "en"))
                .toList();

        assertThat(answers)
                .allSatisfy(answer -> assertThat(answer.join().length()).isBetween(100_000, 20_000_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"title", "text", "price", "due", "day"})
    void aTextOfNearlyTwoMillionQuotesIsAnswered(String field) {
        String answer = post("note", field + "=" + "\"".repeat(1_900_000));

        assertThat(StringUtils.countOccurrencesOf(answer, "&quot;")).isEqualTo(field.equals("day") ? 0 : 1_900_000);
    }

    @Test
    void anInventedLocaleRetainsNoMoreThanInPlainSpring() {
        String body = "title=much+too+long&price=x&due=x";
        retained("note", body, "AA");
        retained("plain", "title=", "AB");

        long plain = retained("plain", "title=", "AC");
        long ours = retained("note", body, "AD");

        assertThat(ours)
                .as("bytes for each locale, beside %d in plain Spring", plain)
                .isLessThan(plain + 1024);
    }

    private static long retained(String form, String body, String series) {
        long before = heap();
        IntStream.range(0, 300)
                .forEach(i -> send(form, body, "en-US-v" + series + (1000 + i)).join());
        return (heap() - before) / 300;
    }

    private static long heap() {
        return Long.parseLong(
                CLIENT.sendAsync(HttpRequest.newBuilder(URLS.get("heap")).build(), HttpResponse.BodyHandlers.ofString())
                        .join()
                        .body());
    }

    private static String repeated(String parameter, int count) {
        return IntStream.range(0, count).mapToObj(parameter::formatted).collect(Collectors.joining("&"));
    }

    private static String post(String form, String body) {
        return send(form, body, "en").join();
    }

    private static CompletableFuture<String> send(String form, String body, String language) {
        HttpRequest request = HttpRequest.newBuilder(URLS.get(form))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("Accept-Language", language)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString()).thenApply(response -> {
            assertThat(response.statusCode()).isEqualTo(200);
            return response.body();
        });
    }
}
