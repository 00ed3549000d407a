package io.crispyforms.render.form;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.page.Urls;
import io.crispyforms.view.HiddenInput;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A browser replaces the whole query when it sends a GET form. These hidden inputs carry the parameters to keep. */
final class KeptParameters {

    private static final String UP_TO_NAME =
            "(?i:<(?:input|select|textarea|button)(?=\\s)(?:[^>\"']|\"[^\"]*+\"|'[^']*+')*?\\sname)\\s*=\\s*[\"']?";

    private KeptParameters() {}

    /** @param body the form's markup, since the application's own may hold a control too */
    static List<HiddenInput> of(
            List<String> names, HttpServletRequest request, Predicate<String> isField, SafeHtml body) {
        List<HiddenInput> inputs = new ArrayList<>();
        Urls.query(request, names::contains).forEach((name, values) -> {
            if (!isField.test(name) && !hasControl(body, name)) {
                values.forEach(value -> inputs.add(new HiddenInput(name, value)));
            }
        });
        return inputs;
    }

    private static boolean hasControl(SafeHtml body, String name) {
        return Pattern.compile(UP_TO_NAME + Pattern.quote(SafeHtml.of(name).toString()) + "[\"'\\s/>]")
                .matcher(body.toString())
                .find();
    }
}
