package io.crispyforms.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crispyforms.files.Papers.Paper;
import io.crispyforms.files.Papers.Part;
import io.crispyforms.form.CrispyFile;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.validation.FieldError;
import org.springframework.web.multipart.MultipartFile;

/** Files as a browser without JavaScript posts them, and as a forged request does. */
class FormFileTest {

    private final TestApp app = TestApp.shared();
    private final List<String> saved = new ArrayList<>();
    private final FormEndpoint<Paper> form = Papers.endpoint(app, saved);

    private static MockMultipartFile file(String field, String name, String content) {
        return new MockMultipartFile(field, name, null, content.getBytes(StandardCharsets.UTF_8));
    }

    private static Document post(TestApp app, FormEndpoint<?> form, Submission values, MockMultipartFile... files) {
        var request = MockMvcRequestBuilders.multipart(form.path());
        Stream.of(files).forEach(request::file);
        return app.parse(request.params(values.parameters()));
    }

    private Document post(Submission values, MockMultipartFile... files) {
        return post(app, form, values, files);
    }

    private List<String> errors() {
        return form.result().getFieldErrors().stream()
                .map(error -> error.getField() + " " + error.getCode())
                .toList();
    }

    private void load() {
        form.preload(() -> new Paper(
                "Notes",
                Papers.OLD,
                List.of(Papers.TERMS, Papers.TERMS),
                List.of(new Part(null, Papers.OLD), new Part("b", Papers.TERMS))));
    }

    @Test
    void newFilesOutliveRejectedPostsAndLeaveTheStoreOnceAccepted() {
        Document page = post(
                Submission.of(form.get()),
                file("file", "a.pdf", "A"),
                file("extras", "b.txt", "B"),
                file("parts[5].scan", "c.txt", "C"));
        assertThat(page.select(".crispy-file-name").eachText()).containsExactly("a.pdf", "b.txt", "c.txt");
        assertThat(page.select("[name=file][required]")).isEmpty();

        Submission last = Submission.of(post(Submission.of(page), file("extras", "d.txt", "D")))
                .set("title", "Notes");
        Document again = form.post(last);
        assertThat(saved).containsExactly("a.pdf=A", "b.txt=B", "d.txt=D", "c.txt=C");

        // That answer showed the form again, so its tokens must still work.
        form.template("Done").post(Submission.of(again));
        assertThat(errors()).isEmpty();
        form.post(last);
        assertThat(errors()).containsExactly("file fileLost", "extras fileLost", "parts[0].scan fileLost");
    }

    @Test
    void storedFilesShowAndStayUntouched() {
        Paper loaded = new Paper("Notes", Papers.OLD, List.of(Papers.TERMS), List.of(new Part(null, Papers.OLD)));
        Document page = form.preload(() -> loaded).get();

        assertThat(page.select("#div_form_file .crispy-file :is(img[src], a[href])").stream()
                        .map(one -> one.attr("src") + one.attr("href")))
                .containsExactly(Papers.OLD.url(), Papers.OLD.url());
        assertThat(page.select("#div_form_extras img, [type=file][required]")).isEmpty();
        post(Submission.of(page), file("file", "", ""));
        assertThat(form.bound()).isSameAs(loaded);
    }

    @Test
    void aStoredFileIsReplacedOrRemovedAlsoInAMovedRow() {
        load();
        Document page = form.get();

        post(
                Submission.of(page)
                        .set("_rows:parts", "1,0")
                        .set(
                                "_drop:extras",
                                page.select("[name=_drop:extras]").get(1).val())
                        .set(
                                "_drop:parts[0].scan",
                                page.select("[name='_drop:parts[0].scan']").val()),
                file("file", "new.png", "N"),
                file("extras", "e.txt", "E"));

        assertThat(errors()).isEmpty();
        assertThat(saved)
                .containsExactly(
                        "new.png=N", "terms.pdf", "terms.pdf removed", "e.txt=E", "terms.pdf", "old.png removed");
        assertThat(form.bound().file().replaced()).isSameAs(Papers.OLD);
    }

    @Test
    void constraintsSeeTheFilesThatWillBeThereAfterwards() {
        load();
        Document page = form.get();

        Document rejected = post(
                Submission.of(page)
                        .set("_drop:file", page.select("[name=_drop:file]").val()),
                file("extras", "e.txt", "E"));
        assertThat(errors()).containsExactlyInAnyOrder("file NotNull", "extras Size");
        assertThat(rejected.select("#form_file-errors").text()).isEqualTo("Choose a file.");
        assertThat(rejected.select("[name=_drop:file][checked]")).hasSize(1);

        post(Submission.of(rejected)
                .remove("_drop:file")
                .set("_drop:extras", rejected.select("[name=_file:extras]").val()));
        assertThat(saved).containsExactly("old.png", "terms.pdf", "terms.pdf", "old.png", "terms.pdf");
    }

    @ParameterizedTest
    @CsvSource({
        "a.PDF,, 5120,",
        "a.pdf,, 5121, fileSize",
        "a.jpg, image/jpeg, 1,",
        "noending, image/png, 1,",
        "a.exe, image/png, 1, fileType",
        "a.png, text/html, 1, fileType",
        "a.pdf.txt, application/pdf, 1, fileType",
        "a.html, image/png, 1, fileType",
        "a, ?, 1, fileType"
    })
    void sizeAndTypeAreChecked(String name, String type, int size, String code) {
        Document page =
                post(Submission.of("title", "Notes"), new MockMultipartFile("file", name, type, new byte[size]));

        assertThat(errors()).isEqualTo(code == null ? List.of() : List.of("file " + code));
        assertThat(page.select("#form_file-errors").text())
                .matches(code == null ? "" : name + ".*(at most 5 KB\\.|\\.pdf, image/\\*)");
    }

