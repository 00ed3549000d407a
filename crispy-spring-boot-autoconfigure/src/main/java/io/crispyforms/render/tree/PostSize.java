package io.crispyforms.render.tree;

import io.crispyforms.form.Widget;
import io.crispyforms.html.MarkupSniffer;
import io.crispyforms.pack.FilesPart;
import io.crispyforms.schema.MultiChoiceField;
import io.crispyforms.view.ControlView;
import java.util.ArrayList;
import java.util.List;

/** What a submit of a tree will post, and whether the tree has a button to submit it. */
public final class PostSize {

    private final List<ButtonNode> defaultButtons = new ArrayList<>(0);
    private int controls;
    private int rows;
    private boolean multipart;
    private boolean hasSubmit;
    private boolean hasFormset;
    private boolean hasTextarea;

    private PostSize() {}

    public static PostSize of(Node tree) {
        PostSize size = new PostSize();
        size.add(tree);
        return size;
    }

    /** The parameters, at most. */
    public int controls() {
        return controls;
    }

    public int rows() {
        return rows;
    }

    public boolean isMultipart() {
        return multipart;
    }

    public boolean hasFormset() {
        return hasFormset;
    }

    /** Whether a visitor can make the post much longer than it is. */
    public boolean canGrow() {
        return hasFormset || hasTextarea;
    }

    public boolean hasSubmit() {
        return hasSubmit;
    }

    /** The buttons that ask to be pressed by Enter. */
    public List<ButtonNode> defaultButtons() {
        return defaultButtons;
    }

    private void add(Node node) {
        if (node instanceof FieldNode field) {
            ControlView control = field.control();
            multipart |= control.widget() == Widget.FILE && control.attributes().get("disabled") == null;
            hasTextarea |= control.widget() == Widget.TEXTAREA;
            FilesPart files = field.files();
            controls += (files == null ? 0 : files.files().size())
                    + field.markers().size()
                    + (field.field().schema() instanceof MultiChoiceField
                            ? control.options().size()
                            : 1);
        } else if (node instanceof WrittenNode written) {
            controls += written.size().controls;
            rows += written.size().rows;
            multipart |= written.size().multipart;
            hasSubmit |= written.size().hasSubmit;
        } else if (node instanceof StencilNode || node instanceof OtherOptionNode) {
            controls++;
        } else if (node instanceof HiddenNode hidden) {
            controls += hidden.inputs().size();
        } else if (node instanceof ButtonNode button) {
            hasSubmit |= "submit".equals(button.attributes().get("type"));
            if (button.attributes().get("data-crispy-default") != null) {
                defaultButtons.add(button);
            }
        } else if (node instanceof MarkupNode markup && !markup.html().isEmpty()) {
            multipart |= MarkupSniffer.hasFileInput(markup.html());
            hasSubmit |= MarkupSniffer.hasSubmit(markup.html());
        } else if (node instanceof FormsetNode formset) {
            rows += formset.existing();
            hasFormset = true;
            // The template itself is not posted, but a copy of it may be.
            multipart |= formset.adder() != null && of(formset.adder().template()).multipart;
        }
        for (Node child : node.children()) {
            add(child);
        }
    }
}
