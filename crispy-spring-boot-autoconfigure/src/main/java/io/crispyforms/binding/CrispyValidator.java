package io.crispyforms.binding;

import io.crispyforms.CrispyException;
import io.crispyforms.Internal;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import io.crispyforms.persistence.FlushGuard;
import io.crispyforms.rules.RuleRunner;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.state.FieldStates;
import jakarta.validation.Validator;
import java.util.List;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Validates a form outside a POST, as a review page does with a stored draft. It is a bean: inject it.
 *
 * <pre>{@code
 * model.addAttribute("resume", drafts.load(id));
 * boolean complete = !validator.validate(model, "resume", Complete.class).hasErrors();
 * }</pre>
 */
public final class CrispyValidator {

    private final FormSchemas schemas;
    private final Messages messages;
    private final FlushGuard guard;

    @Internal
    public CrispyValidator(FormSchemas schemas, Messages messages, FlushGuard guard) {
        this.messages = messages;
        this.guard = guard;
        this.schemas = schemas;
    }

    /**
     * Checks a model attribute's constraints, and puts the result in the model, where the form's tag finds it.
     *
     * @param groups the validation groups; with none, the default group
     */
    public BindingResult validate(Model model, String name, Class<?>... groups) {
        Object form = model.getAttribute(name);
        if (form == null) {
            throw CrispyException.unknown(
                    "There is no form to validate in the model attribute",
                    name,
                    "Model attributes",
                    model.asMap().keySet());
        }
        Validator validator = schemas.validator();
        if (validator == null) {
            throw new CrispyException("There is no Bean Validation provider. Add spring-boot-starter-validation.");
        }
        FormSchema schema = schemas.of(form.getClass());
        FormBindingResult result = new FormBindingResult(
                name,
                schema,
                new LocaleAndZone(
                        LocaleContextHolder.getLocale(),
                        LocaleContextHolder.getTimeZone().toZoneId()));
        result.setBound(form);
        if (model.getAttribute(BindingResult.MODEL_KEY_PREFIX + name) instanceof BindingResult earlier) {
            result.setEditors(earlier.getPropertyEditorRegistry());
        }
        FieldStates states = FieldStates.of(schema, FormValidation.groups(groups), null);
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
            states = states.under(new RuleRunner(schemas, schema, current.getRequest(), form).on(form));
        }
        if (schema.hasConditions() || states.hasPolicy() || schema.demandsValues()) {
            FieldStates decided = states;
            String sentence =
                    messages.get("crispy.invalid.required", result.region().locale());
            result.setInactive(new ActiveFields(schema, states, result.input(), result.region())
                    .walk(form, true, (field, path, loaded, state, value) -> {
                        if (decided.lacksValue(field, loaded, state, value)) {
                            result.rejectInput(path, null, "required", sentence);
                        }
                    }));
        }
        FormValidation validation = new FormValidation(schemas, schema, result, states, groups);
        guard.run(() -> {
            validation.run(List.of(new SpringValidatorAdapter(validator)));
            return result;
        });
        model.addAttribute(BindingResult.MODEL_KEY_PREFIX + name, result);
        return result;
    }

    /**
     * Has a form in steps open at its first incomplete step, or else at its last page. It validates as {@link #validate}
     * does, but the page shows no errors.
     */
    public BindingResult resume(Model model, String name, Class<?>... groups) {
        FormBindingResult result = (FormBindingResult) validate(model, name, groups);
        result.setProgress(StepProgress.RESUMED);
        return result;
    }
}
