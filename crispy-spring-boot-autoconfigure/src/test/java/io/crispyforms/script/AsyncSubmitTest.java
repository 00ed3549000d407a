package io.crispyforms.script;

import static io.crispyforms.layout.Layouts.field;
import static io.crispyforms.layout.Layouts.formActions;
import static io.crispyforms.layout.Layouts.modal;
import static io.crispyforms.layout.Layouts.submit;
import static io.crispyforms.support.Browser.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.formset.SignupController;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.multipart.MultipartFile;

class AsyncSubmitTest {

    private static final FormHelper ASYNC = FormHelper.create().async();
    private static final String FAILED =
            "The form could not be sent. What you entered is still here; please try again.";

    private final TestApp app = SignupController.app();

    /** These names hide properties of a form element. */
    @CrispyForm
    record Note(
            @CrispyField(widget = Widget.TEXTAREA) String text,
            String action,
            String method,
            String matches,
            String contains) {}

    private FormEndpoint<Note> notes(FormHelper helper) {
        return app.mount(new FormEndpoint<Note>() {}).helper(helper);
    }

    private static void sendAndAwait(int events) {
        click("[type=submit]");
        Headless.await(() -> events().size() == events);
    }

    private static void open(String url) {
        Headless.open(url);
        listen("swapped", "failed", "sent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap5"})
    void errorsAreSwappedInAndARedirectIsFollowedWithItsFlashAttributes(String pack) {
        FormEndpoint<SignupController.Signup> signup = app.mount(new FormEndpoint<SignupController.Signup>() {})
                .pack(pack)
                .helper(ASYNC.novalidate(true));
        open(signup.url());
        type("email", "nobody");
        sendAndAwait(1);
        assertThat(events()).containsExactly("swapped");
        assertThat(focused()).startsWith("Please correct these errors.");
        press(Keys.TAB, Keys.ENTER);
        assertThat(focused()).isEqualTo("email");
        click("[data-crispy-add]");
        assertThat(focused()).isEqualTo("tags[1]");

        open(app.url("/signup"));
        type("email", "ada@example.org");
        Headless.clickAndLoad(SUBMIT);
        assertThat(Headless.driver().getCurrentUrl()).isEqualTo(app.url("/welcome"));
        assertThat(find("h1").getText()).isEqualTo("Welcome, ada@example.org");
        assertThat(Headless.consoleErrors()).isEmpty();
    }

    @Test
    void itSendsWhatTheBrowserWouldAndLeavesTheFocusWhereItWas() {
        AtomicReference<String> posted = new AtomicReference<>();
        FormEndpoint<Note> notes = notes(ASYNC.append(formActions(submit("save", "Save"), submit("draft", "Draft"))))
                .afterBinding(errors -> {
                    HttpServletRequest request =
                            ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
                    posted.set(request.getParameter("text") + "|" + request.getParameter("save") + "|"
                            + request.getParameter("draft"));
                });
        open(notes.url());
        type("text", "a&b\nü");
        click("[name=draft]");
        Headless.await(() -> events().size() == 1);
        assertThat(posted).hasValue("a&b\r\nü|null|Draft");

        control("method").sendKeys("x", Keys.ENTER);
        Headless.await(() -> events().size() == 2);
        assertThat(events()).containsExactly("swapped", "swapped");
        assertThat(notes.bound().method()).isEqualTo("x");
        assertThat(focused()).isEqualTo("method");
        assertThat(Headless.consoleErrors()).isEmpty();
    }

    record Attachment(@NotBlank String caption, MultipartFile file) {}

    @CrispyForm
    record Letter(String password, MultipartFile cover, List<@Valid Attachment> attachments) {}

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap5"})
    void filesAndPasswordsOutliveARejectionAndStayWithTheirRows(String pack, @TempDir Path folder) throws IOException {
        // The server deletes an upload when the request ends.
        List<Long> sizes = new CopyOnWriteArrayList<>();
        FormEndpoint<Letter> letters = app.mount(new FormEndpoint<Letter>() {})
                .pack(pack)
                .helper(ASYNC)
                .afterBinding(errors -> ((Letter) errors.getTarget())
                        .attachments()
                        .forEach(row -> sizes.add(row.file().getSize())));
        open(letters.url());
        type("password", "secret");
        click("[data-crispy-add]");
        click("[data-crispy-add]");
        control("cover")
                .sendKeys(Files.writeString(folder.resolve("cover.txt"), "c").toString());
        control("attachments[1].file")
                .sendKeys(Files.writeString(folder.resolve("one.txt"), "1").toString());
        control("attachments[2].file")
                .sendKeys(Files.writeString(folder.resolve("two.txt"), "22").toString());
        type("attachments[1].caption", "One");
        click("#form_attachments_2 [data-crispy-up]");
        sendAndAwait(1);
        type("attachments[0].caption", "Two");
        sendAndAwait(2);

        assertThat(letters.result().getAllErrors()).isEmpty();
        assertThat(letters.bound().password()).isEqualTo("secret");
        assertThat(letters.bound().cover().getOriginalFilename()).isEqualTo("cover.txt");
        assertThat(letters.bound().attachments().stream()
                        .map(row -> row.caption() + " " + row.file().getOriginalFilename()))
                .containsExactly("Two two.txt", "One one.txt");
        assertThat(sizes).containsExactly(2L, 1L, 2L, 1L);
        assertThat(each("[type=file], [type=password]", "value")).containsOnly("");
    }

