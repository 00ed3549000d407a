package io.crispyforms.script;

import static io.crispyforms.layout.Layouts.field;
import static io.crispyforms.layout.Layouts.remainingFields;
import static io.crispyforms.support.Browser.SUBMIT;
import static io.crispyforms.support.Browser.each;
import static io.crispyforms.support.Browser.find;
import static io.crispyforms.support.Browser.run;
import static io.crispyforms.support.Browser.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Range;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.Packs;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.springframework.validation.FieldError;

/** A range: its two inputs, the slider that drives them, and the URL of a filter. */
class RangeTest {

    private static final String LOW = ".crispy-slider input:first-of-type";
    private static final String HIGH = ".crispy-slider input:last-of-type";

    @CrispyForm
    public record Filter(@Min(18) @Max(98) Range<Integer> age, Range<LocalDate> joined, Range<BigDecimal> price) {}

    private static FormEndpoint<Filter> filter(LayoutObject... objects) {
        return TestApp.shared()
                .mount(new FormEndpoint<Filter>() {})
                .helper(FormHelper.create().layout(objects));
    }

    @Test
    void boundsComeFromConstraintsOrFromTheLayoutAndWithoutThemThereIsNoSlider() {
        Document page = filter(
                        field("age"),
                        field("joined").bounds(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 12, 31)),
                        field("price"))
                .get();

        assertThat(page.select("[data-crispy-range]").eachAttr("data-min")).containsExactly("18", "2024-01-01");
        assertThat(page.select("[data-crispy-range]").eachAttr("data-max")).containsExactly("98", "2024-12-31");
        assertThat(page.select("input").eachAttr("type"))
                .containsExactly("number", "number", "date", "date", "number", "number");
    }

    @Test
    void eitherEndMayBeOpen() {
        FormEndpoint<Filter> endpoint = filter(remainingFields());
        endpoint.post(
                "age.low",
                "30",
                "age.high",
                "",
                "joined.low",
                "",
                "joined.high",
                "2024-02-29",
                "price.low",
                "",
                "price.high",
                "");

        assertThat(endpoint.result().hasErrors()).isFalse();
        assertThat(endpoint.bound())
                .isEqualTo(new Filter(new Range<>(30, null), new Range<>(null, LocalDate.of(2024, 2, 29)), null));
    }

    @Test
    void lowAboveHighIsAFieldErrorAndBothComeBack() {
        FormEndpoint<Filter> endpoint = filter(field("age"));
        Document page = endpoint.post("age.low", "50", "age.high", "20");

        assertThat(endpoint.result().getFieldErrors())
                .extracting(FieldError::getField)
                .containsExactly("age");
        assertThat(page.select("#form_age-errors").text())
                .isEqualTo("The first value must not be greater than the second.");
        assertThat(page.select("input[aria-invalid=true]").eachAttr("value")).containsExactly("50", "20");
    }

    @Test
    void constraintsApplyToEachEnd() {
        Document page = filter(field("age")).post("age.low", "12", "age.high", "many");

        assertThat(page.select("[data-crispy-errors] li").text())
                .contains("Enter 18 or more.", "Enter a whole number.");
    }

    @Test
    void theKeyboardMovesTheHandlesWhichCannotCross() {
        Headless.open(filter(field("age"))
                .showing(new Filter(new Range<>(30, 32), null, null))
                .url());
        assertThat(each(".crispy-slider input", "ariaLabel")).containsExactly("From", "To");

        find(LOW).sendKeys(Keys.ARROW_RIGHT.toString().repeat(5));
        assertThat(each("[type=number]", "value")).containsExactly("32", "32");

        find(HIGH).sendKeys(Keys.END);
        assertThat(each("[type=number]", "value"))
                .as("a handle at its end leaves that end open")
                .containsExactly("32", "");

        type("age.low", "44");
        assertThat(each(".crispy-slider input", "value")).containsExactly("44", "98");
    }

    @Test
    void aSliderOfDatesMovesByTheDay() {
        FormEndpoint<Filter> endpoint =
                filter(field("joined").bounds(LocalDate.of(2024, 2, 27), LocalDate.of(2024, 4, 1)));
        Headless.open(endpoint.url());

        find(LOW).sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        find(HIGH).sendKeys(Keys.ARROW_LEFT);
        assertThat(find(LOW).getDomAttribute("aria-valuetext")).isEqualTo("2024-02-29");
        Headless.clickAndLoad(SUBMIT);

        assertThat(endpoint.bound().joined())
                .isEqualTo(new Range<>(LocalDate.of(2024, 2, 29), LocalDate.of(2024, 3, 31)));
    }

    @Packs
    @Tag("chromium")
    void aFingerDragsEitherHandle(String pack) {
        Headless.open(filter(field("age")).pack(pack).url(), 375, true);
        Headless.chromium().executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        try {
            drag(0.03, 0.25);
            drag(0.97, 0.75);
        } finally {
            Headless.chromium().executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
        }

        // A quarter and three quarters of the way are 38 and 78, give or take the width of a handle.
        assertThat(each("[type=number]", "value"))
                .map(Integer::valueOf)
                .satisfiesExactly(
                        low -> assertThat(low).isBetween(34, 41),
                        high -> assertThat(high).isBetween(75, 82));
    }

    @Test
    void aGetFormsUrlHoldsOnlyWhatWasChosen() {
        FormEndpoint<Filter> endpoint = filter().helper(FormHelper.create().method("get"));
        Headless.open(endpoint.url());

        find(LOW).sendKeys(Keys.ARROW_RIGHT);
        Headless.clickAndLoad(SUBMIT);

        assertThat(Headless.driver().getCurrentUrl()).isEqualTo(endpoint.url() + "?age.low=19");
        assertThat(each(".crispy-slider input", "value")).containsExactly("19", "98");
    }

    /** Touches the track at one share of its width, and lets go at another. */
    private static void drag(double from, double to) {
        touch("touchStart", from);
        for (int step = 1; step <= 4; step++) {
            touch("touchMove", from + (to - from) * step / 4);
        }
        Headless.chromium()
                .executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }

    private static void touch(String type, double share) {
        Object point = run(
                "const box = arguments[0].getBoundingClientRect(); return {x: box.x + box.width * arguments[1], y: box.y + box.height / 2}",
                find(LOW),
                share);
        Headless.chromium()
                .executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", List.of(point)));
    }
}
