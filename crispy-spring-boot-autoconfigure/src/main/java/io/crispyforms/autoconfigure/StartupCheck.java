package io.crispyforms.autoconfigure;

import io.crispyforms.CrispyException;
import io.crispyforms.condition.Conditions;
import io.crispyforms.form.FormRules;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.schema.step.Steps;
import io.crispyforms.submit.ServerLimits;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestMethod;

/** Stops start-up for a mistake in a form class or in a handler that takes one. */
record StartupCheck(FormSchemas schemas, ServerLimits limits) {

    void form(Class<?> form) {
        FormSchema schema = schemas.of(form);
        Steps.of(schema);
        Conditions.of(schema);
        Class<? extends FormRules> rules = schema.rules();
        if (rules != null && !schemas.collaborators().canSupply(rules)) {
            throw new CrispyException("Form " + form.getName() + " has the rules " + rules.getName()
                    + ", which are abstract and have no bean. Name a concrete class, or define a bean of that type.");
        }
        schema.root().allFields().forEach(field -> {
            if (field instanceof FileField file
                    && limits.largestFile().isExceededBy(file.rules().maxSize())) {
                LogFactory.getLog("io.crispyforms")
                        .warn("Form " + form.getName() + " allows larger files in '" + field.path()
                                + "' than the server does, so the server's limit counts. Raise "
                                + limits.largestFile().property() + ".");
            }
        });
    }

    void handler(FormHandlers.Handler handler) {
        if (handler.form().getTypeParameters().length > 0
                || Modifier.isAbstract(handler.form().getModifiers())) {
            return;
        }
        FormSchema schema = schemas.of(handler.form());
        Set<RequestMethod> methods = handler.mapping().getMethodsCondition().getMethods();
        boolean posted = methods.isEmpty()
                || !Set.of(RequestMethod.GET, RequestMethod.HEAD).containsAll(methods);
        if (schema.hasSteps() && posted && handler.binds() && !handler.takesErrors()) {
            throw new CrispyException(
                    "The handler " + handler.method() + " takes the form "
                            + handler.form().getName()
                            + ", which has steps, but no BindingResult. Add one right after the form, and show the form again while it has errors.");
        }
        Set<MediaType> consumed = handler.mapping().getConsumesCondition().getConsumableMediaTypes();
        boolean both = consumed.isEmpty()
                || Stream.of(MediaType.MULTIPART_FORM_DATA, MediaType.APPLICATION_FORM_URLENCODED)
                                .map(type -> consumed.stream().anyMatch(one -> one.includes(type)))
                                .distinct()
                                .count()
                        == 1;
        if (schema.hasFormFiles() && !both) {
            throw new CrispyException("The handler " + handler.method()
                    + " limits what it consumes, but a form with a FormFile is posted "
                    + "both as multipart and as plain form data. Take 'consumes' off.");
        }
    }
}
