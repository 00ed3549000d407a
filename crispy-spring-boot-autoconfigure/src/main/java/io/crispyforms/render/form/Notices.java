package io.crispyforms.render.form;

import io.crispyforms.html.Attributes;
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
import org.jspecify.annotations.Nullable;

/** The alert that {@code crispy.js} shows when a form cannot be sent, with the limits and sentences that it needs for that. */
final class Notices {

    private Notices() {}

    /** Empty for a form that can meet none of it. */
    static SafeHtml of(BoundForm form, Settings settings, PostSize size, ServerLimits limits, PartWriter parts) {
        boolean asksServer = settings.get(Setting.ASYNC) || settings.find(Setting.LIVE) != null;
        boolean many = size.hasFormset() || limits.parameters().isExceededBy(size.controls() * 2L);
        if (!asksServer && (form.isInUrl() || !(many || size.canGrow() || size.isMultipart()))) {
            return SafeHtml.EMPTY;
        }
        Attributes attributes = Attributes.builder()
                .set("role", "alert")
                .set("tabindex", "-1")
                .flag("data-crispy-failed", true)
                .build();
        SafeHtml text = parts.writer()
                .open("span")
                .flag("data-crispy-text", true)
                .write(asksServer ? form.message("crispy.sendFailed") : null)
                .close("span")
                .take();
        SafeHtml alert = parts.write(PartType.ALERT, new AlertPart(attributes, Variant.DANGER, text, null));
        return parts.writer()
                .open("template")
                .flag("data-crispy-failure", true)
                .attr("data-look", form.isInUrl() ? null : settings.find(Setting.LIVE))
                .attr("data-ended", asksServer ? form.message("crispy.session.ended") : null)
                .attr("data-sign-in", asksServer ? form.message("crispy.session.signIn") : null)
                .attr("data-parameters", many ? limit(limits.parameters(), form) : null)
                .attr("data-length", size.canGrow() ? limit(limits.text(), form) : null)
                .attr("data-parts", size.isMultipart() ? limit(limits.mostParts(), form) : null)
                .attr("data-multipart", size.isMultipart() ? limit(limits.multipart(), form) : null)
                .write(alert)
                .close("template")
                .take();
    }

    /** The number, a space and the sentence. */
    private static @Nullable String limit(Limit limit, BoundForm form) {
        return limit.most() < 0
                ? null
                : limit.most() + " "
                        + limit.sentence(form.messages(), form.region().locale());
    }
}
