package io.crispyforms.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.support.Headless;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

class PeopleTest extends BrowserTest {

    private static final String AGES = ".demo-table td:last-child";
    private static final String LOW = ".crispy-slider input:first-of-type";
    private static final String HIGH = ".crispy-slider input:last-of-type";

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap3", "bootstrap5"})
    void theSliderFiltersTheRowsAndPagingKeepsTheFilter(String pack) {
        open("/people?pack=" + pack);
        assertThat(values(".crispy-slider input"))
                .as("the youngest and the oldest")
                .containsExactly("19", "78");
        assertThat(texts("caption")).containsExactly("People found: 60");

        find(LOW).sendKeys(Keys.ARROW_RIGHT.toString().repeat(11));
        find(HIGH).sendKeys(Keys.ARROW_LEFT.toString().repeat(38));
        submit();
        assertThat(Headless.driver().getCurrentUrl()).endsWith("age.low=30&age.high=40");
        assertThat(texts(AGES)).containsExactly("30", "31", "32", "33", "34", "35", "36", "37");

        follow("[aria-label='Next page']");
        assertThat(Headless.driver().getCurrentUrl()).endsWith("age.low=30&age.high=40&page=1");
        assertThat(texts(AGES)).containsExactly("38", "39", "40");
        assertThat(values(".crispy-slider input")).containsExactly("30", "40");
    }

    @Test
    void aNewFilterStartsAtTheFirstPageAndLeavesAnOpenEndOutOfTheUrl() {
        open("/people?page=3");
        type("[name='age.low']", "76");
        submit();

        assertThat(Headless.driver().getCurrentUrl()).endsWith("/people?age.low=76");
        assertThat(texts(AGES)).containsExactly("76", "77", "78");
    }

    @Test
    void withoutScriptsTwoInputsDoTheJob() {
        Headless.open(url("/people"), 1200, false);
        type("[name='age.high']", "20");
        submit();

        assertThat(texts(AGES)).containsExactly("19", "20");
    }

    @Test
    void lowAboveHighIsAnErrorAndShowsNoRows() {
        open("/people?age.low=50&age.high=20");

        assertThat(find("#div_filter_age").getText()).contains("must not be greater");
        assertThat(texts(AGES)).isEmpty();
    }
}
