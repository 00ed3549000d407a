package io.crispyforms.script;

import static io.crispyforms.support.Browser.click;
import static io.crispyforms.support.Browser.each;
import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Range;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What goes wrong in one element or one job is reported, and stops nothing else. */
class FailureTest {

    @CrispyForm
    record Search(List<String> tags, @Min(18) @Max(98) Range<Integer> age) {}

    private static void openWith(String markup) {
        Headless.open(TestApp.shared()
                .mount(new FormEndpoint<Search>() {})
                .pack("uni_form")
                .template(FormEndpoint.PAGE.replace("<h1>", markup + "<h1>"))
                .url());
    }

    private static void assertThatTheFormWorks() {
        assertThat(each("form [data-crispy-up]", "ariaDisabled")).containsExactly("true");
        assertThat(each(".crispy-slider input", "type")).containsExactly("range", "range");
        click("form [data-crispy-add]");
        assertThat(each("[name^=tags]", "name")).containsExactly("tags[0]", "tags[1]");
    }

    @Test
    void anElementThatCannotBeSetUpLeavesTheOthersWorking() {
        openWith("<div data-crispy-formset>It has no rows.</div>");

        assertThatTheFormWorks();
        assertThat(Headless.consoleErrors())
                .singleElement()
                .asString()
                .contains("crispy.js could not set up [data-crispy-formset].", "TypeError");
    }

    @Test
    void aJobThatCannotStartLeavesTheOthersWorking() {
        openWith("""
                <meta data-crispy-csrf content="token">
                <script>window.jQuery = { ajaxPrefilter() { throw new Error('A broken jQuery'); } };</script>""");

        assertThatTheFormWorks();
        assertThat(Headless.consoleErrors())
                .singleElement()
                .asString()
                .contains("crispy.js could not start the job csrf.", "A broken jQuery");
    }
}
