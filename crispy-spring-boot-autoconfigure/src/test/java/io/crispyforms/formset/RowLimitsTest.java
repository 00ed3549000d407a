package io.crispyforms.formset;

import static io.crispyforms.formset.Orders.errors;
import static io.crispyforms.formset.Orders.shown;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Submission;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import lombok.Data;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.remote.RemoteWebDriver;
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
    void rowsCountAtEveryDepthAndThoseUpToTheLimitComeBack() {
        FormEndpoint<Sheet> sheets = app.mount(new FormEndpoint<Sheet>() {});

        Document page = sheets.post(rows("entries[%d].tags[0]", 501, "a"));

        assertThat(shown(page, "[data-crispy-errors] li").text())
                .isEqualTo("The form has too many rows. The most it can take is 1,000.");
        assertThat(page.select("input[value=a]")).hasSize(500);
    }

    @Test
    void aLoadedRowThatIsOverTheLimitIsNotLost() {
        Sheet loaded = new Sheet(IntStream.range(0, 1002)
                .mapToObj(i -> new Entry("e" + i, List.of()))
                .toList());
        FormEndpoint<Sheet> sheets = app.mount(new FormEndpoint<Sheet>() {})
                .helper(FormHelper.create().without("entries.tags"))
                .preload(() -> loaded);

        sheets.post(Submission.of(sheets.get()).set("entries[0].text", "new").set("entries[1001].text", "late"));

        assertThat(sheets.result().getGlobalError().getCode()).isEqualTo("crispy.tooManyRows");
        assertThat(sheets.bound().entries())
                .extracting(Entry::text)
                .hasSize(1002)
                .startsWith("new")
                .endsWith("e1001");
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

    @Test
    void theScriptAddsNoRowOverTheLimitAtAnyDepth() {
        try (TestApp small = TestApp.start("crispy.formset.max-rows=4")) {
            RemoteWebDriver browser =
                    Headless.open(small.mount(new FormEndpoint<Sheet>() {}).url());
            By add = By.cssSelector("[data-crispy-add]");

            browser.findElements(add).get(1).click();
            assertThat(browser.findElements(add)).hasSize(3).noneMatch(WebElement::isEnabled);

            browser.findElement(By.cssSelector("[data-crispy-remove]")).click();
            assertThat(browser.findElements(add)).allMatch(WebElement::isEnabled);
        }
    }
}
