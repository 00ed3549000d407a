package io.crispyforms.thymeleaf;

import io.crispyforms.render.tag.TagDispatcher;
import io.crispyforms.render.tag.TagName;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** The {@code crispy:} elements, and the attribute that override templates use. */
public final class CrispyDialect extends AbstractProcessorDialect {

    private final Supplier<TagDispatcher> tags;

    public CrispyDialect(Supplier<TagDispatcher> tags) {
        // At the standard dialect's own precedence, processors of both are ordered together.
        super("Crispy Forms", "crispy", StandardDialect.PROCESSOR_PRECEDENCE);
        this.tags = tags;
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        Set<IProcessor> processors = new HashSet<>();
        for (TagName tag : TagName.values()) {
            processors.add(new TagProcessor(prefix, tag, tags));
        }
        processors.add(new InsertProcessor(prefix));
        processors.add(new BasePageProcessor(prefix, tags));
        processors.add(new AttributesProcessor(prefix));
        processors.add(new StandardXmlNsTagProcessor(TemplateMode.HTML, prefix));
        return processors;
    }
}
