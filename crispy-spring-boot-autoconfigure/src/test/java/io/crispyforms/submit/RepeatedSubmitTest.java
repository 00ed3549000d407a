package io.crispyforms.submit;

import static io.crispyforms.support.Browser.await;
import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.control;
import static io.crispyforms.support.Browser.run;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** A double click saves once, and the form works again afterwards. */
class RepeatedSubmitTest {

    private static final AtomicInteger POSTS = new AtomicInteger();
    private static volatile CountDownLatch mayAnswer;
    private static TestApp app;

    @CrispyForm
    record Note(String text) {}

    @Controller
    @RequestMapping("/note")
    static class Notes {
        @GetMapping
        String show(@ModelAttribute("form") Note note, Model model) {
            model.addAttribute("helper", FormHelper.create().warnUnsaved(true));
            return "note";
        }

        @PostMapping
        ResponseEntity<String> save(Note note) throws InterruptedException {
            POSTS.incrementAndGet();
            mayAnswer.await(30, TimeUnit.SECONDS);
            return "download".equals(note.text())
                    ? ResponseEntity.ok()
                            .header("Content-Disposition", "attachment; filename=a.txt")
                            .body("A")
                    : ResponseEntity.ok().contentType(MediaType.TEXT_HTML).body("<p id=saved>Saved");
        }
    }

    @BeforeAll
    static void start() {
        app = TestApp.start(Notes.class);
        app.template("note", FormEndpoint.PAGE);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @BeforeEach
    void open() {
        POSTS.set(0);
        mayAnswer = new CountDownLatch(0);
        Headless.open(app.url("/note"));
    }

    @Test
    void aRepeatIsIgnoredWhileTheAnswerTakesItsTimeAndTheFormWorksAfterBack() {
        mayAnswer = new CountDownLatch(1);
        CompletableFuture.delayedExecutor(1500, TimeUnit.MILLISECONDS).execute(mayAnswer::countDown);

        run(
                "[0, 100, 1000].forEach(delay => setTimeout(() => document.querySelector('[type=submit]').click(), delay))");
        await("#saved");
        assertThat(POSTS).hasValue(1);

        Headless.driver().navigate().back();
        Headless.clickAndLoad(Browser.SUBMIT);
        assertThat(POSTS).hasValue(2);
    }

    @Test
    void theFormWorksAgainAfterADownload() {
        type("text", "download");
        click("[type=submit]");
        Headless.await(() ->
                POSTS.get() == 1 && !run("return document.cookie").toString().contains("crispy-sending"));

        // Far sooner than the script would give up by itself.
        new WebDriverWait(Headless.driver(), Duration.ofSeconds(10)).until(driver -> {
            click("[type=submit]");
            return POSTS.get() > 1;
        });
        assertThat(control("text").getDomProperty("value")).isEqualTo("download");
    }

    @Test
    void leavingWithChangesIsQuestioned() {
        String questioned = "return !dispatchEvent(new Event('beforeunload', {cancelable: true}))";
        assertThat(run(questioned)).isEqualTo(false);

        type("text", "a");
        assertThat(run(questioned)).isEqualTo(true);
        type("text", "");
        assertThat(run(questioned)).isEqualTo(false);

        type("text", "a");
        run("addEventListener('beforeunload', event => sessionStorage.questioned = event.defaultPrevented)");
        Headless.clickAndLoad(Browser.SUBMIT);
        assertThat(run("return sessionStorage.questioned")).isEqualTo("false");
    }
}
