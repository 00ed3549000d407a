package io.crispyforms.render;

import io.crispyforms.Internal;
import io.crispyforms.binding.Paths;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.Widget;
import io.crispyforms.layout.Fieldset;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layout;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Text;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldSchema.Kind;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.ObjectSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The layout and helper that a form has when it is given none, worked out once for each class. */
@Internal
public final class DerivedLayouts {

    private final Map<FormSchema, FormHelper> helpers = new ConcurrentHashMap<>();
    private final Map<FieldSchema, Layout> rows = new ConcurrentHashMap<>();

    FormHelper helper(FormSchema schema, FormHelper defaults) {
        return helpers.computeIfAbsent(schema, key -> {
            FormHelper helper =
                    defaults.layout(of(schema.root(), "")).with(Setting.WIDGETS, widgets(schema, List.of()));
            CrispyForm annotation = schema.annotation();
            if (annotation != null && !annotation.action().isEmpty()) {
                helper = helper.action(annotation.action());
            }
            return annotation == null || annotation.submit().isEmpty()
                    ? helper
                    : helper.submitLabel(Text.fromAnnotation(annotation.submit()));
        });
    }

    Layout rowLayout(FieldSchema row) {
        return rows.computeIfAbsent(row, key -> of(row.object(), ""));
    }

    static Function<String, @Nullable Widget> widgets(FormSchema schema, List<Class<?>> groups) {
        return name -> {
            FieldSchema field = schema.root().find(name);
            return field == null || field.widget() == Widget.AUTO
                    ? null
                    : schema.rules(groups).apply(field).refine(field);
        };
    }

    /** @param path what the names start with, for a nested object */
    static Layout of(ObjectSchema object, String path) {
        List<LayoutObject> lines = new ArrayList<>();
        for (List<String> line : object.lines()) {
            List<LayoutObject> fields = line.stream()
                    .map(name -> of(Objects.requireNonNull(object.fields().get(name)), Paths.child(path, name)))
                    .toList();
            lines.add(fields.size() == 1 ? fields.get(0) : Layouts.row().withChildren(fields));
        }
        return Layouts.layout(lines.toArray(LayoutObject[]::new));
    }

    private static LayoutObject of(FieldSchema field, String path) {
        if (field.kind() == Kind.OBJECT) {
            return Fieldset.forObject(
                    path, Settings.NONE, of(field.object(), path).children());
        }
        return field.kind() == Kind.LIST ? Layouts.formset(path) : Layouts.field(path);
    }
}
