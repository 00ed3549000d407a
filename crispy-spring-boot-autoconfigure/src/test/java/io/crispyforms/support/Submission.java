package io.crispyforms.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The parameters that a browser would post for a page, with the changes that a visitor makes to them. */
public final class Submission {

    private static final String TIME = "\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,3})?)?";

    /** What HTML lets each typed input hold. A browser blanks any other value. */
    private static final Map<String, String> VALID = Map.of(
            "number", "-?(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d+)?",
            "date", "\\d{4,}-\\d\\d-\\d\\d",
            "month", "\\d{4,}-\\d\\d",
            "time", TIME,
            "datetime-local", "\\d{4,}-\\d\\d-\\d\\d[T ]" + TIME);

    private final MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();

    private Submission() {}

    public static Submission of(String... namesAndValues) {
        Submission submission = new Submission();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            submission.parameters.add(namesAndValues[i], namesAndValues[i + 1]);
        }
        return submission;
    }

    /** The successful controls in a page or form, untouched. */
    public static Submission of(Element page) {
        Submission submission = new Submission();
        for (Element control : page.select("input[name], select[name], textarea[name]")) {
            if (control.closest("template, [disabled]") == null) {
                values(control)
                        .forEach(value -> submission.parameters.add(
                                control.attr("name"), value.replaceAll("\\r\\n?|\\n", "\r\n")));
            }
        }
        return submission;
    }

    public Submission set(String name, String... values) {
        parameters.put(name, new ArrayList<>(List.of(values)));
        return this;
    }

    public Submission remove(String name) {
        parameters.remove(name);
        return this;
    }

    public MultiValueMap<String, String> parameters() {
        return parameters;
    }

    private static List<String> values(Element control) {
        if (control.nameIs("textarea")) {
            return List.of(control.wholeText());
        } else if (control.nameIs("select")) {
            Elements selected = control.select("option[selected]");
            List<Element> chosen = selected.isEmpty() && !control.hasAttr("multiple")
                    ? control.select("option").stream().limit(1).toList()
                    : selected;
            return chosen.stream()
                    .filter(option -> !option.hasAttr("disabled"))
                    .map(option -> option.attr("value"))
                    .toList();
        }
        String type = control.attr("type");
        String value = control.attr("value");
        return switch (type) {
            case "checkbox", "radio" -> control.hasAttr("checked") ? List.of(value) : List.of();
            case "file", "submit", "button", "reset" -> List.of();
            case "hidden" -> List.of(value);
            case "color" -> List.of(value.matches("#\\p{XDigit}{6}") ? value.toLowerCase(Locale.ROOT) : "#000000");
            case "number" ->
                List.of(value.matches(VALID.get(type)) && Double.isFinite(Double.parseDouble(value)) ? value : "");
            default ->
                List.of(value.matches(VALID.getOrDefault(type, "(?s).*")) ? value.replaceAll("[\\r\\n]", "") : "");
        };
    }
}
