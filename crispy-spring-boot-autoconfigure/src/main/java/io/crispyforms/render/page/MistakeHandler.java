package io.crispyforms.render.page;

import io.crispyforms.CrispyException;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Lets a mistake in a layout or tag through or, with {@code crispy.fail-silently}, logs it and goes on. */
public record MistakeHandler(boolean failSilently) {

    private static final Log LOG = LogFactory.getLog("io.crispyforms");

    public <T> T guard(Supplier<T> work, T fallback) {
        try {
            return work.get();
        } catch (CrispyException mistake) {
            if (!failSilently) {
                throw mistake;
            }
            LOG.error(mistake.getMessage(), mistake);
            return fallback;
        }
    }
}
