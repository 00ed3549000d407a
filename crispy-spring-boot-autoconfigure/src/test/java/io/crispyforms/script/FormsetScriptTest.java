package io.crispyforms.script;

import static io.crispyforms.layout.Layouts.field;
import static io.crispyforms.layout.Layouts.formset;
import static io.crispyforms.layout.Layouts.template;
import static io.crispyforms.support.Browser.*;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Range;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Formset;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lombok.Data;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.springframework.web.multipart.MultipartFile;

class FormsetScriptTest {

    record Line(
            @CrispyField(key = true) Long id,
            @NotBlank String sku,
            @Min(1) int quantity,
            boolean gift,
            int cost) {}

    @CrispyForm(exclude = "lines.cost")
    record Order(@Size(max = 6) List<@Valid Line> lines) {}

    private static final Line A = new Line(1L, "a", 1, true, 10);
    private static final Line B = new Line(2L, "b", 2, false, 20);
    private static final Line C = new Line(3L, "c", 3, false, 30);

    private final TestApp app = TestApp.shared();
    private final FormEndpoint<Order> orders =
            app.mount(new FormEndpoint<Order>() {}).preload(() -> new Order(List.of(A, B, C)));

    @AfterEach
    void theConsoleShowsNoError() {
        assertThat(Headless.consoleErrors()).isEmpty();
    }

    private String url(String pack, Formset lines) {
        return orders.pack(pack).helper(FormHelper.create().layout(lines)).url();
    }

    private static void fill(int row, String sku, String quantity) {
        type("lines[" + row + "].sku", sku);
        type("lines[" + row + "].quantity", quantity);
    }

    private static void submit() {
        run("document.querySelector('[type=submit]').scrollIntoView({behavior: 'instant'})");
        Headless.clickAndLoad(SUBMIT);
    }

    @ParameterizedTest
    @CsvSource({"bootstrap3, true", "bootstrap5, false"})
    void rowsAreRemovedAddedMovedAndMended(String pack, boolean table) {
        Headless.open(url(
                pack,
                table ? formset("lines").table().extra(0) : formset("lines").extra(0)));
        listen("row-added", "row-removed", "row-moved");
        click("#form_lines_1 [data-crispy-remove]");
        click("[data-crispy-add]");
        click("[data-crispy-add]");
        fill(3, "d", "4");
        fill(4, "", "5");
        click("#form_lines_4 [data-crispy-up]");
        click("#form_lines_0 [data-crispy-down]");
        click("[data-crispy-add]");
        assertThat(events())
                .containsExactly(
                        "row-removed 1", "row-added 3", "row-added 4", "row-moved 4", "row-moved 0", "row-added 5");
        submit();

        assertThat(each("[name$=quantity]", "value")).containsExactly("3", "1", "5", "4");
        assertThat(each("[aria-invalid]", "name")).containsExactly("lines[2].sku");
        Headless.screenshot("formset-" + pack);
        type("lines[2].sku", "e");
        submit();

        assertThat(orders.bound().lines())
                .containsExactly(C, A, new Line(null, "e", 5, false, 0), new Line(null, "d", 4, false, 0));
    }

