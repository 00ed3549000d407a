package io.crispyforms.render.resolve;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.choice.ChoiceList;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Setting;
import io.crispyforms.render.tree.FieldNode;
import io.crispyforms.render.tree.MarkupNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.OtherOptionNode;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.ControlView;
import io.crispyforms.view.OptionList;
import io.crispyforms.view.SharedOptions;
import java.util.List;
import java.util.Objects;

/**
 * What goes with a select that holds only its chosen options. {@code crispy.js} fills the select from the shared list when it
 * is used. Without the script, a text input offers that list. A searchable select has such an input too.
 */
final class SharedOptionsResolver {
    private SharedOptionsResolver() {}

    static Node beside(FieldNode select, SharedOptions.Reference shared, LayoutContext context) {
        BoundField field = select.field();
        String id = select.control().id() + "-other";
        boolean search = field.schema().isSearchable();
        String name = (search ? Marker.SEARCH : Marker.OTHER).of(field.name());
        String label = field.form().message(search ? "crispy.search.placeholder" : "crispy.otherOption");
        List<String> refused = Objects.requireNonNullElse(field.form().input().refusedTexts(field.path()), List.of());
        String typed = search
                ? field.form().input().searchAt(field.path())
                : refused.size() > 1 ? refused.get(refused.size() - 1) : null;
        Attributes input = Attributes.builder()
                .set("type", "text")
                .set("id", id)
                .set("name", name)
                .set("list", shared.id())
                .set("value", search ? null : typed)
                .set("placeholder", search && typed != null ? typed : label)
                .set(
                        "aria-label",
                        field.form()
                                .message(
                                        "crispy.errorAt",
                                        SafeHtml.words(select.caption().label()),
                                        label))
                .build();
        ControlView other = new ControlView(
                id,
                name,
                Widget.TEXT,
                input,
                "",
                List.of(),
                label,
                false,
                false,
                false,
                false,
                context.inherited().get(Setting.SIZE),
                false,
                false);
        return new OtherOptionNode(other, search);
    }

    /** The lists stand outside all rows, since a row may be removed, or be only a template. */
    static Node lists(BoundForm form) {
        return Sequence.of(form.sharedOptions().takeLists().entrySet().stream()
                .<Node>map(list -> new MarkupNode(datalist(list.getValue(), list.getKey())))
                .toList());
    }

    /** A {@code datalist} can hold a select, which can hold groups. */
    private static SafeHtml datalist(ChoiceList choices, String id) {
        HtmlWriter out = new HtmlWriter().open("datalist").attr("id", id).open("select");
        OptionList.write(out, choices.grouped());
        return out.close("select").close("datalist").take();
    }
}
