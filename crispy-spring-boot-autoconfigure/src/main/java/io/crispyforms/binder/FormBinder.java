package io.crispyforms.binder;

import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.binding.FormValidation;
import io.crispyforms.binding.wire.ParameterTree;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.persistence.FlushGuard;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.FormSchemas;
import io.crispyforms.state.FieldState;
import io.crispyforms.state.FieldStates;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerMapping;

/** Binds one form from one request: reads the parameters, applies the limits, builds the object and validates it. */
public final class FormBinder {

    private static final String ROW_COUNTS = FormBinder.class.getName() + ".rows";

    private final FormSchemas schemas;
    private final Messages messages;
    private final int maxRows;
    private final FlushGuard guard;

    public FormBinder(FormSchemas schemas, Messages messages, int maxRows, FlushGuard guard) {
        this.guard = guard;
        this.schemas = schemas;
        this.messages = messages;
        this.maxRows = maxRows;
    }

    public Job start(
            Class<?> type, String name, @Nullable Object loaded, HttpServletRequest request, boolean readRequest) {

        Map<String, String> uriVariables = readRequest ? uriVariables(request) : Map.of();
        Object preloaded = loaded != null ? loaded : fromUriVariable(type, name, uriVariables.get(name));
        // A class does not inherit the annotation of an interface, nor therefore its excluded fields.
        FormSchema schema = schemas.of(
                preloaded != null && FormSchemas.isAnnotated(preloaded.getClass()) ? preloaded.getClass() : type);
        ParameterTree tree = new ParameterTree(schema);
        if (readRequest) {
            tree.read(request, uriVariables);
        }
        return new Job(schema, name, preloaded, tree, request);
    }

    /** As in Spring, {@code /orders/{order}} loads the object if a converter can, as Spring Data's does. */
    private @Nullable Object fromUriVariable(Class<?> type, String name, @Nullable String value) {
        if (value == null
                || schemas.of(type).root().fields().containsKey(name)
                || !schemas.conversions().reads(type)) {
            return null;
        }
        Object loaded;
        try {
            loaded = schemas.conversions().service().convert(value, type);
        } catch (ConversionException e) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "The path does not name a valid " + name + ".", e);
        }
        if (loaded == null) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such " + name + ".");
        }
        return loaded;
    }

    @SuppressWarnings("unchecked") // Spring's documented attribute.
    private static Map<String, String> uriVariables(HttpServletRequest request) {
        Object variables = request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        return variables == null ? Map.of() : (Map<String, String>) variables;
    }

    /** A form that is read but not yet bound: {@code @InitBinder} methods run in between. */
    public final class Job {

        private final FormSchema schema;
        private final String name;
        private final boolean preloaded;
        private final @Nullable Object current;
        private final ParameterTree tree;
        private final HttpServletRequest request;

        private Job(
                FormSchema schema,
                String name,
                @Nullable Object loaded,
                ParameterTree tree,
                HttpServletRequest request) {
            this.schema = schema;
            this.name = name;
            this.preloaded = loaded != null;
            this.current = loaded != null ? loaded : schema.root().shape().newDefault();
            this.tree = tree;
            this.request = request;
        }

        @Nullable
        public Object current() {
            return current;
        }

        public boolean isSubmitted() {
            return tree.isSubmitted();
        }

        public FormSchema schema() {
            return schema;
        }

        /**
         * Binds and validates.
         *
         * @param hints the validation groups, or null for no validation
         */
        public FormBindingResult bind(WebDataBinder dataBinder, Object @Nullable [] hints) {
            if (preloaded && tree.isSubmitted()) {
                FlushGuard.arm(request);
            }
            return guard.runIfArmed(request, () -> bindGuarded(dataBinder, hints));
        }

        private FormBindingResult bindGuarded(WebDataBinder dataBinder, Object @Nullable [] hints) {
            FormBindingResult result = new FormBindingResult(name, schema, LocaleAndZone.of(request));
            boolean safe =
                    request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
            result.attach(schema, dataBinder);
            // A link that fills in a field is no submit, unless the handler checks it as one.
            result.setOrigin(preloaded, tree.isSubmitted() && (!safe || hints != null));
            FieldStates states =
                    FieldStates.of(schema, FormValidation.groups(hints == null ? new Object[0] : hints), dataBinder);
            BindingErrors errors = new BindingErrors(result, messages);
            if (tree.isMalformed()) {
                errors.rejectForm("crispy.malformed");
            }
            if (hasTooManyRows()) {
                errors.rejectForm("crispy.tooManyRows", maxRows);
            }
            boolean stored =
                    preloaded && current != null && schema.root().shape().mayBeStored(current);
            BindingContext context = new BindingContext(result, states, errors, stored, stored && isInSession());
            build(context);
            if (schema.demandsValues() && tree.isRead() && (!safe || hints != null)) {
                new RequiredValues(context)
                        .check(
                                schema.root(),
                                PropertyPath.ROOT,
                                FieldState.FORM,
                                result.input().valueOf(PropertyPath.ROOT, result.getTarget()));
            }
            if (tree.isRead() && (tree.isSubmitted() || !safe)) {
                errors.requireFields(dataBinder.getRequiredFields());
            }
            if (hints != null) {
                new FormValidation(schemas, schema, result, states, hints).run(dataBinder.getValidatorsToApply());
            }
            boolean firstVisit = !preloaded && !tree.isSubmitted() && safe;
            // A record may well refuse the nulls of an empty form. That is no error of the visitor's.
            if (!firstVisit || hints != null) {
                errors.reportRefusedObjects();
            }
            if (firstVisit) {
                result.hideErrorsSoFar();
            }
            return result;
        }

        /** A stale post leaves the loaded object alone. The page then shows what was entered, with the new version. */
        private void build(BindingContext context) {
            FieldSlot slot = FieldSlot.ofForm(context, tree.root());
            if (current != null) {
                context.shared().scan(schema.root(), tree.root(), current);
            }
            if (current != null
                    && context.isStored()
                    && schema.hasVersions()
                    && ObjectBinder.isStale(schema.root(), slot, current)) {
                context.errors().rejectForm("crispy.stale");
                context.result().setBound(current);
                slot = slot.asDry();
            }
            Object outcome = new ObjectBinder(schema.root(), slot, current).bind();
            context.result()
                    .setBound(outcome == FieldBinder.Unchanged.VALUE ? Objects.requireNonNull(current) : outcome);
        }

        @SuppressWarnings("ReferenceEquality")
        private boolean isInSession() {
            return new ServletRequestAttributes(request).getAttribute(name, RequestAttributes.SCOPE_SESSION) == current;
        }

        @SuppressWarnings("unchecked") // Our own attribute.
        private boolean hasTooManyRows() {
            Map<String, Integer> counts = (Map<String, Integer>) request.getAttribute(ROW_COUNTS);
            int others = counts == null
                    ? 0
                    : counts.entrySet().stream()
                            .filter(count -> !count.getKey().equals(name))
                            .mapToInt(Map.Entry::getValue)
                            .sum();
            int all = tree.limitRows(others, maxRows);
            if (all > others) {
                counts = counts != null ? counts : new HashMap<>();
                counts.put(name, all - others);
                request.setAttribute(ROW_COUNTS, counts);
            }
            return all > others && all > maxRows;
        }
    }
}
