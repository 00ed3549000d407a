package io.crispyforms.render;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.pack.CustomWidget;
import io.crispyforms.pack.TemplatePackRegistry;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.schema.Messages;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/**
 * All that rendering needs from the application.
 *
 * @param defaults the project's defaults, as a helper
 * @param dataValues finds the processor that supplies the CSRF token, if there is one
 */
@Internal
public record Services(
        FormSchemas schemas,
        Messages messages,
        TemplatePackRegistry packs,
        Supplier<Templates> templates,
        Overrides overrides,
        List<CustomWidget> widgets,
        FormHelper defaults,
        DerivedLayouts layouts,
        Supplier<@Nullable RequestDataValueProcessor> dataValues,
        Assets assets,
        ServerLimits limits,
        boolean failSilently) {

    private static final Log LOG = LogFactory.getLog("io.crispyforms");

    /** With {@code crispy.fail-silently}, logs a mistake and goes on with the fallback. */
    <T> T guarded(Supplier<T> work, T fallback) {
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
