package io.crispyforms.binder;

import io.crispyforms.bean.Property;
import io.crispyforms.binding.ActiveFields;
import io.crispyforms.binding.Drafts;
import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.FormValidation;
import io.crispyforms.binding.RowOrigin;
import io.crispyforms.binding.StepProgress;
import io.crispyforms.binding.wire.ParameterTree;
import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.persistence.FlushGuard;
import io.crispyforms.rules.FormState;
import io.crispyforms.rules.RuleRunner;
import io.crispyforms.rules.Verdict;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.state.FieldStates;
import io.crispyforms.steps.Route;
import io.crispyforms.upload.Uploads;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.Validator;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.ServletRequestAttributes;

/** One form that has been read from a request. The {@code @InitBinder} methods run, and then it is bound and validated. */
public final class BindingJob {
    private static final String ROW_COUNTS = BindingJob.class.getName() + ".rows";

    private final FormBinder binder;
    private final FormSchema schema;
    private final String name;
    private final @Nullable Object loaded;
    private final ParameterTree tree;
    private final HttpServletRequest request;
    private @Nullable Object current;

    BindingJob(
            FormBinder binder, String name, @Nullable Object loaded, ParameterTree tree, HttpServletRequest request) {
        this.binder = binder;
        this.schema = tree.schema();
        this.name = name;
        this.loaded = loaded;
        this.current = loaded != null ? loaded : schema.root().shape().newDefault();
        this.tree = tree;
        this.request = request;
    }

    public @Nullable Object current() {
        return current;
    }

    public boolean isSubmitted() {
        return tree.isSubmitted();
    }

    public FormSchema schema() {
        return schema;
    }

    /** Has the post bound to a copy, so that what was loaded stays as it is. */
    public void useDraft() {
        current = loaded == null ? current : Drafts.of(loaded, schema.root(), isInSession());
    }

    /**
     * Binds and validates.
     *
     * @param hints the validation groups, or null for no validation
     */
    public FormBindingResult bind(
            WebDataBinder dataBinder, Object @Nullable [] hints, List<Validator> validators, Map<String, ?> model) {
        if (loaded != null && tree.isSubmitted()) {
            FlushGuard.arm(request);
        }
        return binder.guard().runIfArmed(request, () -> bindGuarded(dataBinder, hints, validators, model));
    }

    private FormBindingResult bindGuarded(
            WebDataBinder dataBinder, Object @Nullable [] hints, List<Validator> validators, Map<String, ?> model) {
        boolean safe = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        boolean tooManyRows = hasTooManyRows();
        FieldStates open =
                FieldStates.of(schema, FormValidation.groups(hints == null ? new Object[0] : hints), dataBinder);
        Verdict verdict = new RuleRunner(binder.schemas(), schema, request, loaded)
                .onPost(
                        current != null ? current : schema.root().shape().initialValues(),
                        locked -> postedValues(
                                context(dataBinder, open.under(new Verdict(Set.of(), locked, Set.of())), model)));
        BindingContext context = context(dataBinder, open.under(verdict), model);
        FormBindingResult result = context.result();
        BindingErrors errors = context.errors();
        // A link that fills in a field is no submit, unless the handler checks it as one.
        boolean checked = !safe || hints != null;
        result.setOrigin(loaded != null, tree.isSubmitted() && checked);
        if (tree.isSubmitted()) {
            result.setVerdict(verdict);
        }
        if (tree.isMalformed()) {
            errors.rejectForm("crispy.malformed");
        }
        if (tooManyRows) {
            errors.rejectForm("crispy.tooManyRows", binder.maxRows());
        }
        build(context);
        if (schema.demandsValues() || schema.hasConditions() || !verdict.isEmpty()) {
            result.setInactive(new ActiveFields(schema, context.states(), result.input(), result.region())
                    .walk(
                            result.getTarget(),
                            context.isStored(),
                            tree.isRead() && checked
                                    ? new RequiredValues(context)
                                    : (field, path, loadedPath, state, value) -> {}));
        }
        if (tree.isRead() && (tree.isSubmitted() || !safe)) {
            errors.requireFields(dataBinder.getRequiredFields());
        }
        if (hints != null) {
            new FormValidation(binder.schemas(), schema, result, context.states(), hints).run(validators);
        }
        boolean firstVisit = loaded == null && !tree.isSubmitted() && safe;
        // A record may well refuse the nulls of an empty form. That is no error of the visitor's.
        if (!firstVisit || hints != null) {
            errors.reportRefusedObjects();
        }
        if (schema.hasSteps() && tree.isRead() && !safe) {
            noteStep(context);
        }
        if (firstVisit) {
            result.hideErrorsSoFar();
        }
        return result;
    }

