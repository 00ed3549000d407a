package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Setting;
import io.crispyforms.path.PropertyPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is said about a field, an object or a list: label, help and errors, and the ids that tie them to it.
 * @param path the field's; the root for a group that stands for no field
 * @param reactions for the element around it all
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
        boolean required,
        Attributes reactions) {

    public static Caption of(BoundField field, String id, FieldSettings options) {
        BoundForm form = field.form();
        CharSequence label = options.text(Setting.LABEL, null);
        label = label != null ? label : form.label(field);
        CharSequence help =
                options.get(Setting.SHOW_HELP) ? options.text(Setting.HELP, form.help(field.schema())) : null;
        return new Caption(
                field.path(),
                id,
                label,
                options.showsLabel(field.schema()),
                help == null || help.isEmpty() ? null : help,
                form.errors().at(field.path()),
                field.state().required(),
                Reactions.of(field, options.inherited()));
    }

    /** With more help after its own. */
    public Caption withMoreHelp(CharSequence more) {
        CharSequence all =
                help == null ? more : SafeHtml.join(List.of(SafeHtml.of(help), SafeHtml.of(" "), SafeHtml.of(more)));
        return new Caption(path, id, label, labelShown, all, errors, required, reactions);
    }

    /** Whether the page keeps a place for errors that a live check may bring. */
    public boolean isLive() {
        return reactions.get(Reactions.FIELD) != null;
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
