package io.crispyforms.files;

import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.control;
import static io.crispyforms.support.Browser.each;
import static io.crispyforms.support.Browser.run;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.files.Papers.Paper;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.Axe;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Packs;
import io.crispyforms.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import lombok.Data;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatus;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;

/** Files as a visitor chooses, drops and cancels them. */
class FileBrowserTest {

    @TempDir
    Path folder;

    private final List<String> saved = new CopyOnWriteArrayList<>();
    private final FormEndpoint<Paper> form = Papers.endpoint(TestApp.shared(), saved);
    private volatile CountDownLatch uploadsMayEnd = new CountDownLatch(0);
    private volatile boolean uploadsFail;
    private volatile String submittedAs;

    @BeforeEach
    void watchRequests() {
        form.initBinder(binder -> {
            HttpServletRequest request =
                    ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
            String live = request.getHeader("Crispy-Live");
            submittedAs = live == null ? request.getContentType() : submittedAs;
            if (live != null && live.contains("ask=upload")) {
                Assertions.assertDoesNotThrow(() -> uploadsMayEnd.await(30, TimeUnit.SECONDS));
                if (uploadsFail) {
                    throw new ResponseStatusException(HttpStatus.BAD_GATEWAY);
                }
            }
        });
    }

    private void choose(String field, String name, String content) throws IOException {
        control(field).sendKeys(Files.writeString(folder.resolve(name), content).toString());
    }

    private static void awaitTokens(int count) {
        Headless.await(() -> each("[name^='_file:']", "value").size() == count);
    }

    @Packs
    void filesGoAheadAndTheSubmitIsNotMultipart(String pack) throws IOException {
        Headless.open(form.pack(pack)
                .preload(() -> new Paper(null, Papers.TERMS, List.of(Papers.TERMS), List.of()))
                .url());

        choose("file", "first.pdf", "1");
        choose("file", "a.pdf", "A");
        choose("file", "big.pdf", "B".repeat(6000));
        click("[data-crispy-add]");
        choose("parts[1].scan", "c.txt", "C");
        run("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File(['D'], 'dropped.txt'));
                document.getElementById('div_form_extras').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));""");
        awaitTokens(3);
        assertThat(each(".crispy-file-error", "textContent"))
                .containsExactly("big.pdf is too large. Choose a file of at most 5 KB.");
        assertThat(Axe.violations()).isEmpty();
        Headless.screenshot("files-" + pack);

        type("title", " ");
        Headless.clickAndLoad(Browser.SUBMIT);
        assertThat(each(".crispy-file-name", "textContent"))
                .containsExactly("terms.pdf", "a.pdf", "terms.pdf", "dropped.txt", "c.txt");
        assertThat(Axe.violations()).isEmpty();
        Headless.screenshot("files-rejected-" + pack);
        type("title", "Notes");
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(saved).containsExactly("a.pdf=A", "terms.pdf", "dropped.txt=D", "c.txt=C");
        assertThat(submittedAs).isEqualTo("application/x-www-form-urlencoded");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSubmitWaitsForAnUploadButNotForOneThatWasCancelled(boolean async) throws IOException {
        uploadsMayEnd = new CountDownLatch(1);
        Headless.open(form.helper(FormHelper.create().async(async)).url());
        type("title", "Notes");
        choose("file", "a.pdf", "A");
        choose("extras", "b.txt", "B");
        assertThat(each("progress", "ariaLabel")).containsExactly("a.pdf", "b.txt");

        click("#div_form_extras .crispy-file button");
        click("[type=submit]");
        Headless.await(() ->
                each("[role=status]", "textContent").contains("The form will be sent when the upload has finished."));
        assertThat(form.bound()).isNull();
        uploadsMayEnd.countDown();
        Headless.await(() -> !saved.isEmpty());

        assertThat(saved).containsExactly("a.pdf=A");
    }

    @Test
    void aFileThatCannotGoAheadGoesWithTheForm() throws IOException {
        uploadsFail = true;
        Headless.open(form.url());
        type("title", "Notes");

        choose("file", "a.pdf", "A");
        choose("extras", "b.txt", "B");
        Headless.await(() -> each("progress", "id").isEmpty());
        uploadsFail = false;
        choose("extras", "c.txt", "C");
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(saved).containsExactlyInAnyOrder("a.pdf=A", "b.txt=B", "c.txt=C");
    }

    @Test
    void theServersOwnLimitAndTheTypeAreCheckedBeforeSending() throws IOException {
        Headless.open(form.url());

        choose("extras", "big.txt", "B".repeat(1024 * 1024 + 1));
        choose("file", "a.txt", "A");

        assertThat(each(".crispy-file-error", "textContent"))
                .containsExactly(
                        "a.txt is not of an accepted type. Choose one of these: .pdf, image/*",
                        "big.txt is too large. Choose a file of at most 1 MB.");
        assertThat(each("[type=file]", "value")).containsOnly("");
    }

    @Test
    void withoutTheScriptAFileOutlivesARejectedPost() throws IOException {
        Headless.open(form.url(), 375, false);
        type("title", " ");
        choose("file", "a.pdf", "A");
        choose("extras", "b.txt", "B");
        Headless.clickAndLoad(Browser.SUBMIT);
        Headless.screenshot("files-no-script");

        type("title", "Notes");
        control("_drop:extras").click();
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(saved).containsExactly("a.pdf=A");
    }

    @Test
    void anUploadIsStillThereAfterBack() throws IOException {
        var driver = Headless.open(
                form.helper(FormHelper.create().layout("title", "file")).url());
        run(
                "addEventListener('unload', () => {}); navigator.locks.request('keeps the page out of the cache', () => new Promise(() => {}))");
        type("title", "Notes");
        choose("file", "a.pdf", "A");
        awaitTokens(1);

        driver.get(TestApp.shared().url(TestApp.shared().serve("Elsewhere", Map.of())));
        driver.navigate().back();
        awaitTokens(1);
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(saved).containsExactly("a.pdf=A");
    }

    @CrispyForm
    @Data
    public static class Kept {
        @NotBlank
        private String title;

        private MultipartFile file;
    }

    @Test
    void aBeanThatLivesOnDoesNotKeepAPlainFileOfAnEarlierRequest() throws IOException {
        Kept kept = new Kept();
        Headless.open(TestApp.shared()
                .mount(new FormEndpoint<Kept>() {})
                .preload(() -> kept)
                .url());
        type("title", " ");
        choose("file", "a.pdf", "A");
        Headless.clickAndLoad(Browser.SUBMIT);
        assertThat(kept.getFile()).isNotNull();

        type("title", "Notes");
        Headless.clickAndLoad(Browser.SUBMIT);

        assertThat(kept.getFile()).isNull();
    }
}
