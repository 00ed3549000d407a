package io.crispyforms.thymeleaf;

import io.crispyforms.CrispyException;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import java.util.Map;
import org.springframework.web.util.HtmlUtils;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.EngineEventUtils;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Lays a part's {@link Attributes} over an element of an override template, as the built-in packs do:
 * {@code <div class="form-group" crispy:attributes="${field.attributes}">}.
 */
final class AttributesProcessor extends AbstractAttributeTagProcessor {

    /** After {@code th:classappend}, whose classes count as the element's own. */
    private static final int PRECEDENCE = 1150;

    AttributesProcessor(String prefix) {
        super(TemplateMode.HTML, prefix, null, false, "attributes", true, PRECEDENCE, true);
    }

    @Override
    protected void doProcess(
            ITemplateContext context,
            IProcessableElementTag tag,
            AttributeName name,
            String expression,
            IElementTagStructureHandler handler) {
        Object value = EngineEventUtils.computeAttributeExpression(context, tag, name, expression)
                .execute(context);
        if (!(value instanceof Attributes attributes)) {
            throw new CrispyException("crispy:attributes needs a part's attributes, as in ${field.attributes}, but '"
                    + expression + "' is " + value + ".");
        }
        String own = tag.getAttributeValue("class");
        Map<String, String> all = attributes.toMap(own == null ? "" : HtmlUtils.htmlUnescape(own));
        all.forEach((attribute, text) -> {
            String escaped = SafeHtml.of(text).toString();
            if (!escaped.equals(tag.getAttributeValue(attribute))) {
                handler.setAttribute(attribute, escaped);
            }
        });
        for (String attribute : attributes.names()) {
            if (!all.containsKey(attribute)) {
                handler.removeAttribute(attribute);
            }
        }
        if (own != null && !all.containsKey("class")) {
            handler.removeAttribute("class");
        }
    }
}
