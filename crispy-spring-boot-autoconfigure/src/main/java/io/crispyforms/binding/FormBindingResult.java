package io.crispyforms.binding;

import io.crispyforms.Internal;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.rules.Verdict;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.SingleField;
import io.crispyforms.schema.Unbuilt;
import jakarta.validation.ConstraintViolation;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.BeansException;
import org.springframework.beans.ConfigurablePropertyAccessor;
import org.springframework.beans.NullValueInNestedPathException;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.Assert;
import org.springframework.validation.AbstractBindingResult;
import org.springframework.validation.AbstractPropertyBindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.web.bind.WebDataBinder;

/**
 * The {@code BindingResult} of a form. It differs from Spring's in that reading never changes the object or fails on a
 * null, that it works with no object at all, and that it prints values as the form's own controls do.
 */
@Internal
public final class FormBindingResult extends AbstractPropertyBindingResult {

    private static final long serialVersionUID = 1L;

    private final Class<?> formType;
    private final Locale locale;
    private final ZoneId zone;
    private final FormInput input = new FormInput();
    private final Map<String, List<FieldError>> byField = new HashMap<>();
    private @Nullable Object target;
    private boolean preloaded;
    private boolean submitted;
    private int hiddenErrors;
    private @Nullable StepProgress progress;

    // A flash attribute may be serialized with the session. The handler that receives it attaches these again.
    private transient @Nullable FormSchema schema;
    private transient @Nullable FormValues values;
    private transient @Nullable PropertyEditorRegistry editors;
    private transient @Nullable BeanWrapper accessor;
    private transient @Nullable Predicate<FieldError> ignored;
    private transient boolean firstVisit;
    private transient @Nullable Object placeholder;
    private transient @Nullable Verdict verdict;
    private transient @Nullable Map<String, ?> model;

    /** The paths that a condition or a rule has taken out. What a validator finds there is dropped. */
    private transient @Nullable Set<PropertyPath> inactive;

    /** The fields whose constraints were checked against another value than the object holds. */
    private transient @Nullable Set<String> validated;

    public FormBindingResult(String name, FormSchema schema, LocaleAndZone region) {
        super(name);
        this.formType = schema.type();
        this.schema = schema;
        this.locale = region.locale();
        this.zone = region.zone();
        this.values = new FormValues(schema.root(), this);
    }

    public Class<?> formType() {
        return formType;
    }

    public FormInput input() {
        return input;
    }

    /** Whether the object existed before the request was bound. */
    public boolean isPreloaded() {
        return preloaded;
    }

    /** Whether the visitor sent the form, rather than opened it. */
    public boolean isSubmitted() {
        return submitted;
    }

    /** The errors to show. Those that {@code @Valid} found in a new, empty object on a first GET are not among them. */
    public List<ObjectError> visibleErrors() {
        List<ObjectError> all = getAllErrors();
        List<ObjectError> visible = all.subList(hiddenErrors, all.size());
        return progress == null
                ? visible
                : visible.stream()
                        .filter(error -> !StepProgress.UNFINISHED.equals(error.getCode()))
                        .toList();
    }

    public StepProgress progress() {
        return Objects.requireNonNullElse(progress, StepProgress.OPENED);
    }

    public void setProgress(StepProgress progress) {
        this.progress = progress;
    }

    /** Null after a stored session, until a handler takes the form. */
    public @Nullable FormSchema schema() {
        return schema;
    }

    public LocaleAndZone region() {
        return new LocaleAndZone(locale, zone);
    }

    public void setOrigin(boolean preloaded, boolean submitted) {
        this.preloaded = preloaded;
        this.submitted = submitted;
    }

    /** What the rules decided before the post was bound; null if none was. */
    public @Nullable Verdict verdict() {
        return verdict;
    }

    public void setVerdict(Verdict verdict) {
        this.verdict = verdict;
    }

    /** An attribute of the model that the handler had. */
    public @Nullable Object modelAttribute(String name) {
        return model == null ? null : model.get(name);
    }

    public void setModel(Map<String, ?> model) {
        this.model = model;
    }

    public void setInactive(Set<PropertyPath> paths) {
        inactive = paths.isEmpty() ? null : paths;
    }

    void setValidated(Set<String> paths) {
        validated = paths;
    }

    private boolean isInactive(FieldError error) {
        Set<PropertyPath> paths = inactive;
        return paths != null
                && new PropertyPath(error.getField()).enclosing().stream().anyMatch(paths::contains);
    }

    public void setEditors(@Nullable PropertyEditorRegistry editors) {
        this.editors = editors;
    }

    public void attach(FormSchema schema, WebDataBinder binder) {
        if (values == null) {
            values = new FormValues(schema.root(), this);
        }
        this.schema = schema;
        this.editors = binder;
        if (binder.getBindingResult() instanceof AbstractBindingResult springs) {
            setMessageCodesResolver(springs.getMessageCodesResolver());
        }
        ConversionService conversions = binder.getConversionService();
        if (conversions != null) {
            initConversion(conversions);
        }
    }

    public void setBound(Object bound) {
        if (bound instanceof Unbuilt) { // It stands beside the loaded object, if that has been set.
            input.addStandIn(PropertyPath.ROOT, bound);
        } else {
            target = bound;
        }
    }

    /** Adds a binding failure whose message is already a sentence. */
    public void rejectInput(PropertyPath path, @Nullable Object rejected, String code, String sentence) {
        addError(new WordedErrors.OfField(this, path.text(), rejected, code, sentence));
    }

