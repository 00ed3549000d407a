package io.crispyforms.live;

import io.crispyforms.CrispyException;
import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.choice.ChoiceCache;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.form.UploadStore;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.i18n.FileSizes;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Setting;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.render.form.FormRenderer;
import io.crispyforms.render.form.FormSource;
import io.crispyforms.render.form.PageLook;
import io.crispyforms.render.page.ControllerPage;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FileField;
import io.crispyforms.upload.FileRefusal;
import io.crispyforms.upload.Uploads;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.OptionList;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.util.WebUtils;

/** Writes the answer to a live request. It is HTML, from which the script takes what it needs. */
public record LiveAnswers(FormRenderer renderer, Supplier<UploadStore> store) {
    public SafeHtml answer(LiveRequest live, FormBindingResult result, ControllerPage page) {
        FormHelper helper;
        try {
            helper = PageLook.helper(live.look())
                    .with(Setting.POSTED_INDEXES, true)
                    .showErrors(true);
            renderer.writers()
                    .open(page, helper.over(renderer.layouts().defaults()).settings());
        } catch (IllegalArgumentException | CrispyException unknown) {
            throw LiveRequest.refusal("The header " + LiveRequest.HEADER + " names an unknown pack or style.");
        }
        // Only a helper from an @ModelAttribute method is there, since the handler does not run.
        List<FormHelper> inModel = page.model().values().stream()
                .filter(FormHelper.class::isInstance)
                .map(FormHelper.class::cast)
                .toList();
        FormHelper options =
                live.look().containsKey("layout") && inModel.size() == 1 ? helper.over(inModel.get(0)) : helper;
        FormSource source = FormSource.of(result.getObjectName(), result.getTarget(), result, page.request());
        return renderer.guard().runIfArmed(page.request(), () -> switch (live.kind()) {
            case CHECK ->
                new CheckAnswer(
                                renderer.start(page, source, options),
                                () -> renderer.start(page, source, options.showErrors(false)),
                                shownStates(page.request()))
                        .write();
            case SEARCH -> search(live, renderer.start(page, source, options).form());
            case UPLOAD -> upload(live, renderer.start(page, source, options).form(), page.request());
            case PING -> SafeHtml.EMPTY;
        });
    }

    /** One parameter holds them all, so that a live request has hardly more parameters than a submit. */
    private static Map<String, String> shownStates(HttpServletRequest request) {
        Map<String, String> states = new HashMap<>();
        Objects.toString(request.getParameter("_live:states"), "")
                .lines()
                .limit(100_000)
                .forEach(line -> {
                    int gap = line.indexOf(' ');
                    states.put(line.substring(gap + 1), line.substring(0, Math.max(0, gap)));
                });
        return states;
    }

    /** The field that a request names. It must be of the right kind, and this visitor's to change. */
    private static BoundField field(LiveRequest live, BoundForm form, Predicate<FieldSchema> fits) {
        PropertyPath path = form.schema().names().pathOf(live.look().getOrDefault("name", ""));
        BoundField field = path == null ? null : form.root().find(path.text());
        if (field == null || !fits.test(field.schema()) || field.state().readOnly()) {
            throw LiveRequest.refusal("The form has no field that takes this request.");
        }
        return field;
    }

    private SafeHtml upload(LiveRequest live, BoundForm form, HttpServletRequest request) {
        FileField field =
                (FileField) field(live, form, schema -> schema instanceof FileField && FileField.holdsFormFiles(schema))
                        .schema();
        MultipartRequest multipart = WebUtils.getNativeRequest(request, MultipartRequest.class);
        MultipartFile file = multipart == null ? null : multipart.getFile("_live:file");
        if (file == null) {
            throw LiveRequest.refusal("The request holds no file.");
        }
        Locale locale = form.region().locale();
        HtmlWriter out = new HtmlWriter().open("div");
        try {
            out.attr(
                            "data-token",
                            Uploads.of(request, store)
                                    .hold(file, field.in(form.schema()))
                                    .token())
                    .write(form.message("crispy.file.new", FileSizes.print(file.getSize(), locale)));
        } catch (FileRefusal refusal) {
            out.write(refusal.sentence(renderer.messages(), locale));
        }
        return out.close("div").take();
    }

    private static SafeHtml search(LiveRequest live, BoundForm form) {
        BoundField field = field(live, form, FieldSchema::isSearchable);
        Collection<ChoiceSource.Offer> found = form.choices()
                .search(
                        Objects.requireNonNull(field.schema().choices()),
                        field.owner(),
                        live.look().getOrDefault("text", ""))
                .all();
        int shown = Math.min(found.size(), ChoiceCache.RESULTS);
        HtmlWriter out = new HtmlWriter()
                .open("select")
                .attr(
                        "data-count",
                        shown == 0 ? form.message("crispy.search.none") : form.message("crispy.search.count", shown))
                .attr("data-more", found.size() > shown ? form.message("crispy.search.more") : null);
        OptionList.write(out, List.copyOf(found).subList(0, shown));
        return out.close("select").take();
    }
}