    @ParameterizedTest
    @CsvSource({
        "../../etc/x.pdf, x.pdf",
        "C:\\a\\b.pdf, b.pdf",
        "<img src=x>{0}'.pdf, <img src=x>{0}'.pdf",
        "a\u202Egnp.pdf, agnp.pdf"
    })
    void aNameIsOnlyText(String sent, String shown) {
        Document page = post(Submission.of(), file("file", sent, "A"));

        assertThat(page.select(".crispy-file-name").text())
                .isEqualTo(shown)
                .isEqualTo(form.bound().file().upload().getOriginalFilename());
    }

    @Test
    void aTokenCountsOnlyForItsOwnField() {
        String token = post(Submission.of(), file("extras", "a.pdf", "A"))
                .select("[name=_file:extras]")
                .val();
        assertThat(token).matches("[0-9a-f]{48}");

        for (String forged : List.of(token, "../" + token, "0".repeat(48))) {
            form.post("title", "Notes", "_file:file", forged);
            assertThat(errors()).containsExactly("file fileLost");
        }
    }

    @Test
    void aNameWithoutItsFileIsNotTakenForNoFile() {
        load();

        form.post("file", "a.pdf");

        assertThat(errors()).containsExactly("file typeMismatch");
    }

    @Test
    void aFieldThatIsNotShownCarriesItsFiles() {
        Document page = post(Submission.of(), file("file", "a.pdf", "A"));
        form.helper(FormHelper.create()
                .layout(Layouts.field("title"), Layouts.field("file").hidden()));

        form.post(Submission.of(form.post(Submission.of(page))).set("title", "Notes"));

        assertThat(saved).containsExactly("a.pdf=A");
    }

    @Test
    void aFullStoreIsAFieldError() {
        try (TestApp small = TestApp.start("crispy.uploads.max-total-size=3B", "logging.level.io.crispyforms=off")) {
            Document page = post(
                    small,
                    Papers.endpoint(small, saved),
                    Submission.of(),
                    file("file", "a.pdf", "AA"),
                    file("extras", "b.txt", "BB"));

            assertThat(page.select(".crispy-file-name").eachText()).containsExactly("a.pdf");
            assertThat(page.select("#form_extras-errors").text()).startsWith("b.txt cannot be stored");
        }
    }

    @CrispyForm
    record Plain(
            @NotBlank String title,
            @CrispyFile(maxSize = "2B") MultipartFile photo,
            byte[] logo) {}

    @Test
    void aPlainFileIsNamedAndAskedForAgain() {
        FormEndpoint<Plain> plain = app.mount(new FormEndpoint<Plain>() {});

        Document page = post(app, plain, Submission.of(), file("photo", "me.png", "A"), file("logo", "logo.png", "B"));
        assertThat(page.select(".crispy-file-again").eachText())
                .containsExactly(
                        "Choose again, since it was not kept: me.png", "Choose again, since it was not kept: logo.png");

        page = post(app, plain, Submission.of("title", "T"), file("photo", "me.png", "AAA"));
        assertThat(page.select("#form_photo-errors").text())
                .isEqualTo("me.png is too large. Choose a file of at most 2 B.");
        assertThat(plain.bound().photo()).isNull();
    }

    record WrongSize(@CrispyFile(maxSize = "1.5MB") FormFile file) {}

    record WrongType(@CrispyFile(accept = "pdf") FormFile file) {}

    record NoFile(@CrispyFile String file) {}

    record Unannotated(FormFile file) {}

    @Test
    void aMistakeInTheClassIsNamed() {
        assertThatThrownBy(() -> app.render(new WrongSize(null))).hasMessageContainingAll("1.5MB", "500KB");
        assertThatThrownBy(() -> app.render(new WrongType(null))).hasMessageContainingAll("'pdf'", "\".pdf\"");
        assertThatThrownBy(() -> app.render(new NoFile(null))).hasMessageContaining("holds no file");
        assertThatThrownBy(() -> app.render(new Unannotated(null))).hasMessageContaining("Annotate the class");
    }

    record Scan(String note, FormFile file) {}

    @CrispyForm
    record Folder(
            @NotBlank String title,
            Map<String, @NotNull FormFile> byName,
            @NotNull Scan scan) {}

    @Test
    void aRemovedFileCountsAsNoneInAMapAndInANewObject() {
        FormEndpoint<Folder> folder =
                app.mount(new FormEndpoint<Folder>() {}).preload(() -> new Folder(null, Map.of("a", Papers.OLD), null));
        Document page = post(app, folder, Submission.of(folder.get()), file("scan.file", "s.txt", "S"));
        Submission removing = Submission.of(page).set("title", "T");
        page.select("[name^=_drop:]").forEach(box -> removing.set(box.attr("name"), box.val()));

        folder.post(removing);

        assertThat(folder.result().getFieldErrors())
                .extracting(FieldError::getField)
                .containsExactlyInAnyOrder("byName[a]", "scan");
    }
}
