package io.crispyforms.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Postgres;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An upload that is larger than the heap, in a JVM of its own. */
class LargeUploadTest {

    private static final int MEGABYTES = 200;

    @CrispyForm
    record Film(@NotBlank String title, FormFile file) {}

    @ParameterizedTest
    @ValueSource(strings = {"directory", "postgres"})
    void twoHundredMegabytesPassThroughAHeapOf128(String store) throws Exception {
        if (store.equals("postgres")) {
            Postgres.url();
        }
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeUploadTest.class.getName(),
                        store)
                .redirectErrorStream(true)
                .start();

        assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("read " + MEGABYTES * 1024 * 1024);
    }

    /** Posts the file with a mistake, and then its token without one. */
    public static void main(String[] arguments) throws Exception {
        try (TestApp app = UploadStoreTest.start(
                arguments[0],
                "spring.servlet.multipart.max-file-size=1GB",
                "spring.servlet.multipart.max-request-size=1GB")) {
            FormEndpoint<Film> form = app.mount(new FormEndpoint<Film>() {});
            List<byte[]> body = new ArrayList<>(Collections.nCopies(MEGABYTES, new byte[1024 * 1024]));
            body.add(
                    0,
                    "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"film.bin\"\r\n\r\n"
                            .getBytes(StandardCharsets.UTF_8));
            body.add("\r\n--b--\r\n".getBytes(StandardCharsets.UTF_8));
            String page = HttpClient.newBuilder()
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build()
                    .send(
                            HttpRequest.newBuilder(URI.create(form.url()))
                                    .version(HttpClient.Version.HTTP_1_1)
                                    .header("Content-Type", "multipart/form-data; boundary=b")
                                    .POST(HttpRequest.BodyPublishers.ofByteArrays(body))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString())
                    .body();

            form.template("")
                    .afterBinding(result -> System.out.println("read "
                            + Assertions.assertDoesNotThrow(() -> ((Film) result.getTarget())
                                    .file()
                                    .upload()
                                    .getInputStream()
                                    .transferTo(OutputStream.nullOutputStream()))))
                    .post(Submission.of(Jsoup.parse(page)).set("title", "Film"));
        }
    }
}
