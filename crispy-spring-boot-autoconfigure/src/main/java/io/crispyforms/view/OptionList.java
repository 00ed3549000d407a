package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.form.Choice;
import io.crispyforms.html.HtmlWriter;
import java.util.Collection;
import java.util.Objects;

/** Writes options for {@code crispy.js} to put into a select. None of them is selected. */
@Internal
public final class OptionList {
    private OptionList() {}

    /** The members of a group must follow one another. */
    public static void write(HtmlWriter out, Collection<ChoiceSource.Offer> offers) {
        String group = null;
        for (ChoiceSource.Offer offer : offers) {
            Choice choice = offer.choice();
            if (!Objects.equals(group, choice.group())) {
                if (group != null) {
                    out.close("optgroup");
                }
                group = choice.group();
                if (group != null) {
                    out.open("optgroup").attr("label", group);
                }
            }
            out.open("option", choice.attributes())
                    .attr("value", offer.text())
                    .flag("disabled", choice.disabled())
                    .write(choice.label())
                    .close("option");
        }
        if (group != null) {
            out.close("optgroup");
        }
    }
}
