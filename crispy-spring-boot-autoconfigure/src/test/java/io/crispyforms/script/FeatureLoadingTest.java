package io.crispyforms.script;

import static org.assertj.core.api.Assertions.assertThat;

import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.support.Browser;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.Headless;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A page loads the script of a feature only if it uses that feature. */
class FeatureLoadingTest {
    @CrispyForm
    record Plain(
            @NotBlank @Email String email,
            List<String> tags,
            @CrispyField(widget = Widget.TEXTAREA) String note) {}

    @CrispyForm
    record Conditional(
            boolean gift, @CrispyField(showWhen = "gift") String card) {}

    private static Object scripts() {
        return Browser.run("return performance.getEntriesByType('resource').map(entry => entry.name)"
                + ".filter(url => url.endsWith('.js')).map(url => url.split('/').pop())");
    }

    @Test
    void aFormWithNoSuchFeatureLoadsOneScript() {
        Headless.open(TestApp.shared()
                .mount(new FormEndpoint<Plain>() {})
                .pack("tailwind")
                .url());

        assertThat(scripts()).isEqualTo(List.of("crispy.js"));
    }

    @Test
    void aConditionLoadsItsOwnFileUnderAPolicyWithANonce() {
        Headless.open(TestApp.shared()
                .mount(new FormEndpoint<Conditional>() {})
                .pack("tailwind")
                .template("""
                        <!DOCTYPE html><html><head><link rel="icon" href="data:,">
                        <meta http-equiv="Content-Security-Policy" content="script-src 'nonce-abc'"></head>
                        <body><crispy:form model="form"/><script nonce="abc" src="/webjars/crispy-forms/crispy.js"></script></body></html>""")
                .url());

        Browser.control("gift").click();

        assertThat(scripts()).isEqualTo(List.of("crispy.js", "conditions.js"));
        assertThat(Browser.isShown("card")).isTrue();
        assertThat(Headless.consoleErrors()).isEmpty();
    }
}
