package io.crispyforms.render.form;

import io.crispyforms.render.tree.PostSize;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** How much the server accepts in one post, so that a form that is too big is noticed before a visitor fills it in. */
public final class ServerLimits {
    private static final Log LOG = LogFactory.getLog("io.crispyforms");

    /**
     * One limit, and the property that sets it.
     *
     * @param most below zero for no limit
     */
    public record Limit(long most, String property) {
        public static final Limit NONE = new Limit(-1, "");

        public boolean isExceededBy(long count) {
            return most >= 0 && count > most;
        }
    }

    private final Limit parameters;
    private final Limit parts;
    private final int rows;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public ServerLimits(Limit parameters, Limit parts, int rows) {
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
        warnIfOver(form, controls, "controls", parameters);
        warnIfOver(form, controls, "controls", size.isMultipart() ? parts : Limit.NONE);
        warnIfOver(form, size.rows(), "rows", new Limit(rows, "crispy.formset.max-rows"));
    }

    private void warnIfOver(Class<?> form, int count, String what, Limit limit) {
        if (limit.isExceededBy(count) && warned.add(form.getName() + limit.property())) {
            LOG.warn("Form " + form.getName() + " was rendered with " + count + " " + what + ", but the server accepts "
                    + limit.most() + " and will refuse the post. Raise " + limit.property() + ".");
        }
    }
}
