package io.crispyforms.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.crispyforms.release.StoredForms.BookingController;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.mock.web.MockHttpSession;

/** A release rejects a post and redirects. The session is stored, and today's library shows the page. */
class StoredSessionTest {

    private static TestApp app;

    @BeforeAll
    static void start() {
        app = BookingController.start();
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static Document followRedirect(Release release) throws IOException, ClassNotFoundException {
        MockHttpSession session = new MockHttpSession();
        try (var in = new ObjectInputStream(Files.newInputStream(release.file(StoredForms.sessionFile())))) {
            session.deserializeState((Serializable) in.readObject());
        }
        Document page = app.parse(get("/booking").session(session));
        page.select("template").remove();
        return page;
    }

    /** Each invalid control, with the text that describes it. */
    private static List<String> fieldErrors(Document page) {
        return page.select("input[aria-invalid=true]").stream()
                .map(input -> input.attr("name") + ": "
                        + page.getElementById(input.attr("aria-describedby")).text())
                .toList();
    }

    private static List<String> values(Element page, String... names) {
        var parameters = Submission.of(page).parameters();
        return List.of(names).stream().map(parameters::getFirst).toList();
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void conversionErrorsAndViolationsStandAtTheirFields(Release release) throws Exception {
        assertThat(fieldErrors(followRedirect(release)))
                .containsExactly(
                        "name: Use at most 5 characters.",
                        "guests: Enter a whole number.",
                        "rooms[0].beds: Enter 1 or more.",
                        "rooms[1].beds: Enter a whole number.",
                        "pets[1].name: Use at most 3 characters.");
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void globalErrorsAndWhatConstructorsRefusedAreInTheSummaries(Release release) throws Exception {
        Document page = followRedirect(release);

        assertThat(page.select("#b [data-crispy-errors]").text())
                .contains("The house is full.", "The stay ends before it starts.");
        assertThat(page.select("#t [data-crispy-errors]").text()).contains("The accounts are the same.");
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void theInputIsShownAsItWasTyped(Release release) throws Exception {
        Document page = followRedirect(release);

        assertThat(values(page, "name", "guests", "budget", "floors.low", "floors.high"))
                .containsExactly("Augusta", "many", "1200.5", "2", "4");
        assertThat(values(page, "stay.from", "stay.to", "from", "to"))
                .containsExactly("2024-05-09", "2024-05-01", "savings", "savings");
        assertThat(page.select("input[name^=pets]").eachAttr("value")).startsWith("Tom", "Felix", "Rex");
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void movedRowsKeepTheirOrderAndStillSayWhereTheyWereLoaded(Release release) throws Exception {
        Document page = followRedirect(release);

        assertThat(page.select("input[name^=rooms]").eachAttr("value"))
                .startsWith("cellar", "0", "attic", "two", "barn", "2");
        assertThat(values(page, "_keep:rooms[0]", "_keep:rooms[1]", "_keep:rooms[2]"))
                .map(marker -> marker.replaceAll(":\\p{XDigit}+", ""))
                .containsExactly("2 0", "0 1", "1 2");
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void everyKindOfFlashMessageShowsAtItsLevel(Release release) throws Exception {
        Element messages = followRedirect(release).getElementById("messages");
        messages.select("button").remove();

        assertThat(List.of("success", "info", "warning", "danger"))
                .map(level -> messages.select(".alert-" + level).text())
                .containsExactly("Plain <text>", "Row 7", "Sorry, Grace", "Not booked");
        assertThat(messages.select(".alert-danger b").text()).isEqualTo("Not");
    }
}
