package io.crispyforms.render.form;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Button;
import io.crispyforms.layout.Element;
import io.crispyforms.layout.Field;
import io.crispyforms.layout.FormAction;
import io.crispyforms.layout.LayoutObject;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Purpose;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.ErrorsPart;
import io.crispyforms.pack.FieldErrorsPart;
import io.crispyforms.pack.Link;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.render.display.DisplayResolver;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.MistakeHandler;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.resolve.FormLayout;
import io.crispyforms.render.resolve.LayoutContext;
import io.crispyforms.render.resolve.LayoutPlace;
import io.crispyforms.render.resolve.LayoutResolver;
import io.crispyforms.render.resolve.PlacedFields;
import io.crispyforms.render.step.StepPage;
import io.crispyforms.render.tree.DisplayNode;
import io.crispyforms.render.tree.MarkupNode;
import io.crispyforms.render.tree.Node;
import io.crispyforms.render.tree.PostSize;
import io.crispyforms.render.tree.Sequence;
import io.crispyforms.render.write.TreeWriter;
import io.crispyforms.steps.StepPosition;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.Caption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One render of one form. Each way in resolves what it needs into a tree, reads that tree, and then writes it. */
public final class FormRendering {

    private static final Button SUBMIT = Layouts.strictButton(Layouts.message("crispy.submit"))
            .attr("type", "submit")
            .variant(Variant.PRIMARY);

    private final HostPage page;
    private final LayoutContext top;
    private final Supplier<FormLayout> layout;
    private final LayoutResolver resolver;
    private final PlacedFields placed;
    private final PartWriter parts;
    private final FormElement element;
    private final MistakeHandler mistakes;

    /** The trees of the tags that have joined this render from the body of its own tag. */
    private final List<Node> joined = new ArrayList<>();

    FormRendering(
            HostPage page,
            LayoutContext top,
            Supplier<FormLayout> layout,
            LayoutResolver resolver,
            PlacedFields placed,
            PartWriter parts,
            FormElement element,
            MistakeHandler mistakes) {
        this.page = page;
        this.top = top;
        this.layout = layout;
        this.resolver = resolver;
        this.placed = placed;
        this.parts = parts;
        this.element = element;
        this.mistakes = mistakes;
    }

    public BoundForm form() {
        return top.object().form();
    }

    public Settings settings() {
        return top.inherited();
    }

    /** The whole form. The tag's body runs first, so that fields in it are left out of the layout. */
    public SafeHtml whole(Supplier<SafeHtml> body) {
        SafeHtml bodyHtml = PageState.of(page).inside(this, body);
        Node inBody = Sequence.of(Sequence.of(joined), new MarkupNode(bodyHtml));
        placed.endBody();
        FormLayout objects = layout.get();
        StepPage step = step();
        Node fields = step != null ? step.fields(objects.leading()) : resolver.all(objects.leading(), top);
        Node actions = step != null ? step.buttons(objects.trailing()) : resolver.all(objects.trailing(), top);
        Node tree = Sequence.of(fields, inBody, actions);
        PostSize size = PostSize.of(tree);
        Settings settings = settings();
        if (!size.hasSubmit() && settings.get(Setting.DEFAULT_SUBMIT) && settings.get(Setting.FORM_TAG)) {
            Button submit = SUBMIT.withIfGiven(Setting.CONTENT, settings.find(Setting.SUBMIT_LABEL));
            actions = Sequence.of(actions, resolver.one(Layouts.formActions(submit), top));
        }
        // A dialog in the body is written already, so an error there counts as the first.
        SafeHtml html = writer(Sequence.of(inBody, tree)).write(Sequence.of(fields, new MarkupNode(bodyHtml), actions));
        SafeHtml standIn = DefaultButton.standIn(size, form(), parts, mistakes);
        return element.around(page, top, parts, size, placed, standIn, summary(tree), html);
    }

    /** The fields, for a form element that the page writes itself. */
    public SafeHtml fields(boolean withSummary) {
        StepPage step = step();
        Node tree = step != null ? Sequence.of(withoutButtons(), step.buttons(List.of())) : withoutButtons();
        PostSize size = PostSize.of(tree);
        element.warnings().check(element.limits(), form().schema().type(), size, 0);
        SafeHtml fields = SafeHtml.join(List.of(
                DefaultButton.standIn(size, form(), parts, mistakes),
                new Notices(form(), settings(), parts).standAlone(size, element.limits()),
                writer(tree).write(tree)));
        return withSummary ? SafeHtml.join(List.of(summary(tree), fields)) : fields;
    }

    private @Nullable StepPage step() {
        StepPosition position = form().step();
        return position == null ? null : new StepPage(position, resolver, top);
    }

