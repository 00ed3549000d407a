package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.layout.Setting;
import io.crispyforms.path.PropertyPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is said about a field, an object or a list: label, help and errors, and the ids that tie them to it.
 * @param path the field's; the root for a group that stands for no field
 * @param help null if there is none, or it is not shown
 */
@Internal
public record Caption(
        PropertyPath path,
        String id,
        CharSequence label,
        boolean labelShown,
        @Nullable CharSequence help,
        List<String> errors,
        boolean required) {

    public static Caption of(BoundField field, String id, FieldSettings options) {
        BoundForm form = field.form();
        CharSequence label = options.text(Setting.LABEL, null);
        label = label != null ? label : form.label(field);
        CharSequence help = options.get(Setting.SHOW_HELP)
                ? options.text(Setting.HELP, field.schema().help())
                : null;
        return new Caption(
                field.path(),
                id,
                label,
                options.showsLabel(field.schema()),
                help == null || help.isEmpty() ? null : help,
                form.errors().at(field.path()),
                field.state().required());
    }

    public String helpId() {
        return id + "-help";
    }

    public String errorsId() {
        return id + "-errors";
    }

    /** The value of {@code aria-describedby}, or null. */
    public @Nullable String describedBy() {
        if (errors.isEmpty()) {
            return help == null ? null : helpId();
        }
        return help == null ? errorsId() : errorsId() + " " + helpId();
    }
}
