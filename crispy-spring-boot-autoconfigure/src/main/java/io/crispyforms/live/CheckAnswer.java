package io.crispyforms.live;

import io.crispyforms.choice.ChoiceList;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Layouts;
import io.crispyforms.render.form.FormRendering;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.RangeField;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.FormObject;
import io.crispyforms.view.OptionList;
import io.crispyforms.view.Reactions;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * The answer to a live check: an element for each field, by the name that it has in the page. That holds the field's errors,
 * the state that the rules give it, and its choices if they depend on another field.
 */
final class CheckAnswer {
    /** How many options an answer holds at most, since each row may have a list of its own. */
    private static final int MOST_OPTIONS = 20_000;

    private final FormRendering rendering;
    private final Supplier<FormRendering> withoutErrors;
    private final BoundForm form;
    private final HtmlWriter out = new HtmlWriter();
    private final IdentityHashMap<Object, String> lists = new IdentityHashMap<>();
    private int options;

    /** The state that each field has in the page, by name. After a dot, the name of one that is radios or checkboxes. */
    private final Map<String, String> inPage;

    CheckAnswer(FormRendering rendering, Supplier<FormRendering> withoutErrors, Map<String, String> inPage) {
        this.inPage = inPage;
        this.rendering = rendering;
        this.withoutErrors = SingletonSupplier.of(withoutErrors)::obtain;
        this.form = rendering.form();
    }

    SafeHtml write() {
        out.open("div")
                .flag("data-global", true)
                .attr("data-mended", form.message("crispy.live.mended", "{0}"))
                .attr("data-changed", form.message("crispy.live.changed", "{0}"))
                .write(rendering.globalErrors())
                .close("div");
        object(form.root());
        return out.take();
    }

    private void object(FormObject object) {
        object.schema().fields().values().forEach(field -> field(object.field(field)));
    }

    private void field(BoundField field) {
        FieldSchema schema = field.schema();
        String state = Reactions.state(field);
        boolean absent = field.state().absent();
        ChoiceSource source = absent || schema.isSearchable() ? null : schema.choices();
        ChoiceList choices = source == null ? null : form.choices().of(source, field.owner());
        String list = choices != null && choices.isDependent() ? list(choices) : null;
        out.open("div")
                .attr("data-name", field.name())
                .attr("data-state", state)
                .attr("data-list", list);
        List<String> errors = absent ? List.of() : form.errors().at(field.path());
        if (!errors.isEmpty()) {
            out.open("div")
                    .flag("data-errors", true)
                    .write(rendering.messages(errors))
                    .close("div");
        }
        String before = inPage.get(field.name());
        boolean changed = before != null
                && (schema.inner() == null || schema instanceof RangeField || before.equals("absent"))
                && !before.equals(state);
        if (!absent
                && ObjectSchema.asFieldset(schema) == null
                && (changed || (list != null && "boxes".equals(inPage.get("." + field.name()))))) {
            out.open("template")
                    .write(withoutErrors
                            .get()
                            .asInLayout(Layouts.field(field.postedPath().text())))
                    .close("template");
        }
        out.close("div");
        if (schema instanceof ObjectField) {
            object(field.object());
        } else if (!absent && schema.element() != null && !"absent".equals(before)) {
            (schema instanceof MapField ? field.entries().values() : field.postedRows()).forEach(this::field);
        }
    }

    /** Writes a list once, however many rows have it. */
    private @Nullable String list(ChoiceList choices) {
        String id = lists.get(choices.identity());
        if (id == null && options < MOST_OPTIONS) {
            options += choices.size();
            id = String.valueOf(lists.size());
            lists.put(choices.identity(), id);
            OptionList.write(out.open("select").attr("data-options", id), choices.grouped());
            out.close("select");
        }
        return id;
    }
}
