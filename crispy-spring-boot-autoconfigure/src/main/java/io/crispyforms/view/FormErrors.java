package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.binding.Paths;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.schema.Codec;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessException;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/**
 * A form's errors in words, indexed by field. It notes which ones a field has shown, so that the summary can link to
 * those, in layout order, and show all others itself.
 */
@Internal
public final class FormErrors {

    /** The key of errors that belong to no field. */
    public static final String GLOBAL = "__all__";

    /**
     * A line of the summary.
     *
     * @param target the id to link to, or null
     */
    public record Line(String text, @Nullable String target) {}

    private final BoundForm form;
    private final List<ObjectError> all;
    private final Map<String, List<String>> byPath = new LinkedHashMap<>();
    private final Set<String> enclosing = new HashSet<>();
    private final Set<String> shown = new HashSet<>();
    private final List<Line> links = new ArrayList<>();

    FormErrors(BoundForm form, List<ObjectError> all) {
        this.form = form;
        this.all = all;
        for (ObjectError error : all) {
            String path = error instanceof FieldError fieldError ? place(fieldError.getField()) : "";
            List<String> messages = byPath.computeIfAbsent(path, key -> new ArrayList<>(2));
            String message = words(error);
            if (!messages.contains(message)) {
                messages.add(message);
            }
            enclosing.addAll(Paths.enclosing(path));
        }
        // A validator reports one field's violations in no fixed order.
        byPath.forEach((path, messages) -> {
            if (!path.isEmpty()) {
                Collections.sort(messages);
            }
        });
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    boolean hasAnyWithin(String path) {
        return enclosing.contains(path);
    }

    /** The messages to show at a field, which the summary will link to. */
    public List<String> show(String path, CharSequence label, String id) {
        List<String> messages = byPath.get(path);
        if (messages == null) {
            return List.of();
        }
        if (shown.add(path)) {
            String place = form.fullLabel(path, SafeHtml.words(label));
            messages.forEach(message -> links.add(new Line(form.message("crispy.errorAt", place, message), id)));
        }
        return messages;
    }

    /** How many errors have been shown so far. A container holds one if this grows while it is rendered. */
    public int shownCount() {
        return links.size();
    }

    /** Moves the first links to the end, for content that was rendered early but stands late. */
    public void moveToEnd(int count) {
        Collections.rotate(links, -count);
    }

    /** Global errors, then those that no field has shown, then the links. */
    public List<Line> summary() {
        List<Line> lines = new ArrayList<>();
        byPath.getOrDefault("", List.of()).forEach(message -> lines.add(new Line(message, null)));
        // A validator finds errors in no fixed order. By length first, row 2 stands before row 10.
        byPath.keySet().stream()
                .filter(path -> !path.isEmpty() && !shown.contains(path))
                .sorted(Comparator.comparing(this::position)
                        .thenComparing(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(path -> byPath.getOrDefault(path, List.of())
                        .forEach(message -> lines.add(
                                new Line(form.message("crispy.errorAt", form.fullLabel(path, null), message), null))));
        lines.addAll(links);
        return lines;
    }

    /** Each error's message and code, by parameter name. */
    public Map<String, List<Map<String, String>>> byName() {
        Map<String, List<Map<String, String>>> byName = new TreeMap<>();
        for (ObjectError error : all) {
            Map<String, String> entry = new LinkedHashMap<>();
            entry.put("message", words(error));
            entry.put("code", Objects.requireNonNullElse(error.getCode(), ""));
            String name = error instanceof FieldError fieldError
                    ? form.schema().prefix() + place(fieldError.getField())
                    : GLOBAL;
            byName.computeIfAbsent(name, key -> new ArrayList<>()).add(entry);
        }
        return byName;
    }

    /** The place in the form of the field that a path starts with; after all of them if it is no field. */
    private int position(String path) {
        List<String> names = List.copyOf(form.schema().root().fields().keySet());
        int position = names.indexOf(path.split("[.\\[]", 2)[0]);
        return position < 0 ? names.size() : position;
    }

    /** An error in one element of a multiple choice or upload stands at the field. */
    private String place(String path) {
        FieldSchema field = path.endsWith("]") ? form.schema().root().find(path) : null;
        return field != null && (!field.isRow() || path.endsWith("[]")) ? Paths.parent(path) : path;
    }

    private String words(ObjectError error) {
        Locale locale = form.regional.locale();
        // Spring's own binder words a conversion error for developers.
        if (error instanceof FieldError fieldError && error.contains(PropertyAccessException.class)) {
            String own = form.messages.find(error, locale);
            FieldSchema field = form.schema().root().find(fieldError.getField());
            Codec codec = field == null || field.kind() != Kind.VALUE || field.choices() != null ? null : field.codec();
            Refusal refusal = codec != null
                    ? codec.refusal(form.regional)
                    : new Refusal(field != null && field.choices() != null ? "choice" : "value");
            return own != null ? own : refusal.sentence(form.messages, locale);
        }
        return form.messages.get(error, locale);
    }
}
