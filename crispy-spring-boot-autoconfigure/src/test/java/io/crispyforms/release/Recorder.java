package io.crispyforms.release;

import static io.crispyforms.layout.Layouts.field;
import static io.crispyforms.layout.Layouts.modal;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import io.crispyforms.layout.FormHelper;
import io.crispyforms.release.StoredForms.BookingController;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import org.openqa.selenium.By;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.web.servlet.FlashMap;

/** Writes the data that this package's tests read. {@code .ci/record-release} runs it on a released library. */
public final class Recorder {

    private final Path folder;

    private Recorder(Path folder) {
        this.folder = folder;
    }

    /** The arguments are "session" or "everything", and the folder to write to. */
    public static void main(String[] args) {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        Recorder recorder = new Recorder(Path.of(args[1]));
        try {
            recorder.session();
            if (args[0].equals("everything")) {
                recorder.rows();
                recorder.values();
                recorder.pages();
            }
        } catch (IOException | RuntimeException e) {
            e.printStackTrace();
            System.exit(1);
        }
        System.exit(0); // The shared application would run on.
    }

    private void session() throws IOException {
        MockHttpSession session = new MockHttpSession();
        try (TestApp app = BookingController.start()) {
            Submission typed = Submission.of(app.parse(get("/booking")).selectFirst("#b"))
                    .set("name", "Augusta")
                    .set("guests", "many")
                    .set("budget", "1200.5")
                    .set("floors.low", "2")
                    .set("floors.high", "4")
                    .set("stay.from", "2024-05-09")
                    .set("stay.to", "2024-05-01")
                    .set("_rows:rooms", "2,0,1")
                    .set("rooms[2].beds", "0")
                    .set("rooms[0].beds", "two")
                    .set("pets[0].name", "Tom")
                    .set("pets[1].name", "Felix")
                    .set("pets[2].name", "Rex")
                    .set("from", "savings")
                    .set("to", "savings");
            app.html(post("/booking").params(typed.parameters()).session(session));
        }
        Map<?, ?> attributes = (Map<?, ?>) session.serializeState();
        for (Object attribute : attributes.values()) {
            if (attribute instanceof List<?> flashMaps) {
                flashMaps.forEach(map -> ((FlashMap) map).setExpirationTime(-1)); // Or it would last three minutes.
            }
        }
        try (var out = new ObjectOutputStream(Files.newOutputStream(folder.resolve(StoredForms.sessionFile())))) {
            out.writeObject(attributes);
        }
    }

    private void rows() throws IOException {
        String url = StoredForms.carts().url();
        Headless.open(url);
        moveLastRowsToTheTop();
        saveParameters("moved-rows");

        type("items[2].name", " "); // The browser takes it, and the server does not.
        Headless.clickAndLoad(By.cssSelector("[type=submit]"));
        type("items[0].name", "C");
        saveParameters("moved-rows-after-rejection");

        Headless.open(url);
        List.of("items[1].name", "lines[0].name", "lines[1].name", "lines[2].name", "lines[3].name")
                .forEach(name -> clickInRow(name, "[data-crispy-remove]"));
        saveParameters("removed-rows");

        Headless.open(url, 1200, false);
        Headless.driver().executeScript("""
                ['_remove:items[0]', '_remove:lines[1]'].forEach(name => document.getElementsByName(name)[0].checked = true)""");
        saveParameters("removed-rows-without-script");
    }

    private void values() throws IOException {
        Headless.open(StoredForms.exacts().url());
        saveParameters("exact-values");

        Headless.open(StoredForms.boxes().url());
        Headless.driver().executeScript("""
                document.querySelectorAll(':checked:not([name=terms])').forEach(box => box.checked = box.selected = false)""");
        saveParameters("unticked-boxes");
    }

    private void pages() throws IOException {
        for (String pack : List.of("bootstrap3", "bootstrap5")) {
            String path = StoredForms.searches()
                    .pack(pack)
                    .helper(FormHelper.create().layout(field("age"), field("tags"), modal("Who", "name")))
                    .path();
            Files.writeString(
                    folder.resolve("page-" + pack + ".html"),
                    TestApp.shared().html(post(path).param("name", "")) + "\n");
        }
    }

    private static void moveLastRowsToTheTop() {
        for (String name : List.of("items[2].name", "items[2].name", "lines[2].name", "lines[2].name")) {
            clickInRow(name, "[data-crispy-up]");
        }
    }

    private static void clickInRow(String control, String button) {
        Headless.driver().executeScript("""
                document.getElementsByName(arguments[0])[0].closest('[data-crispy-row]').querySelector(arguments[1]).click()""", control, button);
    }

    private static void type(String control, String text) {
        Headless.driver()
                .executeScript("document.getElementsByName(arguments[0])[0].value = arguments[1]", control, text);
    }

    /** What the browser would post now, a parameter to a line. */
    private void saveParameters(String name) throws IOException {
        Object lines = Headless.driver().executeScript("""
                return [...new FormData(document.forms[0])].map(pair => pair.join('=') + '\\n').join('')""");
        Files.writeString(folder.resolve(name + ".txt"), (String) lines);
    }
}
