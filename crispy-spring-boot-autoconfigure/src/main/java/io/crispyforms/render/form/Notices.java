package io.crispyforms.render.form;

import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Variant;
import io.crispyforms.pack.AlertPart;
import io.crispyforms.render.part.PartType;
import io.crispyforms.render.part.PartWriter;
import io.crispyforms.render.tree.PostSize;
import io.crispyforms.submit.ServerLimits;
import io.crispyforms.submit.ServerLimits.Limit;
import io.crispyforms.view.BoundForm;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.HtmlUtils;

/** The limits and sentences that {@code crispy.js} needs to say why a form cannot be sent. */
record Notices(BoundForm form, Settings settings, PartWriter parts) {

    private static final Pattern CLASSES = Pattern.compile("class=\"([^\"]*)\"");

    /** For the form element. There are none for a form that can meet none of it. */
    Attributes attributes(PostSize size, ServerLimits limits) {
        boolean asksServer = settings.get(Setting.ASYNC) || form.step() != null || settings.find(Setting.LIVE) != null;
        boolean many = size.hasFormset() || limits.parameters().isExceededBy(size.controls() * 2L);
        if (!asksServer && (form.isInUrl() || !(many || size.canGrow() || size.isMultipart()))) {
            return Attributes.NONE;
        }
        HtmlWriter sample = new HtmlWriter();
        parts.pack().alert(sample, new AlertPart(Attributes.NONE, Variant.DANGER, "", null));
        Matcher classes = CLASSES.matcher(sample.take().toString());
        return Attributes.builder()
                .set("data-crispy-notice", classes.find() ? HtmlUtils.htmlUnescape(classes.group(1)) : "")
                .set("data-crispy-ping", form.isInUrl() ? null : settings.find(Setting.LIVE))
                .set("data-crispy-ended", asksServer ? form.message("crispy.session.ended") : null)
                .set("data-crispy-sign-in", asksServer ? form.message("crispy.session.signIn") : null)
                .set("data-crispy-most-parameters", many ? limit(limits.parameters()) : null)
                .set("data-crispy-most-text", size.canGrow() ? limit(limits.text()) : null)
                .set("data-crispy-most-parts", size.isMultipart() ? limit(limits.mostParts()) : null)
                .set("data-crispy-most-bytes", size.isMultipart() ? limit(limits.multipart()) : null)
                .build();
    }

    /** For fields in a form element that the page writes itself. */
    SafeHtml standAlone(PostSize size, ServerLimits limits) {
        Attributes attributes = attributes(size, limits);
        return attributes.isEmpty()
                ? SafeHtml.EMPTY
                : parts.writer()
                        .open("span", attributes)
                        .flag("hidden", true)
                        .close("span")
                        .take();
    }

    /** The alert for an async submit that has failed. */
    SafeHtml failure() {
        Attributes attributes = Attributes.builder()
                .set("role", "alert")
                .set("tabindex", "-1")
                .flag("data-crispy-failed", true)
                .build();
        SafeHtml alert = parts.write(
                PartType.ALERT, new AlertPart(attributes, Variant.DANGER, form.message("crispy.sendFailed"), null));
        return parts.writer()
                .open("template")
                .flag("data-crispy-failure", true)
                .write(alert)
                .close("template")
                .take();
    }

    /** The number, a space and the sentence. */
    private @Nullable String limit(Limit limit) {
        return limit.most() < 0
                ? null
                : limit.most() + " "
                        + limit.sentence(form.messages(), form.region().locale());
    }
}
