package io.crispyforms.render;

import io.crispyforms.Internal;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Text;
import io.crispyforms.layout.Variant;
import io.crispyforms.render.page.HostPage;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.ui.Model;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * Messages for {@code <crispy:messages/>}. Added to {@code RedirectAttributes}, they survive one redirect; added to a
 * plain {@code Model}, they are for the page about to be rendered.
 *
 * <pre>{@code
 * String save(@Valid Order order, BindingResult errors, RedirectAttributes redirect) {
 *     FlashMessages.success(redirect, "The order was saved.");
 *     return "redirect:/orders";
 * }
 * }</pre>
 */
public final class FlashMessages {

    private static final String ATTRIBUTE = "crispyMessages";

    /** As it is kept in the session between two requests. */
    @Internal
    public record Message(Variant level, CharSequence text) implements Serializable {}

    private FlashMessages() {}

    /** Adds a message that all went well. The text is a {@code String}, a {@code Layouts.message} or {@code SafeHtml}. */
    public static void success(Model model, CharSequence text) {
        add(model, Variant.SUCCESS, text);
    }

    /** Adds a neutral message. */
    public static void info(Model model, CharSequence text) {
        add(model, Variant.INFO, text);
    }

    /** Adds a warning. */
    public static void warning(Model model, CharSequence text) {
        add(model, Variant.WARNING, text);
    }

    /** Adds a message that something failed. */
    public static void error(Model model, CharSequence text) {
        add(model, Variant.DANGER, text);
    }

    private static void add(Model model, Variant level, CharSequence text) {
        Message message = new Message(level, text instanceof SafeHtml || text instanceof Text ? text : text.toString());
        if (model instanceof RedirectAttributes redirect) {
            redirect.addFlashAttribute(
                    ATTRIBUTE, appended(redirect.getFlashAttributes().get(ATTRIBUTE), message));
        } else {
            model.addAttribute(ATTRIBUTE, appended(model.getAttribute(ATTRIBUTE), message));
        }
    }

    /** The messages for a page. */
    @Internal
    public static List<Message> in(HostPage page) {
        return messages(page.variable(ATTRIBUTE)).toList();
    }

    private static List<Message> appended(@Nullable Object earlier, Message message) {
        return Stream.concat(messages(earlier), Stream.of(message)).toList();
    }

    private static Stream<Message> messages(@Nullable Object attribute) {
        return attribute instanceof List<?> list
                ? list.stream().filter(Message.class::isInstance).map(Message.class::cast)
                : Stream.empty();
    }
}
