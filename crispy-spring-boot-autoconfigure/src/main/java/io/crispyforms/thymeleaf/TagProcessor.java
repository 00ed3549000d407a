package io.crispyforms.thymeleaf;

import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.tag.TagDispatcher;
import io.crispyforms.render.tag.TagInvocation;
import io.crispyforms.render.tag.TagName;
import io.crispyforms.thymeleaf.InsertProcessor.Insertion;
import java.io.StringWriter;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateManager;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.processor.element.AbstractElementModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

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

    private final String insert;
    private final TagName tag;
    private final Supplier<TagDispatcher> tags;
    private volatile @Nullable InsertTag insertTag;

    private record InsertTag(IEngineConfiguration engine, IStandaloneElementTag tag) {}

    TagProcessor(String prefix, TagName tag, Supplier<TagDispatcher> tags) {
        super(TemplateMode.HTML, prefix, tag.tagName(), true, null, false, PRECEDENCE);
        this.insert = prefix + ":" + InsertProcessor.NAME;
        this.tag = tag;
        this.tags = tags;
    }

    @Override
    protected void doProcess(ITemplateContext context, IModel model, IElementModelStructureHandler handler) {
        IProcessableElementTag element = (IProcessableElementTag) model.get(0);
        ElementAttributes attributes = new ElementAttributes(context, element, tag);
        String remove = attributes.remove();
        if (remove.equals("all") || remove.equals("tag")) {
            IModel kept = remove.equals("tag")
                    ? children(model)
                    : context.getModelFactory().createModel();
            model.reset();
            model.addModel(kept);
            return;
        }
        TagInvocation call = new TagInvocation(tag, () -> body(context, model, attributes.forBody(remove)));
        attributes.passTo(call);
        CharSequence html = new Streamed(tags.get().render(new ThymeleafPage(context), call));
        IModelFactory factory = context.getModelFactory();
        model.reset();
        model.add(insertTag(context));
        // Left unprocessed, since it holds what visitors typed and text is searched for [[inlined expressions]].
        handler.setLocalVariable(
                InsertProcessor.VARIABLE, new Insertion(factory.createModel(factory.createText(html)), false));
    }

    /** A tag remembers its processors, which Thymeleaf would otherwise look up and sort in each request. */
    @SuppressWarnings("ReferenceEquality")
    private IStandaloneElementTag insertTag(ITemplateContext context) {
        InsertTag known = insertTag;
        if (known == null || known.engine() != context.getConfiguration()) {
            known = new InsertTag(
                    context.getConfiguration(), context.getModelFactory().createStandaloneElementTag(insert));
            insertTag = known;
        }
        return known.tag();
    }

    private static IModel children(IModel element) {
        IModel inner = element.cloneModel();
        if (inner.size() > 1) {
            inner.remove(inner.size() - 1);
        }
        inner.remove(0);
        return inner;
    }

    /** Thymeleaf processes to a string only what it has parsed itself, so a one-tag template inserts the body. */
    private SafeHtml body(ITemplateContext context, IModel model, Map<String, String> attributes) {
        if (model.size() <= 2) {
            return SafeHtml.EMPTY;
        }
        IModel inner = children(model);
        IModelFactory factory = context.getModelFactory();
        if (!attributes.isEmpty()) {
            inner.insert(0, factory.createOpenElementTag("th:block", attributes, AttributeValueQuotes.DOUBLE, false));
            inner.add(factory.createCloseElementTag("th:block"));
        }
        TemplateManager manager = context.getConfiguration().getTemplateManager();
        TemplateModel carrier = manager.parseString(
                context.getTemplateData(), insertTag(context).toString(), 0, 0, TemplateMode.HTML, true);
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
