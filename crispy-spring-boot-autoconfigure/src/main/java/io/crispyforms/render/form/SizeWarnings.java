package io.crispyforms.render.form;

import io.crispyforms.render.tree.PostSize;
import io.crispyforms.submit.ServerLimits;
import io.crispyforms.submit.ServerLimits.Limit;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Warns once of each form that is too big for the server, so that it is noticed before a visitor fills it in. */
public final class SizeWarnings {

    private static final Log LOG = LogFactory.getLog("io.crispyforms");

    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    /** @param more the parameters that the form element adds */
    void check(ServerLimits limits, Class<?> form, PostSize size, int more) {
        int controls = size.controls() + more;
        warnIfOver(form, controls, "controls", limits.parameters());
        warnIfOver(form, controls, "controls", size.isMultipart() ? limits.parts() : Limit.NONE);
        warnIfOver(form, size.rows(), "rows", new Limit(limits.rows(), "crispy.formset.max-rows", false));
    }

    private void warnIfOver(Class<?> form, int count, String what, Limit limit) {
        if (limit.isExceededBy(count) && warned.add(form.getName() + limit.property())) {
            LOG.warn("Form " + form.getName() + " was rendered with " + count + " " + what + ", but the server accepts "
                    + limit.most() + " and will refuse the post. Raise " + limit.property() + ".");
        }
    }
}
