package io.crispyforms.render;

import io.crispyforms.Internal;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/**
 * How much the server accepts in one post, so that a form that is too big is noticed before a visitor fills it in.
 *
 * <p>A limit below zero is no limit.
 */
@Internal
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

    void check(Class<?> form, int controls, boolean multipart, int filledRows) {
        warnIfOver(form, controls, "controls", parameters, "server.tomcat.max-parameter-count");
        warnIfOver(form, controls, "controls", multipart ? parts : -1, "server.tomcat.max-part-count");
        warnIfOver(form, filledRows, "rows", rows, "crispy.formset.max-rows");
    }

    private void warnIfOver(Class<?> form, int count, String what, int limit, String property) {
        if (limit >= 0 && count > limit && warned.add(form.getName() + property)) {
            LOG.warn("Form " + form.getName() + " was rendered with " + count + " " + what + ", but the server accepts "
                    + limit + " and will refuse the post. Raise " + property + ".");
        }
    }
}
