package io.crispyforms.react;

import static io.crispyforms.support.Browser.await;
import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.each;
import static io.crispyforms.support.Browser.find;
import static io.crispyforms.support.Browser.press;
import static io.crispyforms.support.Browser.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.Choice;
import io.crispyforms.form.ChoiceContext;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.SearchableChoices;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The search widget in places that clip it, and in a pack's colours. */
class SearchLooksTest {
    private static final String CONTROL = ".crispy-search > .ts-control";

    static class Ports implements SearchableChoices {
        @Override
        public List<Choice> search(String text, int limit, ChoiceContext context) {
            return find(List.of("Kiel", "Kobe", "Kochi", "Koper"), context);
        }

        @Override
        public List<Choice> find(List<String> ids, ChoiceContext context) {
            return ids.stream().map(id -> Choice.of(id, id)).toList();
        }
    }

    @CrispyForm
    record Trip(@NotNull @CrispyField(choices = Ports.class) String port) {}

    private static void open(String pack, LayoutObject layout) {
        Headless.open(TestApp.shared()
                .mount(new FormEndpoint<Trip>() {})
                .pack(pack)
                .helper(FormHelper.create().novalidate(true).layout(layout))
                .url());
        await(CONTROL);
        run("document.body.style.minHeight = '600px'");
    }

    private static void showResultsAndSeeTheLast() {
        Headless.await(() -> find(CONTROL).isDisplayed()
                && run("return document.getAnimations().length").equals(0L));
        click(CONTROL);
        Headless.await(() -> "Koper".equals(run("""
                const box = document.querySelector('.option[data-value=Koper]')?.getBoundingClientRect();
                return box && document.elementFromPoint(box.x + 5, box.bottom - 2)?.dataset.value""")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap2", "foundation", "tailwind"})
    void aDialogNeitherCutsTheResultsOffNorClosesWithThem(String pack) {
        open(pack, Layouts.modal("Where", "port").id("where").footer(false));
        click(".crispy-modal-trigger button, button.crispy-modal-trigger");

        showResultsAndSeeTheLast();
        Headless.screenshot("search-in-dialog-" + pack);
        press(Keys.ESCAPE);

        Headless.await(() -> !find(".ts-dropdown").isDisplayed());
        assertThat(run("return document.querySelector('#where').matches('.in, [open]')"))
                .isEqualTo(true);
    }

    @Test
    void aResultThatHangsOutOfAnAccordionCanBePicked() {
        open("bootstrap2", Layouts.accordion(Layouts.accordionGroup("Where", "port")));

        showResultsAndSeeTheLast();
        click(".option[data-value=Koper]");

        assertThat(each("[name=port]", "value")).containsExactly("Koper");
    }

    @Test
    void inTailwindItTurnsRedAndStaysDarkWhileItHasTheFocus() {
        open("tailwind", Layouts.field("port"));
        Headless.clickAndLoad(Browser.SUBMIT);
        await(CONTROL);
        run("document.activeElement.blur(); document.documentElement.style.colorScheme = 'dark'");
        String dark = find(CONTROL).getCssValue("background-color");

        assertThat(dark).isNotEqualTo("rgba(255, 255, 255, 1)");
        assertThat(find(CONTROL).getCssValue("border-top-color"))
                .isEqualTo(run("return getComputedStyle(document.querySelector('.asteriskField')).color"));
        showResultsAndSeeTheLast();
        assertThat(find(CONTROL).getCssValue("background-color")).isEqualTo(dark);
    }
}
