package io.crispyforms.support;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import nu.validator.client.EmbeddedValidator;

/** The Nu HTML checker. */
public final class NuChecker {

    private NuChecker() {}

    /** The errors that it finds in the body of a page. */
    public static List<String> faults(String body) throws Exception {
        EmbeddedValidator validator = new EmbeddedValidator();
        validator.setOutputFormat(EmbeddedValidator.OutputFormat.GNU);
        validator.setNoLangDetect(true);
        String page = "<!DOCTYPE html><html lang=\"en\"><head><title>Catalogue</title></head><body>" + body
                + "</body></html>";
        return validator
                .validate(new ByteArrayInputStream(page.getBytes(StandardCharsets.UTF_8)))
                .lines()
                .filter(line -> line.contains(": error"))
                // ARIA in HTML has since forbidden aria-checked on a checkbox, which this release demands of a switch.
                .filter(line -> !line.contains("missing required attribute “aria-checked”"))
                .map(line -> line.substring(line.indexOf(": error")))
                .distinct()
                .toList();
    }
}
