package io.crispyforms.binding.wire;

import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.SingleField;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.util.WebUtils;

/** Sorts a request's parameters and files into a tree that follows the schema, in one pass. All others are ignored. */
public final class ParameterTree {

    /** The most names and indexes in one parameter's path. */
    static final int MAX_DEPTH = 32;

    private final FormSchema schema;
    private final PostedNode root = new PostedNode();
    private boolean read;
    private boolean submitted;
    private boolean malformed;
    private boolean hasRows;

    public ParameterTree(FormSchema schema) {
        this.schema = schema;
    }

    public void read(HttpServletRequest request, Map<String, String> uriVariables) {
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
                        if (field instanceof FileField) {
                            posted.setFiles(files);
                        }
                    }));
        }
        submitted = !root.children().isEmpty();
        uriVariables.forEach((name, value) -> {
            FieldSchema field =
                    schema.root().fields().get(schema.names().original(name).text());
            if (field instanceof SingleField && !root.children().containsKey(field.name())) {
                root.addChild(field.name()).setTexts(List.of(value));
            }
        });
    }

    /** All that was posted for the fields that pass a test, in any row. */
    public Stream<String> texts(Predicate<FieldSchema> wanted) {
        return texts(schema.root(), root, wanted);
    }

    private static Stream<String> texts(ObjectSchema object, PostedNode node, Predicate<FieldSchema> wanted) {
        return node.children().entrySet().stream()
                .flatMap(child ->
                        texts(Objects.requireNonNull(object.fields().get(child.getKey())), child.getValue(), wanted));
    }

    private static Stream<String> texts(FieldSchema field, PostedNode node, Predicate<FieldSchema> wanted) {
        FieldSchema element = field.element();
        if (element != null) {
            return Stream.concat(node.rows().values().stream(), node.children().values().stream())
                    .flatMap(one -> texts(element, one, wanted));
        }
        return field instanceof ObjectField nested
                ? texts(nested.object(), node, wanted)
                : wanted.test(field) ? node.texts().stream() : Stream.empty();
    }

    public PostedNode root() {
        return root;
    }

    public FormSchema schema() {
        return schema;
    }

    /** False for {@code @ModelAttribute(binding = false)}. */
    public boolean isRead() {
        return read;
    }

    /** Whether the query or body carried any field of this form. */
    public boolean isSubmitted() {
        return submitted;
    }

    /** Whether a parameter started like one of ours, but had an index or a depth that no page of ours writes. */
    public boolean isMalformed() {
        return malformed;
    }

    /** Counts on from the rows that the request has had so far, and marks those over the limit. */
    public int limitRows(int counted, int most) {
        return hasRows ? root.limitRows(counted, most) : counted;
    }

    private void addParameter(String name, String[] values) {
        List<String> texts = values.length == 1 && values[0] != null
                ? List.of(values[0])
                : Stream.of(values).map(value -> value == null ? "" : value).toList();
        Marker marker = Marker.in(name);
        if (texts.isEmpty()) {
            return;
        } else if (marker != null
                && !schema.root()
                        .fields()
                        .containsKey(schema.names().original(name).text())) {
            at(marker.strip(name), (field, posted) -> {
                if (marker == Marker.FILE
                        ? field instanceof FileField
                        : marker != Marker.OTHER || field.choices() != null) {
                    posted.setMarker(marker, texts);
                }
            });
            return;
        }
        at(name, (field, posted) -> {
            posted.setTexts(texts);
            if (field instanceof ListField) {
                hasRows = true;
                posted.markAsList();
            }
        });
    }

    /** Finds the field first and adds nodes only then, so that an unknown name leaves no row or object behind. */
    private void at(String name, BiConsumer<FieldSchema, PostedNode> action) {
        PropertyPath path = schema.names().pathOf(name);
        if (path == null) {
            return;
        }
        List<PropertyPath.Step> steps = path.steps(MAX_DEPTH + 1);
        FieldSchema field = follow(steps);
        if (field == null) {
            malformed |= steps.size() > MAX_DEPTH
                    && schema.root().fields().containsKey(steps.get(0).text());
            return;
        }
        PostedNode posted = root;
        FieldSchema holder = null;
        for (PropertyPath.Step step : steps) {
            Long index = holder instanceof ListField ? step.index() : null;
            posted = index != null ? posted.addRow(index) : posted.addChild(step.text());
            hasRows |= index != null;
            holder = next(holder, step);
        }
        action.accept(field, posted);
    }

    private @Nullable FieldSchema follow(List<PropertyPath.Step> steps) {
        FieldSchema field = null;
        for (PropertyPath.Step step : steps) {
            malformed |= field instanceof ListField && step.bracketed() && step.index() == null;
            field = next(field, step);
            if (field == null) {
                return null;
            }
        }
        return field;
    }

    /** @param holder null for the form itself */
    private @Nullable FieldSchema next(@Nullable FieldSchema holder, PropertyPath.Step step) {
        if (holder == null) {
            return schema.root().fields().get(step.text());
        } else if (step.bracketed()) {
            return holder instanceof ListField && step.index() == null ? null : holder.element();
        }
        return holder instanceof ObjectField nested ? nested.object().fields().get(step.text()) : null;
    }
}
