package io.crispyforms.render.resolve;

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
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.ObjectSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The layout and helper that a form has when it is given none, worked out once for each class. */
public final class DerivedLayouts {

    private final FormHelper defaults;
    private final Map<FormSchema, FormHelper> helpers = new ConcurrentHashMap<>();
    private final Map<FieldSchema, Layout> rows = new ConcurrentHashMap<>();

    /**
     * Starts with no class known.
     *
     * @param defaults the project's defaults, as a helper
     */
    public DerivedLayouts(FormHelper defaults) {
        this.defaults = defaults;
    }

    public FormHelper defaults() {
        return defaults;
    }

    public FormHelper helper(FormSchema schema) {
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

    public Layout rowLayout(FieldSchema row) {
        return rows.computeIfAbsent(row, key -> of(Objects.requireNonNull(row.inner()), ""));
    }

    static Function<String, @Nullable Widget> widgets(FormSchema schema, List<Class<?>> groups) {
        return name -> {
            FieldSchema field = schema.root().find(name);
            return field == null || field.widget() == Widget.AUTO
                    ? null
                    : field.widget(schema.constraints(groups).apply(field));
        };
    }

    /** @param path what the names start with, for a nested object */
    static Layout of(ObjectSchema object, String path) {
        List<LayoutObject> lines = new ArrayList<>();
        for (List<String> line : object.lines()) {
            List<LayoutObject> fields = line.stream()
                    .map(name -> of(
                            Objects.requireNonNull(object.fields().get(name)),
                            new PropertyPath(path).child(name).text()))
                    .toList();
            lines.add(fields.size() == 1 ? fields.get(0) : Layouts.row().withChildren(fields));
        }
        return Layouts.layout(lines.toArray(LayoutObject[]::new));
    }

    private static LayoutObject of(FieldSchema field, String path) {
        ObjectSchema nested = ObjectSchema.asFieldset(field);
        if (nested != null) {
            return Fieldset.forObject(path, Settings.NONE, of(nested, path).children());
        }
        return field instanceof ListField ? Layouts.formset(path) : Layouts.field(path);
    }
}
