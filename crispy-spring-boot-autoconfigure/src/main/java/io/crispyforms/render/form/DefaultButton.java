package io.crispyforms.render.form;

import io.crispyforms.CrispyException;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.page.MistakeHandler;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.tree.ButtonNode;
import io.crispyforms.render.tree.PostSize;
import io.crispyforms.view.BoundForm;
import java.util.List;

/** Enter presses a form's first submit button. So an unseen one stands first, and posts what the default button would. */
final class DefaultButton {

    private static final List<String> COPIED = List.of(
            "name",
            "value",
            "disabled",
            "form",
            "formaction",
            "formenctype",
            "formmethod",
            "formnovalidate",
            "formtarget");

    private DefaultButton() {}

    static SafeHtml standIn(PostSize post, BoundForm form, PartWriter parts, MistakeHandler mistakes) {
        List<ButtonNode> buttons = post.defaultButtons();
        return buttons.isEmpty()
                ? SafeHtml.EMPTY
                : mistakes.guard(() -> write(only(buttons, form), parts), SafeHtml.EMPTY);
    }

    private static ButtonNode only(List<ButtonNode> buttons, BoundForm form) {
        String subject =
                "Layout of form '" + form.name() + "' (" + form.schema().type().getName() + ")";
        ButtonNode button = buttons.get(0);
        if (buttons.size() > 1) {
            throw new CrispyException(
                    subject + " has " + buttons.size() + " default buttons. Call asDefault() on one.");
        } else if (!"submit".equals(button.attributes().get("type"))) {
            throw new CrispyException(subject + " has the default button '" + SafeHtml.words(button.text())
                    + "', which does not submit. Use submit(...).");
        }
        return button;
    }

    private static SafeHtml write(ButtonNode button, PartWriter parts) {
        HtmlWriter out = parts.writer().open("button").attr("type", "submit");
        COPIED.forEach(name -> out.attr(name, button.attributes().get(name)));
        return out.flag("data-crispy-enter", true)
                .flag("hidden", true)
                .attr("tabindex", "-1")
                .attr("aria-hidden", "true")
                .write(SafeHtml.words(button.text()))
                .close("button")
                .take();
    }
}
