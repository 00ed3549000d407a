package io.crispyforms.thymeleaf;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.page.TextDirection;
import io.crispyforms.render.tag.TagDispatcher;
import java.util.function.Supplier;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/** In {@code crispy_page.html}, gives {@code html} the locale's direction, and {@code main} the classes of the page's pack. */
final class BasePageProcessor extends AbstractAttributeTagProcessor {

    private final Supplier<TagDispatcher> tags;

    BasePageProcessor(String prefix, Supplier<TagDispatcher> tags) {
        super(TemplateMode.HTML, prefix, null, false, "base-page", true, 0, true);
        this.tags = tags;
    }

    @Override
    protected void doProcess(
            ITemplateContext context,
            IProcessableElementTag tag,
            AttributeName name,
            String value,
            IElementTagStructureHandler handler) {
        if (tag.getElementCompleteName().equals("html")) {
            boolean rightToLeft = TextDirection.isRightToLeft(context.getLocale());
            handler.setLocalVariable("crispyRightToLeft", rightToLeft);
            if (rightToLeft) {
                handler.setAttribute("dir", "rtl");
            }
            return;
        }
        Object pack = context instanceof IEngineContext engine && engine.isVariableLocal("pack")
                ? context.getVariable("pack")
                : null;
        tags.get()
                .mainAttributes(new ThymeleafPage(context), pack == null ? null : pack.toString())
                .toMap("")
                .forEach((attribute, text) ->
                        handler.setAttribute(attribute, SafeHtml.of(text).toString()));
    }
}
