package io.crispyforms.render.tag;

import io.crispyforms.CrispyException;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.layout.ControlSize;
import io.crispyforms.layout.Field;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Layouts;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.render.form.FormRenderer;
import io.crispyforms.render.form.FormRendering;
import io.crispyforms.render.form.FormSource;
import io.crispyforms.render.form.PageState;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.resolve.ComponentResolver;
import io.crispyforms.render.write.TreeWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Renders a tag. Thymeleaf and JSP both come here, which is why they give the same HTML. */
public final class TagDispatcher {

    private final FormRenderer renderer;
    private final AssetLocator assets;

    public TagDispatcher(FormRenderer renderer, AssetLocator assets) {
        this.renderer = renderer;
        this.assets = assets;
    }

    public SafeHtml render(HostPage page, TagInvocation call) {
        return renderer.mistakes().guard(() -> dispatch(page, call), SafeHtml.EMPTY);
    }

    /** The attributes of the base page's {@code main} element. */
    public Attributes mainAttributes(HostPage page, @Nullable String pack) {
        Settings settings = page.withPack(renderer.layouts().defaults())
                .withIfGiven(Setting.PACK, StringUtils.hasLength(pack) ? pack : null)
                .settings();
        return Attributes.NONE
                .addClass(parts(page, settings).pack().pageClass())
                .addClass("crispy-page");
    }

    private SafeHtml dispatch(HostPage page, TagInvocation call) {
        call.check();
        return switch (call.tag()) {
            case FORM, FIELDS, DISPLAY, FIELD, FORMSET, ERRORS, FORMSET_ERRORS ->
                renderer.guard().runIfArmed(page.request(), () -> form(page, call));
            case BOOTSTRAP_CSS, BOOTSTRAP_JAVASCRIPT, ASSET_URL, CSRF ->
                new HeadTags(assets, page, call, parts(page, settings(page, call))).render();
            default -> {
                Settings settings = settings(page, call);
                ComponentResolver components = renderer.components(
                        page, LocaleAndZone.of(page.request()).locale());
                PartWriter parts = parts(page, settings);
                yield new ComponentTags(
                                call, settings, components, parts, new TreeWriter(parts, renderer.mistakes(), null))
                        .render();
            }
        };
    }

    private SafeHtml form(HostPage page, TagInvocation call) {
        PageState state = PageState.of(page);
        FormRendering open = state.openForm();
        String model = call.string("model");
        model = model != null ? model : open != null ? open.form().name() : page.enclosingModel();
        if (model == null) {
            throw new CrispyException("crispy:" + call.tag().tagName()
                    + " does not know its form. Give it model=\"name\", or put it inside th:object or form:form.");
        }
        FormHelper helper = formHelper(call);
        // A tag in the body of its own form joins that render, which then leaves its field out of the layout.
        boolean joins = open != null
                && open.form().name().equals(model)
                && (call.tag() == TagName.FIELD || call.tag() == TagName.FORMSET);
        if (open != null && !joins) {
            helper = helper.settings().find(Setting.PACK) != null
                    ? helper
                    : helper.templatePack(open.settings().get(Setting.PACK));
        }
        Attributes attributes = call.attributes();
        helper = call.tag() == TagName.FORM && !attributes.isEmpty() ? helper.attributes(attributes) : helper;
        // These tags write no buttons, so they show their fields and errors whatever the step.
        helper = call.tag() == TagName.FORM || call.tag() == TagName.FIELDS || call.tag() == TagName.ERRORS
                ? helper
                : helper.with(Setting.BY_STEP, false);
        FormRendering render =
                open != null && joins ? open : renderer.start(page, FormSource.find(page, model), helper);
        return switch (call.tag()) {
            case FORM -> render.whole(call::body);
            case FIELDS -> render.fields(!state.isSummarised(model));
            case DISPLAY -> render.display(attributes, call.url("edit", page));
            case FIELD -> joins ? render.moved(field(call)) : render.field(field(call));
            case FORMSET ->
                render.asInLayout(Layouts.formset(call.required("name"))
                        .attributes(attributes)
                        .withIfGiven(Setting.CONSTRAINTS, call.flag("constraints")));
            case FORMSET_ERRORS -> render.formsetErrors(call.required("name"));
            default -> {
                state.markSummarised(model);
                yield render.errors();
            }
        };
    }

    private static Field field(TagInvocation call) {
        return Layouts.field(call.required("name"))
                .attributes(call.attributes())
                .withIfGiven(Setting.LABEL, call.text("label"))
                .withIfGiven(Setting.HELP, call.text("help"))
                .withIfGiven(Setting.PLACEHOLDER, call.text("placeholder"))
                .withIfGiven(Setting.PREPENDED, call.text("addon-before"))
                .withIfGiven(Setting.APPENDED, call.text("addon-after"))
                .withIfGiven(Setting.SHOW_LABELS, call.flag("show-label"))
                .withIfGiven(Setting.SHOW_HELP, call.flag("show-help"))
                .withIfGiven(Setting.CHARACTER_COUNT, call.flag("character-count"))
                .withIfGiven(Setting.REVEAL_PASSWORD, call.flag("reveal-password"))
                .withIfGiven(Setting.CONSTRAINTS, call.flag("constraints"))
                .withIfGiven(Setting.SIZE, call.constant("size", ControlSize.class))
                .withIfGiven(Setting.WRAPPER_CLASS, call.string("wrapper-class"))
                .withIfGiven(Setting.LABEL_CLASS, call.string("label-class"))
                .withIfGiven(Setting.FIELD_CLASS, call.string("field-class"))
                .withIfGiven(Setting.REQUIRED_CLASS, call.string("required-class"))
                .withIfGiven(Setting.ERROR_CLASS, call.string("error-class"))
                .withIfGiven(Setting.SUCCESS_CLASS, call.string("success-class"));
    }

    /** The tag's own attributes win over its helper. */
    private static FormHelper formHelper(TagInvocation call) {
        FormHelper helper = helper(call).withIfGiven(Setting.CONSTRAINTS, call.flag("constraints"));
        String action = call.string("action");
        String method = call.string("method");
        CharSequence submit = call.text("submit");
        helper = action == null ? helper : helper.action(action);
        helper = method == null ? helper : helper.method(method);
        return submit == null || submit.toString().isEmpty() ? helper : helper.submitLabel(submit);
    }

    private static FormHelper helper(TagInvocation call) {
        // JSP turns a missing value into an empty string.
        FormHelper helper = "".equals(call.object("helper")) ? null : call.object("helper", FormHelper.class);
        return (helper != null ? helper : FormHelper.create()).withIfGiven(Setting.PACK, call.string("pack"));
    }

    /** A tag in a form's body takes that form's pack and style. */
    private Settings settings(HostPage page, TagInvocation call) {
        FormRendering open = PageState.of(page).openForm();
        return helper(call)
                .settings()
                .over(
                        open != null
                                ? open.settings()
                                : page.withPack(renderer.layouts().defaults()).settings());
    }

    private PartWriter parts(HostPage page, Settings settings) {
        return renderer.writers().open(page, settings);
    }
}
