package io.crispyforms.thymeleaf;

import java.util.Objects;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/** Writes what a {@link TagProcessor} rendered. Only a tag processor can tell Thymeleaf to leave text unprocessed. */
final class OutputProcessor extends AbstractElementTagProcessor {

    static final String NAME = "rendered";
    static final String VARIABLE = OutputProcessor.class.getName();

    OutputProcessor(String prefix) {
        super(TemplateMode.HTML, prefix, NAME, true, null, false, 0);
    }

    @Override
    protected void doProcess(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        IModelFactory factory = context.getModelFactory();
        handler.replaceWith(
                factory.createModel(factory.createText(Objects.toString(context.getVariable(VARIABLE), ""))), false);
    }
}
