package io.crispyforms.render;

import io.crispyforms.CrispyException;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.Markup;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Button;
import io.crispyforms.layout.ButtonHolder;
import io.crispyforms.layout.Container;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.FormActions;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Formset;
import io.crispyforms.layout.Hidden;
import io.crispyforms.layout.Layout;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.ErrorsPart;
import io.crispyforms.pack.Link;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.schema.Regional;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.FieldOptions;
import io.crispyforms.view.Texts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** One render of one form: the state that its layout objects share, and the ways in. */
final class FormRender {

    private static final Button SUBMIT = Layouts.strictButton(Layouts.message("crispy.submit"))
            .attr("type", "submit")
            .variant(Variant.PRIMARY);

    final Services services;
    final Page page;
    final BoundForm form;
    final Settings settings;
    final Texts texts;
    final Parts parts;
    final Tally tally = new Tally();
    final LayoutWalker walker = new LayoutWalker(this);
    private final FormHelper helper;
    private final Layout derived;
    private final Place top;

    FormRender(Services services, Page page, FormSource source, FormHelper given) {
        this.services = services;
        this.page = page;
        FormSchema schema = services.schemas().of(source.type());
        FormHelper defaults = page.withPack(services.layouts().helper(schema, services.defaults()));
        Regional regional = Regional.of(page.request());
        this.derived = defaults.settings().get(Setting.LAYOUT);
        this.helper = given.over(source.helper(defaults));
        this.settings = helper.settings();
        this.form = new BoundForm(
                source.name(), schema, source.target(), source.result(), settings, regional, services.messages());
        this.texts = new Texts(services.messages(), regional.locale(), page::variable);
        this.parts = new Parts(services, page, settings);
        this.top = new Place(form.root(), settings, null, 0, new AtomicInteger());
    }

    /** The whole form. The body is rendered first, so that fields in it are left out of the layout. */
    SafeHtml form(Supplier<SafeHtml> body) {
        FormElement element = new FormElement(this, top);
        SafeHtml inBody = PageState.of(page).inside(this, body);
        int errorsInBody = form.errors().shownCount();
        tally.endBody();
        note(inBody);

        List<LayoutObject> objects = objects();
        int buttons = firstTrailingButton(objects);
        SafeHtml fields = walker.all(objects.subList(0, buttons), top).html();
        form.errors().moveToEnd(errorsInBody);
        SafeHtml actions =
                walker.all(objects.subList(buttons, objects.size()), top).html();
        if (!tally.hasSubmit && settings.get(Setting.DEFAULT_SUBMIT) && settings.get(Setting.FORM_TAG)) {
            Button submit = TagCall.apply(SUBMIT, Setting.LABEL, settings.find(Setting.SUBMIT_LABEL));
            actions = SafeHtml.join(List.of(
                    actions, walker.one(Layouts.formActions(submit), top).html()));
        }
        return element.around(summary(), SafeHtml.join(List.of(fields, inBody, actions)));
    }

    /** The fields, for a form element that the page writes itself. */
    SafeHtml fields(boolean withSummary) {
        SafeHtml fields = walker.all(
                        objects().stream().filter(object -> !isButton(object)).toList(), top)
                .html();
        services.limits().check(form.schema().type(), tally.controls, tally.multipart, tally.rows);
        return withSummary ? SafeHtml.join(List.of(summary(), fields)) : fields;
    }

    /** One field or formset, named by the object. */
    SafeHtml single(Element<?> object) {
        return walker.one(new LayoutExpander(form.schema().root()).expand(Layouts.layout(object)), top)
                .html();
    }

    /** A formset as the helper's layout has it, if it has. */
    Formset formset(String name) {
        Deque<LayoutObject> left = new ArrayDeque<>(objects());
        while (!left.isEmpty()) {
            LayoutObject object = left.pop();
            if (object instanceof Formset formset && name.equals(formset.fieldName())) {
                return formset;
            } else if (object instanceof Container<?> container) {
                left.addAll(container.children());
            }
        }
        return Layouts.formset(name);
    }

    /** The summary alone. A dry run of the layout finds the fields to link to, and their order. */
    SafeHtml errors() {
        if (!form.errors().isEmpty()) {
            fields(false);
        }
        return summary();
    }

