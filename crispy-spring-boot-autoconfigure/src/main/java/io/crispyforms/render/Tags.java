package io.crispyforms.render;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Field;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.schema.Regional;
import io.crispyforms.view.Texts;

/** Renders a tag. Thymeleaf and JSP both come here, which is why they give the same HTML. */
@Internal
public final class Tags {

    private final Services services;

    public Tags(Services services) {
        this.services = services;
    }

    public SafeHtml render(Page page, TagCall call) {
        return services.guarded(() -> dispatch(page, call), SafeHtml.EMPTY);
    }

    private SafeHtml dispatch(Page page, TagCall call) {
        call.check();
        return switch (call.tag()) {
            case FORM, FIELDS, FIELD, FORMSET, ERRORS, FORMSET_ERRORS -> form(page, call);
            case BOOTSTRAP_CSS, BOOTSTRAP_JAVASCRIPT, ASSET_URL, CSRF ->
                new HeadTags(services, page, call, parts(page, settings(page, call))).render();
            default -> {
                Settings settings = settings(page, call);
                Texts texts = new Texts(
                        services.messages(), Regional.of(page.request()).locale(), page::variable);
                yield new ComponentTags(call, settings, new Components(page, parts(page, settings), texts)).render();
            }
        };
    }

    private SafeHtml form(Page page, TagCall call) {
        PageState state = PageState.of(page);
        FormRender open = state.openForm();
        String model = call.string("model");
        model = model != null ? model : open != null ? open.form.name() : page.enclosingModel();
        if (model == null) {
            throw new CrispyException("crispy:" + call.tag().tagName()
                    + " does not know its form. Give it model=\"name\", or put it inside th:object or form:form.");
        }
        FormHelper helper = helper(call);
        // A tag in the body of its own form joins that render, which then leaves its field out of the layout.
        boolean joins = open != null
                && open.form.name().equals(model)
                && (call.tag() == Tag.FIELD || call.tag() == Tag.FORMSET);
        if (open != null && !joins) {
            helper = helper.settings().find(Setting.PACK) != null
                    ? helper
                    : helper.templatePack(open.settings.get(Setting.PACK));
        }
        Attributes attributes = call.attributes();
        helper = call.tag() == Tag.FORM && !attributes.isEmpty() ? helper.attributes(attributes) : helper;
        FormRender render =
                open != null && joins ? open : new FormRender(services, page, FormSource.find(page, model), helper);
        return switch (call.tag()) {
            case FORM -> render.form(call::body);
            case FIELDS -> render.fields(!state.isSummarised(model));
            case FIELD -> render.single(field(call));
            case FORMSET -> render.single(render.formset(call.required("name")).attributes(attributes));
            case FORMSET_ERRORS -> render.formsetErrors(call.required("name"));
            default -> {
                state.markSummarised(model);
                yield render.errors();
            }
        };
    }

    private static Field field(TagCall call) {
        Field field = Layouts.field(call.required("name")).attributes(call.attributes());
        field = TagCall.apply(field, Setting.LABEL, call.text("label"));
        field = TagCall.apply(field, Setting.HELP, call.text("help"));
        field = TagCall.apply(field, Setting.PLACEHOLDER, call.text("placeholder"));
        field = TagCall.apply(field, Setting.PREPENDED, call.text("addon-before"));
        field = TagCall.apply(field, Setting.APPENDED, call.text("addon-after"));
        field = TagCall.apply(field, Setting.SHOW_LABELS, call.flag("show-label"));
        field = TagCall.apply(field, Setting.SHOW_HELP, call.flag("show-help"));
        field = TagCall.apply(field, Setting.SIZE, call.constant("size", ControlSize.class));
        field = TagCall.apply(field, Setting.WRAPPER_CLASS, call.string("wrapper-class"));
        field = TagCall.apply(field, Setting.LABEL_CLASS, call.string("label-class"));
        field = TagCall.apply(field, Setting.FIELD_CLASS, call.string("field-class"));
        field = TagCall.apply(field, Setting.REQUIRED_CLASS, call.string("required-class"));
        field = TagCall.apply(field, Setting.ERROR_CLASS, call.string("error-class"));
        return TagCall.apply(field, Setting.SUCCESS_CLASS, call.string("success-class"));
    }

    private static FormHelper helper(TagCall call) {
        // JSP turns a missing value into an empty string.
        FormHelper helper = "".equals(call.object("helper")) ? null : call.object("helper", FormHelper.class);
        return TagCall.apply(helper != null ? helper : FormHelper.create(), Setting.PACK, call.string("pack"));
    }

    /** A tag in a form's body takes that form's pack and style. */
    private Settings settings(Page page, TagCall call) {
        FormRender open = PageState.of(page).openForm();
        return helper(call)
                .settings()
                .over(
                        open != null
                                ? open.settings
                                : page.withPack(services.defaults()).settings());
    }

    private Parts parts(Page page, Settings settings) {
        return new Parts(services, page, settings);
    }
}