    @ParameterizedTest
    @CsvSource({"bootstrap3, false", "bootstrap5, true"})
    void withoutScriptsBlankRowsAndABoxDoTheJob(String pack, boolean table) {
        Headless.open(
                url(
                        pack,
                        table
                                ? formset("lines").table().extra(3)
                                : formset("lines").extra(3)),
                380,
                false);
        assertThat(Headless.driver().findElements(By.cssSelector("[data-crispy-formset] button")))
                .isNotEmpty()
                .noneMatch(WebElement::isDisplayed);
        click("[name='_remove:lines[1]']");
        fill(3, "", "9");
        fill(5, "d", "4");
        submit();

        assertThat(each("[aria-invalid]", "name")).containsExactly("lines[2].sku");
        Headless.screenshot("formset-no-script-" + pack);
        click("[name='_remove:lines[2]']");
        submit();

        assertThat(orders.bound().lines()).containsExactly(A, C, new Line(null, "d", 4, false, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap5"})
    void theKeyboardDoesAllAndTheFocusFollows(String pack) {
        Headless.open(url(pack, formset("lines").rows(field("sku")).extra(0)));
        press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER, Keys.SPACE, Keys.ENTER);
        assertThat(focused()).isEqualTo("Move down");
        assertThat(each("[name$=sku]", "value")).containsExactly("b", "c", "a");
        assertThat(each("[data-crispy-row] > legend", "innerText")).containsExactly("Row 1", "Row 2", "Row 3");
        assertThat(each("[data-crispy-down]", "ariaDisabled")).containsExactly("false", "false", "true");

        press(Keys.TAB, Keys.ENTER);
        assertThat(focused()).isEqualTo("lines[2].sku");
        find("#form_lines_1 [data-crispy-remove]").sendKeys(Keys.SPACE);
        assertThat(focused()).isEqualTo("lines[2].sku");
        press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
        assertThat(focused()).isEqualTo("Add a row");
        press(Keys.ENTER);
        assertThat(focused()).isEqualTo("lines[3].sku");

        press(Keys.ENTER);
        Headless.await(() -> orders.bound() != null);
        assertThat(orders.bound().lines()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"bootstrap3, true", "bootstrap3, false", "bootstrap5, true", "bootstrap5, false"})
    void aNewRowEqualsABlankRowFromTheServer(String pack, boolean table) {
        Formset lines = formset("lines")
                .rows(
                        field("sku")
                                .help(template("Line {{ row.number }}"))
                                .attr("data-at", template("{{ row.index }}/{{ row.number }}")),
                        field("quantity"),
                        field("gift"));
        lines = table ? lines.table() : lines;
        Headless.open(url(pack, lines.extra(2)));
        List<String> fromServer = each("[data-crispy-row]", "outerHTML");

        Headless.open(url(pack, lines.extra(1)));
        click("[data-crispy-add]");

        assertThat(each("[data-crispy-row]", "outerHTML")).hasSize(5).isEqualTo(fromServer);
    }

    @Test
    void noRowCanBeAddedAtTheMaximum() {
        Headless.open(url("bootstrap5", formset("lines").table().extra(2)));
        click("[data-crispy-add]");
        assertThat(find("[data-crispy-add]").isEnabled()).isFalse();

        click("[data-crispy-remove]");
        assertThat(find("[data-crispy-add]").isEnabled()).isTrue();
    }

    @Test
    void aListenerCanSetANewRowUpAndKeepARowFromBeingRemoved() {
        Headless.open(orders.url());
        run("""
                document.addEventListener('crispy:row-added', event => {
                  event.detail.row.querySelector('[name$=quantity]').value = 1;
                });
                document.addEventListener('crispy:row-removing', event => {
                  if (event.detail.row.querySelector('[name$=gift]:checked')) event.preventDefault();
                });""");
        click("[data-crispy-add]");
        click("#form_lines_0 [data-crispy-remove]");
        click("#form_lines_1 [data-crispy-remove]");

        assertThat(each("[name$=quantity]", "value")).containsExactly("1", "3", "", "1");
    }

    record Address(@NotBlank String city) {}

    @Data
    static class Everything {
        @NotBlank
        @Size(min = 3)
        private String code = "X";

        @NotNull
        @DecimalMin("0.01")
        private BigDecimal price = BigDecimal.ZERO;

        @NotNull
        private LocalDateTime entered = LocalDateTime.now();

        @NotNull
        @Future
        private LocalDate due;

        @NotNull
        @CrispyField(widget = Widget.COLOR)
        private String colour;

        @Min(1)
        @Max(9)
        @CrispyField(widget = Widget.RANGE)
        private int stars;

        @NotNull
        @CrispyField(widget = Widget.RADIO)
        private DayOfWeek day;

        @NotEmpty
        private Set<Month> months;

        @NotNull
        private Boolean paid;

        @AssertTrue
        private boolean agreed;

        @NotBlank
        private String password;

        @NotNull
        private MultipartFile scan;

        @NotNull
        @Valid
        private Address address;

        @NotNull
        private Range<@Min(0) @Max(9) Integer> span;

        @Size(min = 1)
        private List<@NotBlank String> notes;
    }

    @CrispyForm
    record Inventory(List<@Valid Everything> rows) {}

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anUntouchedBlankRowWithEveryKindOfControlIsSentAndDropped(boolean scripts) {
        FormEndpoint<Inventory> inventory =
                app.mount(new FormEndpoint<Inventory>() {}).pack("bootstrap5");
        Headless.open(inventory.url(), 1200, scripts);
        assertThat(each("input:invalid, select:invalid", "name")).isEmpty();
        submit();

        assertThat(inventory.result().getAllErrors()).isEmpty();
        assertThat(inventory.bound().rows()).isEmpty();
    }

    record Question(
            @NotBlank String text,
            @CrispyField(widget = Widget.RADIO) Locale.Category kind,
            List<String> answers) {}

    @CrispyForm
    record Quiz(String matches, List<@Valid Question> questions) {}

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap5"})
    void aFormsetInAFormsetKeepsItsRowsToItself(String pack) {
        FormEndpoint<Quiz> quizzes = app.mount(new FormEndpoint<Quiz>() {})
                .pack(pack)
                .showing(new Quiz(null, List.of(new Question("One", Locale.Category.FORMAT, List.of("x", "y")))));
        Headless.open(quizzes.url());
        click("#form_questions > div > [data-crispy-add]");
        press("Two");
        click("[name='questions[2].kind']");
        type("questions[2].answers[0]", "p");
        click("#form_questions_2_answers [data-crispy-add]");
        press("q");
        click("#form_questions_2_answers [data-crispy-row='1'] [data-crispy-up]");
        click("#form_questions_0_answers [data-crispy-remove]");
        click("#form_questions_1 > .crispy-row-actions [data-crispy-up]");
        click("#form_questions_2 > .crispy-row-actions [data-crispy-up]");

        assertThat(each("[id]", "id")).doesNotHaveDuplicates();
        assertThat(each("#form_questions_2 > legend, #form_questions_2_answers label", "textContent"))
                .containsExactly("Row 2", "Answers 1", "Answers 2");
        Headless.screenshot("formset-nested-" + pack);
        submit();

        assertThat(quizzes.bound().questions())
                .containsExactly(
                        new Question("Two", Locale.Category.DISPLAY, List.of("q", "p")),
                        new Question("One", Locale.Category.FORMAT, List.of("y")));
    }
}
