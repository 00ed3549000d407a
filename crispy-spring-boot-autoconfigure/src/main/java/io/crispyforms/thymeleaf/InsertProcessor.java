package io.crispyforms.thymeleaf;

import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Inserts what a {@link TagProcessor} left in a variable: its finished HTML, or its body still to be processed. Only a
 * tag processor can tell Thymeleaf which of the two it is.
 */
final class InsertProcessor extends AbstractElementTagProcessor {

    static final String NAME = "insert";
    static final String VARIABLE = InsertProcessor.class.getName();

    record Insertion(IModel model, boolean process) {}

    InsertProcessor(String prefix) {
        super(TemplateMode.HTML, prefix, NAME, true, null, false, 0);
    }

    @Override
    protected void doProcess(
            ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
        Insertion insertion = (Insertion) context.getVariable(VARIABLE);
        handler.replaceWith(insertion.model(), insertion.process());
    }
}
