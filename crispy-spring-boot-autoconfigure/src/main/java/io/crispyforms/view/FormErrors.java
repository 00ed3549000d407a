package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.wording.ErrorWording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** A form's errors in words, by field. */
@Internal
public final class FormErrors {

    /** The key of errors that belong to no field. */
    public static final String GLOBAL = "__all__";

    /**
     * A line of the summary.
     *
     * @param target the id to link to, or null
     */
    public record Line(String text, @Nullable Caption target) {}

    private final BoundForm form;
    private final ErrorWording wording;
    private final List<ObjectError> all;
    private final Map<PropertyPath, List<String>> byPath = new LinkedHashMap<>();
    private final Set<PropertyPath> enclosing = new HashSet<>();

    FormErrors(BoundForm form, ErrorWording wording, List<ObjectError> all) {
        this.form = form;
        this.wording = wording;
        this.all = all;
        for (ObjectError error : all) {
            PropertyPath path = place(error);
            List<String> sentences = byPath.computeIfAbsent(path, key -> new ArrayList<>(2));
            String sentence = words(error);
            if (!sentences.contains(sentence)) {
                sentences.add(sentence);
            }
            enclosing.addAll(path.enclosing());
        }
        // A validator reports one field's violations in no fixed order.
        byPath.forEach((path, sentences) -> {
            if (!path.isRoot()) {
                Collections.sort(sentences);
            }
        });
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public boolean hasAnyWithin(PropertyPath path) {
        return !all.isEmpty() && enclosing.contains(path);
    }

    public List<String> at(PropertyPath path) {
        return all.isEmpty() ? List.of() : byPath.getOrDefault(path, List.of());
    }

    /**
     * Global errors, then those that stand at no field, then links to all the others.
     *
     * @param shown the captions that show errors, in the order of the page
     */
    public List<Line> summary(List<Caption> shown) {
        Map<PropertyPath, Caption> linked = new LinkedHashMap<>();
        shown.forEach(caption -> linked.putIfAbsent(caption.path(), caption));
        List<Line> lines = new ArrayList<>();
        at(PropertyPath.ROOT).forEach(sentence -> lines.add(new Line(sentence, null)));
        // A validator finds errors in no fixed order. By length first, row 2 stands before row 10.
        byPath.keySet().stream()
                .filter(path -> !path.isRoot() && !linked.containsKey(path))
                .sorted(Comparator.comparing(this::position)
                        .thenComparing(path -> path.text().length())
                        .thenComparing(PropertyPath::text))
                .forEach(path -> addLines(lines, path, null, null));
        linked.forEach((path, caption) -> addLines(lines, path, SafeHtml.words(caption.label()), caption));
        return lines;
    }

    private void addLines(List<Line> lines, PropertyPath path, @Nullable String label, @Nullable Caption target) {
        List<String> labels = form.labelsDownTo(path, label);
        for (String sentence : at(path)) {
            boolean named = !labels.isEmpty() && ErrorWording.names(sentence, labels.get(labels.size() - 1));
            String place = String.join(", ", labels.subList(0, labels.size() - (named ? 1 : 0)));
            lines.add(new Line(place.isEmpty() ? sentence : form.message("crispy.errorAt", place, sentence), target));
        }
    }

    /** The paths that have errors. */
    public Set<PropertyPath> paths() {
        return byPath.keySet();
    }

    /** Each error's message and code, by parameter name. */
    public Map<String, List<Map<String, String>>> byName() {
        Map<String, List<Map<String, String>>> byName = new TreeMap<>();
        for (ObjectError error : all) {
            Map<String, String> entry = new LinkedHashMap<>();
            entry.put("message", words(error));
            entry.put("code", Objects.requireNonNullElse(error.getCode(), ""));
            String name = error instanceof FieldError ? form.schema().names().nameOf(place(error)) : GLOBAL;
            byName.computeIfAbsent(name, key -> new ArrayList<>()).add(entry);
        }
        return byName;
    }

    /** The place in the form of the field that a path starts with; after all of them if it is no field. */
    private int position(PropertyPath path) {
        List<String> names = List.copyOf(form.schema().root().fields().keySet());
        int position = names.indexOf(path.head());
        return position < 0 ? names.size() : position;
    }

    /** An error in one element of a multiple choice or upload stands at the field. */
    private PropertyPath place(ObjectError error) {
        PropertyPath path = error instanceof FieldError located ? pathOf(located) : PropertyPath.ROOT;
        FieldSchema field = path.isElement() ? form.schema().root().find(path) : null;
        return field != null && (field.isProperty() || path.last().text().isEmpty()) ? path.parent() : path;
    }

    /** Spring's own binder reports a conversion error under the name of the parameter. */
    private PropertyPath pathOf(FieldError error) {
        return error.isBindingFailure() && !form.isBoundByLibrary()
                ? form.schema().names().original(error.getField())
                : new PropertyPath(error.getField());
    }

    private String words(ObjectError error) {
        return wording.words(error, error instanceof FieldError located ? pathOf(located) : PropertyPath.ROOT);
    }
}