    /** Adds a global error whose message is already a sentence. */
    public void rejectForm(String code, Object[] arguments, String sentence) {
        addError(new WordedErrors.Global(this, code, arguments, sentence));
    }

    public void hideErrorsSoFar() {
        hiddenErrors = getErrorCount();
        firstVisit = true;
    }

    /** An instance to hand to code that cannot take null, where the form's own could not be built. */
    public Object placeholder(BeanShape shape) {
        placeholder = shape.hollow(input.valueOf(PropertyPath.ROOT, null));
        return placeholder;
    }

    /** Whether this is the result for an object in the model. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isFor(Object object) {
        return object == target || object == placeholder;
    }

    /** Runs a validator, whose findings about a field that could not be read are about some other value. */
    void validating(Predicate<FieldError> stale, Runnable validation) {
        ignored = stale.or(this::hasBindingFailure);
        try {
            validation.run();
        } finally {
            ignored = null;
        }
    }

    @Override
    public void addError(ObjectError error) {
        boolean hides = firstVisit
                && hiddenErrors == getErrorCount()
                && error.contains(ConstraintViolation.class)
                && error.unwrap(ConstraintViolation.class).getExecutableParameters() != null;
        add(error);
        if (hides) {
            hideErrorsSoFar(); // Spring's method validation has taken the place of @Valid's.
        }
    }

    private void add(ObjectError error) {
        if (!(error instanceof FieldError given)) {
            super.addError(error);
            return;
        }
        boolean violation = given.contains(ConstraintViolation.class);
        FieldError located = violation && values != null ? values.locate(given) : given;
        // Spring's method validation adds its violations after binding has ended.
        boolean dropped = ignored != null
                ? ignored.test(located)
                : violation
                        && (hasBindingFailure(located)
                                || (validated != null && validated.contains(located.getField())));
        if (!dropped
                && !((ignored != null || violation || "required".equals(given.getCode())) && isInactive(located))) {
            byField.computeIfAbsent(located.getField(), field -> new ArrayList<>(2))
                    .add(located);
            super.addError(located);
        }
    }

    @Override
    public void addAllErrors(Errors errors) {
        Assert.isTrue(errors.getObjectName().equals(getObjectName()), "Errors object needs to have same object name");
        errors.getAllErrors().forEach(this::addError);
    }

    private boolean hasBindingFailure(FieldError error) {
        List<FieldError> earlier = byField.get(error.getField());
        return earlier != null && earlier.stream().anyMatch(FieldError::isBindingFailure);
    }

    /** Spring scans all errors here, and is asked once for each violation. */
    @Override
    public List<FieldError> getFieldErrors(String field) {
        return field.contains("*")
                ? super.getFieldErrors(field)
                : List.copyOf(byField.getOrDefault(fixedField(field), List.of()));
    }

    @Override
    public @Nullable FieldError getFieldError(String field) {
        List<FieldError> errors = getFieldErrors(field);
        return errors.isEmpty() ? null : errors.get(0);
    }

    @Override
    public @Nullable Object getTarget() {
        return target;
    }

    @Override
    public ConfigurablePropertyAccessor getPropertyAccessor() {
        if (accessor == null) {
            accessor = new BeanWrapperImpl(target != null ? target : new Object());
        }
        return accessor;
    }

    @Override
    public @Nullable PropertyEditorRegistry getPropertyEditorRegistry() {
        return editors;
    }

    @Override
    public @Nullable Class<?> getFieldType(@Nullable String field) {
        FieldSchema known = field == null || values == null ? null : values.field(fixedField(field));
        return known != null
                ? known.type()
                : field != null && values != null && isInMap(values, new PropertyPath(field))
                        ? null
                        : super.getFieldType(field);
    }

    @Override
    public @Nullable Object getRawFieldValue(String field) {
        return getActualFieldValue(fixedField(field));
    }

    @Override
    public @Nullable Object getFieldValue(String field) {
        FieldError error = getFieldError(field);
        if (error != null && error.isBindingFailure()) {
            return error.getRejectedValue();
        }
        return formatFieldValue(field, getRawFieldValue(field));
    }

    @Override
    protected @Nullable Object getActualFieldValue(String field) {
        if (values != null && values.field(field) != null) {
            return values.read(new PropertyPath(field));
        }
        try {
            return target == null || field.isEmpty() ? null : super.getActualFieldValue(field);
        } catch (NullValueInNestedPathException blank) {
            return null;
        } catch (BeansException unreadable) {
            if (values == null || !isInMap(values, new PropertyPath(field))) {
                throw unreadable;
            }
            return null;
        }
    }

    /** A validator reports a map's key as it is, brackets and all, which makes a path that Spring cannot read. */
    private static boolean isInMap(FormValues values, PropertyPath path) {
        PropertyPath at = PropertyPath.ROOT;
        for (PropertyPath.Step step : path.steps()) {
            at = at.then(step);
            if (values.field(at.text()) instanceof MapField) {
                return true;
            }
        }
        return false;
    }

    /** So {@code th:field} writes what our binding reads, and not "3/4/85". */
    @Override
    protected @Nullable Object formatFieldValue(String field, @Nullable Object value) {
        FieldSchema known = values == null ? null : values.field(fixedField(field));
        if (value == null || known == null) {
            return value == null || target == null ? value : super.formatFieldValue(field, value);
        }
        String text = known instanceof SingleField single
                ? single.textOf(value, editors, new PropertyPath(fixedField(field)), region())
                : null;
        return text != null ? text : value;
    }
}