    /** Until the last page is sent, one error keeps an ordinary handler from saving half a form. */
    private void noteStep(BindingContext context) {
        FormBindingResult result = context.result();
        Route route = Route.of(schema, context.states(), result.input(), result.region(), result.getTarget());
        StepRequest step =
                StepRequest.of(request, route.steps().size() + (route.steps().hasReview() ? 1 : 0));
        result.setProgress(new StepProgress(step, result.getErrorCount(), route.endsWith(step), false));
        if (!route.endsWith(step)) {
            context.errors().rejectForm(StepProgress.UNFINISHED);
        }
    }

    private BindingContext context(WebDataBinder dataBinder, FieldStates states, Map<String, ?> model) {
        FormBindingResult result = new FormBindingResult(name, schema, LocaleAndZone.of(request));
        result.attach(schema, dataBinder);
        result.setOrigin(loaded != null, false);
        result.setModel(model);
        boolean stored = loaded != null && schema.root().shape().mayBeStored(loaded);
        return new BindingContext(
                tree,
                result,
                states,
                binder.messages(),
                () -> Uploads.of(request, binder.uploads()),
                stored,
                stored && isInSession());
    }

    /** The values as the post would leave them. They are bound to a draft, each when it is first asked for. */
    private FormState postedValues(BindingContext scratch) {
        Supplier<ObjectBinder> form = SingletonSupplier.<ObjectBinder>of(() -> new ObjectBinder(
                schema.root(),
                FieldSlot.ofForm(scratch, tree.root()),
                Drafts.of(current, schema.root(), loaded != null && isInSession())))::obtain;
        return new FormState() {
            @Override
            public @Nullable Object valueOf(Property property) {
                return form.get().valueOf(property);
            }

            @Override
            public String numberOf(PropertyPath path, @Nullable Object row) {
                FormInput input = scratch.result().input();
                RowOrigin origin = input.originOf(row);
                return RowOrigin.loadedIndex(
                                origin != null ? origin : input.originAt(path),
                                path.last().text())
                        .toString();
            }
        };
    }

    /** A stale post leaves the loaded object alone. The page then shows what was entered, with the new version. */
    private void build(BindingContext context) {
        Object object = current;
        FieldSlot slot = FieldSlot.ofForm(context, tree.root());
        if (object != null) {
            context.shared().scan(schema.root(), tree.root(), object);
        }
        if (object != null
                && context.isStored()
                && schema.hasVersions()
                && ObjectBinder.isStale(schema.root(), slot, object)) {
            context.errors().rejectForm("crispy.stale");
            context.result().setBound(object);
            slot = slot.asDry();
        }
        Object outcome = new ObjectBinder(schema.root(), slot, object).bind();
        context.result().setBound(outcome == FieldBinder.Unchanged.VALUE ? Objects.requireNonNull(object) : outcome);
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isInSession() {
        return new ServletRequestAttributes(request).getAttribute(name, RequestAttributes.SCOPE_SESSION) == loaded;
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
        int all = tree.limitRows(others, binder.maxRows());
        if (all > others) {
            counts = counts != null ? counts : new HashMap<>();
            counts.put(name, all - others);
            request.setAttribute(ROW_COUNTS, counts);
        }
        return all > others && all > binder.maxRows();
    }
}
