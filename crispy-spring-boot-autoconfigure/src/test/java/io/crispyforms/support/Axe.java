package io.crispyforms.support;

import static io.crispyforms.support.Browser.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.core.io.ClassPathResource;

/** The accessibility checker, on the page that the browser shows. */
public final class Axe {
    private Axe() {}

    /** Colours are the framework's choice, not the markup's. */
    public static List<?> violations() {
        return run("rules: {'color-contrast': {enabled: false}}");
    }

    /** For a pack whose colours are ours. */
    public static List<?> contrastViolations() {
        return run("runOnly: ['color-contrast']");
    }

    private static List<?> run(String options) {
        try {
            Headless.driver()
                    .executeScript(new ClassPathResource("axe.min.js").getContentAsString(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (List<?>) Headless.driver().executeAsyncScript("""
                axe.run({resultTypes: ['violations'], %s}).then(result => arguments[0](
                    result.violations.map(rule => `${rule.id} (${rule.nodes.length}): ${rule.nodes[0].html} ${rule.nodes[0].failureSummary}`)))""".formatted(options));
    }
}