    /** The errors of a list as a whole. */
    SafeHtml formsetErrors(String name) {
        BoundField list = find(name, top);
        return new FormsetRenderer(this, list, Settings.NONE, top).errors();
    }

    /** Takes account of markup that the application wrote itself. */
    void note(SafeHtml markup) {
        if (!markup.isEmpty()) {
            tally.multipart |= Markup.hasFileInput(markup);
            tally.hasSubmit |= Markup.hasSubmit(markup);
        }
    }

    BoundField find(String name, Place place) {
        BoundField field = place.object().find(name);
        if (field == null) {
            ObjectSchema schema = place.object().schema();
            List<String> names = schema.paths().stream()
                    .filter(path -> place.object().find(path) != null)
                    .toList();
            throw CrispyException.unknown(subject() + " names field", name, "Fields", names);
        }
        return field;
    }

    String subject() {
        return "Layout of form '" + form.name() + "' (" + form.schema().type().getName() + ")";
    }

    FieldOptions options(Settings own, Place place) {
        return new FieldOptions(own, place.inherited(), texts, place.row());
    }

    private SafeHtml summary() {
        if (form.errors().isEmpty()) {
            return SafeHtml.EMPTY;
        }
        List<Link> items = form.errors().summary().stream()
                .map(line -> new Link(line.text(), line.target() == null ? null : "#" + line.target(), null, false))
                .toList();
        CharSequence title = Objects.requireNonNullElse(
                settings.find(Setting.FORM_ERROR_TITLE), Layouts.message("crispy.errorTitle"));
        Attributes attributes = Attributes.builder()
                .set("role", "alert")
                .set("tabindex", "-1")
                .flag("data-crispy-errors", true)
                .build();
        return parts.write(PartType.ERRORS, new ErrorsPart(attributes, texts.resolve(title, null), items));
    }

    /** The top-level objects to render: the layout as edited, what the helper adds to it, and its inputs. */
    private List<LayoutObject> objects() {
        ObjectSchema root = form.schema().root();
        for (String dropped : settings.get(Setting.DROPPED)) {
            services.guarded(() -> root.find(dropped) != null ? dropped : find(dropped, top), dropped);
        }
        LayoutExpander expander = new LayoutExpander(root);
        List<LayoutObject> inputs = settings.get(Setting.INPUTS);
        inputs = inputs.isEmpty() ? inputs : expander.expandBeside(inputs);
        Layout layout = settings.get(Setting.LAYOUT);
        List<LayoutObject> objects = new ArrayList<>(
                layout == derived && settings.get(Setting.EDITS).isEmpty()
                        ? layout.children()
                        : expanded(layout, expander));
        List<LayoutObject> buttons = new ArrayList<>();
        inputs.forEach(input -> (input instanceof Button ? buttons : objects).add(input));
        if (!buttons.isEmpty()) {
            objects.add(Layouts.formActions(buttons.toArray(LayoutObject[]::new)));
        }
        return objects;
    }

    private List<LayoutObject> expanded(Layout given, LayoutExpander expander) {
        Layout unedited = expander.expand(given);
        Layout layout = services.guarded(
                () -> helper.edit(
                        unedited,
                        DerivedLayouts.widgets(form.schema(), settings.get(Setting.GROUPS)),
                        expander::expand),
                unedited);
        List<LayoutObject> objects = LayoutExpander.flatten(List.of(layout));
        boolean all = settings.get(Setting.RENDER_UNMENTIONED);
        boolean hidden = settings.get(Setting.RENDER_HIDDEN);
        boolean required = settings.get(Setting.RENDER_REQUIRED);
        if (all || hidden || required) {
            objects.addAll(
                    firstTrailingButton(objects),
                    expander.unmentioned(field -> all
                            || (hidden && field.widget() == Widget.HIDDEN)
                            || (required
                                    && (field.widget() == Widget.CHECKBOX
                                            ? form.rules(field).mustBeTrue()
                                            : form.rules(field).isRequired()))));
        }
        return objects;
    }

    private static int firstTrailingButton(List<LayoutObject> objects) {
        int index = objects.size();
        while (index > 0 && (isButton(objects.get(index - 1)) || objects.get(index - 1) instanceof Hidden)) {
            index--;
        }
        return index;
    }

    private static boolean isButton(LayoutObject object) {
        return object instanceof Button || object instanceof FormActions || object instanceof ButtonHolder;
    }
}
