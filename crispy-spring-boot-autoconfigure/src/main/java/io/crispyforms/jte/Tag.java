package io.crispyforms.jte;

import gg.jte.Content;
import gg.jte.TemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.tag.BasePage;
import io.crispyforms.render.tag.Captured;
import io.crispyforms.render.tag.TagInvocation;
import io.crispyforms.render.tag.TagName;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One tag with its attributes, ready to be written. Immutable. It comes from {@link Crispy}. */
public final class Tag implements Content {

    /** Null for the base page. */
    private final @Nullable TagName name;

    private final Map<String, Object> attributes;
    private final @Nullable Content body;

    Tag(@Nullable TagName name) {
        this(name, Map.of(), null);
    }

    private Tag(@Nullable TagName name, Map<String, Object> attributes, @Nullable Content body) {
        this.name = name;
        this.attributes = attributes;
        this.body = body;
    }

    /** Sets an attribute, by the name that it has in the other views: {@code with("show-label", false)}. Null leaves it unset. */
    public Tag with(String attribute, @Nullable Object value) {
        Map<String, Object> all = new LinkedHashMap<>(attributes);
        all.compute(attribute.contains("-") ? attribute : TagInvocation.dashed(attribute), (key, old) -> value);
        return new Tag(name, all, body);
    }

    /** Sets the tag's body. In a label, a button or an alert, it takes the place of the text. */
    public Tag body(Content content) {
        return new Tag(name, attributes, content).with("text", null);
    }

    @Override
    public void writeTo(TemplateOutput output) {
        output.writeContent(render().toString());
    }

    SafeHtml render() {
        JtePage page = JtePage.current();
        Map<String, Object> options = new LinkedHashMap<>(attributes);
        options.replaceAll((key, value) -> value instanceof Content markup ? new Captured(run(markup)) : value);
        if (name == null) {
            return BasePage.of(options, () -> run(body)).render(page.tags(), page);
        }
        TagInvocation call = new TagInvocation(name, () -> run(body));
        options.forEach(call::set);
        return page.tags().render(page, call);
    }

    private static SafeHtml run(@Nullable Content content) {
        StringOutput out = new StringOutput();
        if (content != null) {
            content.writeTo(new OwaspHtmlTemplateOutput(out));
        }
        return SafeHtml.trusted(out.toString());
    }
}
