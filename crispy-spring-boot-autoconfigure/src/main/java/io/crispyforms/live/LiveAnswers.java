package io.crispyforms.live;

import io.crispyforms.CrispyException;
import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.choice.ChoiceCache;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.Setting;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.render.form.FormRenderer;
import io.crispyforms.render.form.FormSource;
import io.crispyforms.render.form.PageLook;
import io.crispyforms.render.page.ControllerPage;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.OptionList;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the answer to a live request. It is HTML, from which the script takes what it needs. */
public record LiveAnswers(FormRenderer renderer) {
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
        return renderer.guard()
                .runIfArmed(
                        page.request(),
                        () -> live.kind() == LiveRequest.Kind.SEARCH
                                ? search(
                                        live,
                                        renderer.start(page, source, options).form())
                                : new CheckAnswer(
                                                renderer.start(page, source, options),
                                                () -> renderer.start(page, source, options.showErrors(false)),
                                                shownStates(page.request()))
                                        .write());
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

    private static SafeHtml search(LiveRequest live, BoundForm form) {
        PropertyPath path = form.schema().names().pathOf(live.look().getOrDefault("name", ""));
        BoundField field = path == null ? null : form.root().find(path.text());
        if (field == null || !field.schema().isSearchable() || field.state().readOnly()) {
            throw LiveRequest.refusal("The form has no such field to search.");
        }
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
