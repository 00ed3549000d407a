package io.crispyforms.binding;

import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.ObjectSchema;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.util.WebUtils;

/** Sorts a request's parameters and files into a tree that follows the schema, in one pass. All others are ignored. */
final class ParameterTree {

    /** The most names and indexes in one parameter's path. */
    static final int MAX_DEPTH = 32;

    private final FormSchema schema;
    private final Posted root = new Posted();
    private boolean read;
    private boolean submitted;
    private boolean malformed;
    private boolean hasRows;
    private int unindexedRows;

    ParameterTree(FormSchema schema) {
        this.schema = schema;
    }

    void read(HttpServletRequest request, Map<String, String> uriVariables) {
        read = true;
        Map<String, String[]> parameters = request.getParameterMap();
        parameters.forEach((name, values) -> {
            // Spring's conventions: "!name" is a default for "name", and "name[]" is how scripts post several values.
            String own = name.startsWith("!")
                    ? name.substring(1)
                    : name.endsWith("[]") ? name.substring(0, name.length() - 2) : name;
            if (own.equals(name) || !parameters.containsKey(own)) {
                addParameter(own, values);
            }
        });
        MultipartRequest multipart = WebUtils.getNativeRequest(request, MultipartRequest.class);
        if (multipart != null) {
            multipart
                    .getMultiFileMap()
                    .forEach((name, files) -> at(name, (field, posted) -> {
                        if (field.kind() == Kind.FILE) {
                            posted.setFiles(files);
                        }
                    }));
        }
        submitted = !root.children().isEmpty();
        uriVariables.forEach((name, value) -> {
            FieldSchema field = schema.root().fields().get(name);
            if (field != null && field.kind() == Kind.VALUE && !root.children().containsKey(name)) {
                root.addChild(name).setTexts(List.of(value));
            }
        });
    }

    Posted root() {
        return root;
    }

    /** False for {@code @ModelAttribute(binding = false)}. */
    boolean isRead() {
        return read;
    }

    /** Whether the query or body carried any field of this form. */
    boolean isSubmitted() {
        return submitted;
    }

    /** Whether a parameter started like one of ours, but had an index or a depth that no page of ours writes. */
    boolean isMalformed() {
        return malformed;
    }

    int countRows() {
        return (hasRows ? root.countRows() : 0) + unindexedRows;
    }

    /** A row's index, or null. Indexes only order rows, so a large one costs nothing. */
    static @Nullable Long index(String text) {
        boolean digits = !text.isEmpty() && text.length() <= 18;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits ? Long.valueOf(text) : null;
    }

    private void addParameter(String name, String[] values) {
        List<String> texts = values.length == 1 && values[0] != null
                ? List.of(values[0])
                : Stream.of(values).map(value -> value == null ? "" : value).toList();
        Marker marker = Marker.in(name);
        if (texts.isEmpty()) {
            return;
        } else if (marker != null && !schema.root().fields().containsKey(name)) {
            at(marker.strip(name), (field, posted) -> posted.setMarker(marker, texts.get(texts.size() - 1)));
            return;
        }
        at(name, (field, posted) -> {
            posted.setTexts(texts);
            unindexedRows += field.kind() == Kind.LIST ? texts.size() : 0;
        });
    }

    /** Finds the field first and adds nodes only then, so that an unknown name leaves no row or object behind. */
    private void at(String name, BiConsumer<FieldSchema, Posted> action) {
        if (!name.startsWith(schema.prefix())) {
            return;
        }
        List<Object> steps = new ArrayList<>(4);
        FieldSchema field = follow(name, steps);
        if (field == null) {
            malformed |= !steps.isEmpty()
                    && name.chars()
                            .filter(c -> c == '.' || c == '[')
                            .skip(MAX_DEPTH - 1)
                            .findAny()
                            .isPresent();
            return;
        }
        Posted posted = root;
        for (Object step : steps) {
            posted = step instanceof Long index ? posted.addRow(index) : posted.addChild((String) step);
        }
        action.accept(field, posted);
    }

    private @Nullable FieldSchema follow(String name, List<Object> steps) {
        ObjectSchema object = schema.root();
        int at = schema.prefix().length();
        while (true) {
            int end = at;
            while (end < name.length() && name.charAt(end) != '.' && name.charAt(end) != '[') {
                end++;
            }
            FieldSchema field = object.fields().get(name.substring(at, end));
            if (field == null) {
                return null;
            }
            steps.add(field.name());
            if (field.kind() == Kind.LIST && name.startsWith("[", end)) {
                int close = name.indexOf(']', end);
                Long index = close < 0 ? null : index(name.substring(end + 1, close));
                if (index == null) {
                    malformed = true;
                    return null;
                }
                steps.add(index);
                hasRows = true;
                field = field.row();
                end = close + 1;
            }
            if (end == name.length()) {
                return field;
            } else if (name.charAt(end) != '.' || (field.kind() != Kind.OBJECT && field.kind() != Kind.RANGE)) {
                return null;
            }
            object = field.object();
            at = end + 1;
        }
    }
}
