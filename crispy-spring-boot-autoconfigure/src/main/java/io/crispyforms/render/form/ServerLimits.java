package io.crispyforms.render.form;

import io.crispyforms.render.tree.PostSize;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/**
 * How much the server accepts in one post, so that a form that is too big is noticed before a visitor fills it in.
 *
 * <p>A limit below zero is no limit.
 */
public final class ServerLimits {

    private static final Log LOG = LogFactory.getLog("io.crispyforms");

    private final int parameters;
    private final int parts;
    private final int rows;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public ServerLimits(int parameters, int parts, int rows) {
        this.parameters = parameters;
        this.parts = parts;
        this.rows = rows;
    }

    int rows() {
        return rows;
    }

    /** @param more the parameters that the form element adds */
    void check(Class<?> form, PostSize size, int more) {
        int controls = size.controls() + more;
        warnIfOver(form, controls, "controls", parameters, "server.tomcat.max-parameter-count");
        warnIfOver(form, controls, "controls", size.isMultipart() ? parts : -1, "server.tomcat.max-part-count");
        warnIfOver(form, size.rows(), "rows", rows, "crispy.formset.max-rows");
    }

    private void warnIfOver(Class<?> form, int count, String what, int limit, String property) {
        if (limit >= 0 && count > limit && warned.add(form.getName() + property)) {
            LOG.warn("Form " + form.getName() + " was rendered with " + count + " " + what + ", but the server accepts "
                    + limit + " and will refuse the post. Raise " + property + ".");
        }
    }
}