    private Node withoutButtons() {
        StepPage step = step();
        return step != null
                ? step.fields(layout.get().withoutButtons())
                : resolver.all(layout.get().withoutButtons(), top);
    }

    /** The values for reading. Errors link to the form's page: the given URL, or else the form's own action. */
    public SafeHtml display(Attributes attributes, @Nullable String editUrl) {
        FormAction action = settings().find(Setting.ACTION);
        String url = editUrl != null || action == null ? editUrl : FormElement.url(page, action);
        LayoutContext reading = top.with(Setting.PURPOSE, Purpose.READ);
        LayoutContext context = url == null ? reading : reading.with(Setting.EDIT_URL, url);
        Node values = resolver.all(layout.get().withoutButtons(), context);
        Node whole = new DisplayNode.Section(attributes, "", 2, null, Sequence.EMPTY, values);
        return SafeHtml.join(List.of(
                summary(values, caption -> DisplayResolver.mendUrl(caption, context)),
                writer(whole).write(whole)));
    }

    /** One field or formset as the whole form has it. The object's own options win over the layout's. */
    public SafeHtml asInLayout(Element<?> object) {
        return single(object, layout.get().objects());
    }

    /** A field that the page places itself. Only a layout that the application wrote has a say in it. */
    public SafeHtml field(Field field) {
        FormLayout objects = layout.get();
        return single(field, objects.derived() ? List.of() : objects.objects());
    }

    /** A field in the body of the form's own tag, which has left its place in the layout. */
    public SafeHtml moved(Field field) {
        return single(field, List.of());
    }

    private SafeHtml single(Element<?> object, List<LayoutObject> within) {
        LayoutPlace place = LayoutPlace.find(object, within, top);
        String name = object.settings().get(Setting.NAME);
        StepPosition step = form().step();
        boolean elsewhere =
                step != null && !settings().get(Setting.POSTED_INDEXES) && !step.shows(new PropertyPath(name));
        Node tree = resolver.one(place.object(), elsewhere ? place.context().carrying() : place.context());
        joined.add(tree);
        return writer(Sequence.of(joined)).write(tree);
    }

    /** The summary alone. It links to the fields that the layout has. */
    public SafeHtml errors() {
        return form().errors().isEmpty() ? SafeHtml.EMPTY : summary(withoutButtons());
    }

    /** Errors as they stand at a field. */
    public SafeHtml messages(List<String> errors) {
        return parts.write(
                PartType.FIELD_ERRORS,
                new FieldErrorsPart("errors", null, errors, settings().get(Setting.ERRORS_INLINE)));
    }

    /** A summary of the errors that belong to no field. */
    public SafeHtml globalErrors() {
        List<Link> items = form().errors().at(PropertyPath.ROOT).stream()
                .map(text -> new Link(text, null, null, false))
                .toList();
        return items.isEmpty()
                ? SafeHtml.EMPTY
                : parts.write(
                        PartType.ERRORS,
                        new ErrorsPart(Attributes.NONE, top.text(Layouts.message("crispy.errorTitle")), items));
    }

    /** The errors of a list as a whole. */
    public SafeHtml formsetErrors(String name) {
        BoundField list = top.find(name);
        Caption caption = top.caption(list, Attributes.NONE, Settings.NONE);
        return caption.errors().isEmpty()
                ? SafeHtml.EMPTY
                : parts.write(
                        PartType.FIELD_ERRORS,
                        new FieldErrorsPart(caption.errorsId(), top.formsetErrorTitle(), caption.errors(), false));
    }

    private TreeWriter writer(Node tree) {
        List<Caption> places = form().errors().isEmpty() ? List.of() : tree.errorPlaces();
        return new TreeWriter(
                parts, mistakes, places.isEmpty() ? null : places.get(0).path());
    }

    private SafeHtml summary(Node tree) {
        return summary(tree, caption -> "#" + caption.id());
    }

    private SafeHtml summary(Node tree, Function<Caption, String> links) {
        if (form().errors().isEmpty()) {
            return SafeHtml.EMPTY;
        }
        List<Link> items = form().errors().summary(tree.errorPlaces()).stream()
                .map(line ->
                        new Link(line.text(), line.target() == null ? null : links.apply(line.target()), null, false))
                .toList();
        CharSequence title = Objects.requireNonNullElse(
                settings().find(Setting.FORM_ERROR_TITLE), Layouts.message("crispy.errorTitle"));
        Attributes attributes = Attributes.builder()
                .set("role", "alert")
                .set("tabindex", "-1")
                .flag("data-crispy-errors", true)
                .build();
        return parts.write(PartType.ERRORS, new ErrorsPart(attributes, top.text(title), items));
    }
}
