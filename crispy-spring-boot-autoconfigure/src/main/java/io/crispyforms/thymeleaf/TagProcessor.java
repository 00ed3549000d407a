package io.crispyforms.thymeleaf;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.tag.TagDispatcher;
import io.crispyforms.render.tag.TagInvocation;
import io.crispyforms.render.tag.TagName;
import io.crispyforms.thymeleaf.InsertProcessor.Insertion;
import java.io.StringWriter;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.engine.TemplateManager;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.EscapedAttributeUtils;

/**
 * Replaces a {@code crispy:} element with its HTML. An attribute is a literal unless it is, as a whole, an expression:
 * {@code model="signup" helper="${helper}"}. {@code th:label="..."} always is one.
 */
final class TagProcessor extends AbstractElementModelProcessor {

    /**
     * After {@code th:if}, {@code th:each} and {@code th:with}, but before any {@code th:*} sets an attribute. So values
     * are always the template's own, and a result is never evaluated a second time.
     */
    private static final int PRECEDENCE = 650;

    /** Set in {@code crispy.html}, whose fragments take their options from local variables. */
    private static final String FRAGMENT = "from-fragment";

    private final String insert;
    private final TagName tag;
    private final Supplier<TagDispatcher> tags;

    TagProcessor(String prefix, TagName tag, Supplier<TagDispatcher> tags) {
        super(TemplateMode.HTML, prefix, tag.tagName(), true, null, false, PRECEDENCE);
        this.insert = prefix + ":" + InsertProcessor.NAME;
        this.tag = tag;
        this.tags = tags;
    }

    @Override
    protected void doProcess(ITemplateContext context, IModel model, IElementModelStructureHandler handler) {
        IProcessableElementTag element = (IProcessableElementTag) model.get(0);
        TagInvocation call = new TagInvocation(tag, () -> body(context, model));
        for (IAttribute attribute : element.getAllAttributes()) {
            String name = attribute.getAttributeCompleteName();
            String value = Objects.requireNonNullElse(
                    EscapedAttributeUtils.unescapeAttribute(TemplateMode.HTML, attribute.getValue()), "");
            if (name.equals(FRAGMENT)) {
                readVariables(context, call);
            } else if (name.startsWith("th:")) {
                call.set(name.substring("th:".length()), evaluate(context, name, value));
            } else if (!name.startsWith("xmlns")) {
                call.set(name, isExpression(value) ? evaluate(context, name, value) : value);
            }
        }
        CharSequence html = new Streamed(tags.get().render(new ThymeleafPage(context), call));
        IModelFactory factory = context.getModelFactory();
        model.reset();
        model.add(factory.createStandaloneElementTag(insert));
        // Left unprocessed, since it holds what visitors typed and text is searched for [[inlined expressions]].
        handler.setLocalVariable(
                InsertProcessor.VARIABLE, new Insertion(factory.createModel(factory.createText(html)), false));
    }

    private void readVariables(ITemplateContext context, TagInvocation call) {
        for (String option : tag.options()) {
            String variable = Conventions.attributeNameToPropertyName(option);
            if (context instanceof IEngineContext engine && engine.isVariableLocal(variable)) {
                call.set(option, context.getVariable(variable));
            }
        }
    }

    private static boolean isExpression(String value) {
        return value.length() > 2
                && ((value.charAt(1) == '{' && "$#@*".indexOf(value.charAt(0)) >= 0 && value.endsWith("}"))
                        || (value.startsWith("|") && value.endsWith("|")));
    }

    private static @Nullable Object evaluate(ITemplateContext context, String name, String expression) {
        Object value = StandardExpressions.getExpressionParser(context.getConfiguration())
                .parseExpression(context, expression)
                .execute(context);
        // @{/path} has the context path already, which the tag would add again.
        String contextPath = context instanceof IWebContext web
                ? Objects.toString(web.getExchange().getRequest().getApplicationPath(), "")
                : "";
        boolean link = name.endsWith("href") && expression.startsWith("@{");
        return link && value instanceof String url && url.startsWith(contextPath + "/")
                ? url.substring(contextPath.length())
                : value;
    }

    /** Thymeleaf processes to a string only what it has parsed itself, so a one-tag template inserts the body. */
    private SafeHtml body(ITemplateContext context, IModel model) {
        if (model.size() <= 2) {
            return SafeHtml.EMPTY;
        }
        IModel inner = model.cloneModel();
        inner.remove(inner.size() - 1);
        inner.remove(0);
        IModelFactory factory = context.getModelFactory();
        TemplateManager manager = context.getConfiguration().getTemplateManager();
        TemplateModel carrier = manager.parseString(
                context.getTemplateData(),
                factory.createStandaloneElementTag(insert).toString(),
                0,
                0,
                TemplateMode.HTML,
                true);
        IEngineContext engine = (IEngineContext) context;
        StringWriter out = new StringWriter();
        engine.increaseLevel();
        try {
            engine.setVariable(InsertProcessor.VARIABLE, new Insertion(inner, true));
            manager.process(carrier, context, out);
        } finally {
            engine.decreaseLevel();
        }
        return SafeHtml.trusted(out.toString());
    }
}
