package io.crispyforms.thymeleaf;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.tag.TagDispatcher;
import java.util.function.Supplier;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/** Gives the {@code main} element of {@code crispy_page.html} the classes of the page's pack. */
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
