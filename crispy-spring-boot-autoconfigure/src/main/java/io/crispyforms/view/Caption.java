package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.layout.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is said about a field, an object or a list: label, help and errors, and the ids that tie them to it.
 *
 * @param help null if there is none, or it is not shown
 */
@Internal
public record Caption(
        String id,
        CharSequence label,
        boolean labelShown,
        @Nullable CharSequence help,
        List<String> errors,
        boolean required) {

    /** Asking for a caption counts as showing its errors. */
    public static Caption of(BoundField field, String id, FieldOptions options) {
        BoundForm form = field.owner().form;
        CharSequence label = options.text(Setting.LABEL, null);
        label = label != null ? label : form.label(field.schema());
        CharSequence help = options.get(Setting.SHOW_HELP)
                ? options.text(Setting.HELP, field.schema().help())
                : null;
        return new Caption(
                id,
                label,
                options.showsLabel(field.schema()),
                help == null || help.isEmpty() ? null : help,
                form.errors().show(field.path(), label, id),
                field.isRequired());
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