    @Test
    void aFormIsNotSentAgainWhileItIsOnItsWay() {
        CompletableFuture<Void> answer = new CompletableFuture<>();
        AtomicInteger posts = new AtomicInteger();
        open(notes(ASYNC)
                .afterBinding(errors -> {
                    posts.incrementAndGet();
                    answer.join();
                })
                .url());
        try {
            click("[type=submit]");
            click("[type=submit]");
            control("action").sendKeys(Keys.ENTER);
            assertThat(each("form", "ariaBusy")).containsExactly("true");
        } finally {
            answer.complete(null);
        }
        Headless.await(() -> events().size() == 1);

        assertThat(posts).hasValue(1);
        assertThat(each("form", "ariaBusy")).containsExactly("null");
    }

    @Test
    void aStoppedServerIsReportedOnceAndTheInputStays() {
        try (TestApp doomed = TestApp.start()) {
            FormEndpoint<Note> notes =
                    doomed.mount(new FormEndpoint<Note>() {}).template("""
                    <!DOCTYPE html><html><head><link rel="icon" href="data:,"><crispy:bootstrap_css/></head><body>
                    <crispy:form model="form" helper="${helper}" pack="bootstrap3"/>
                    <crispy:form model="form" helper="${helper.idPrefix('five')}" pack="bootstrap5"/>
                    <crispy:bootstrap_javascript/></body></html>""").helper(ASYNC.layout("text"));
            open(notes.url());
        }
        for (String form : List.of("[data-crispy-async=form] ", "[data-crispy-async=five] ")) {
            run("window.events = []");
            find(form + "textarea").sendKeys("typed");
            for (int attempt = 1; attempt <= 2; attempt++) {
                int failures = attempt;
                click(form + "[type=submit]");
                Headless.await(() -> events().size() == failures);
            }

            assertThat(events()).containsOnly("failed");
            assertThat(each(form + "[role=alert]", "innerText")).containsExactly(FAILED);
            assertThat(focused()).isEqualTo(FAILED);
            assertThat(each(form + "textarea", "value")).containsExactly("typed");
        }
    }

    @Test
    void anErrorPageDoesNotReplaceTheInputEvenIfItHoldsTheForm() {
        open(notes(ASYNC.action("/broken")).url());
        type("text", "typed");
        sendAndAwait(1);

        assertThat(focused()).isEqualTo(FAILED);
        assertThat(each("textarea", "value")).containsExactly("typed");
    }

    @Test
    void aPostWithoutItsTokenFails() {
        FormEndpoint<Note> notes = notes(ASYNC.disableCsrf(true));
        open(notes.url());
        sendAndAwait(1);

        assertThat(events()).containsExactly("failed");
        assertThat(notes.bound()).isNull();
    }

    @Test
    void aFragmentReplacesTheFormAndAPageReplacesThePage() {
        open(notes(ASYNC.action("/thanks")).url());
        sendAndAwait(1);
        assertThat(focused()).isEqualTo("Thank you.");
        assertThat(each("h1, form", "innerText")).containsExactly("Form");

        open(notes(ASYNC.action("/thanks/page")).url());
        sendAndAwait(1);
        assertThat(events()).containsExactly("sent");
        assertThat(each("h1, form", "innerText")).containsExactly("Thank you.");
        assertThat(Headless.driver().getTitle()).isEqualTo("Welcome");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap5"})
    void aFormSentFromItsModalLeavesNoBackdrop(String pack) {
        open(notes(ASYNC.layout(modal("More", field("action"), submit("save", "Save"))))
                .pack(pack)
                .url());
        click("[data-toggle=modal], [data-bs-toggle=modal]");
        Headless.await(() -> (Boolean) run("return !!document.activeElement.closest('.modal')"));
        sendAndAwait(1);

        Headless.await(() -> each(".modal-backdrop, .modal-open", "id").isEmpty());
        assertThat(Headless.consoleErrors()).isEmpty();
    }

    @Test
    void anAnswerWithNoHtmlLeavesTheFormAndReachesListeners() {
        open(app.mount(new FormEndpoint<SignupController.Signup>() {})
                .helper(ASYNC.action("/signup/json"))
                .url());
        run("document.addEventListener('crispy:sent', event => { window.answered = event.detail.response.status; })");
        type("email", "ada@example.org");
        sendAndAwait(1);
        sendAndAwait(2);

        assertThat(run("return answered")).isEqualTo(204L);
        assertThat(each("[name=email]", "value")).containsExactly("ada@example.org");
    }

    @Test
    void aButtonWithATargetSubmitsAsUsual() {
        open(notes(ASYNC.action("/thanks").append(submit("export", "Export").attr("formtarget", "_self")))
                .url());
        Headless.clickAndLoad(SUBMIT);

        assertThat(Headless.driver().getCurrentUrl()).isEqualTo(app.url("/thanks"));
    }

    @Test
    void withoutScriptsTheFormIsSentAsUsual() {
        Headless.open(app.url("/signup"), 1200, false);
        type("email", "ada@example.org");
        Headless.clickAndLoad(SUBMIT);

        assertThat(find("h1").getText()).isEqualTo("Welcome, ada@example.org");
    }
}
