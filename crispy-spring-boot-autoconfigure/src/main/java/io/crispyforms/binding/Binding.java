package io.crispyforms.binding;

import io.crispyforms.schema.Codec;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.Messages;
import io.crispyforms.schema.Offers;
import io.crispyforms.schema.Refusal;
import io.crispyforms.schema.Regional;
import io.crispyforms.schema.Rules;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;

/** What all the objects of one form share while it is bound, and the place where failures become errors. */
final class Binding {

    /** A field's outcome when it is to stay as it is. */
    static final Object KEEP = new Object();

    private static final Log LOG = LogFactory.getLog("io.crispyforms");

    final FormBindingResult result;
    final Regional regional;
    final Offers offers;
    private final FormSchema schema;
    private final FieldPolicy policy;
    private final Messages messages;
    private final Object[] hints;
    private final Map<String, Throwable> refusedObjects = new LinkedHashMap<>();
    private final Set<String> formErrors = new HashSet<>();
    private final Map<FieldSchema, @Nullable Object> initialRows = new HashMap<>();
    private boolean listsAllowed = true;

    Binding(FormSchema schema, FormBindingResult result, FieldPolicy policy, Messages messages, Object[] hints) {
        this.schema = schema;
        this.result = result;
        this.policy = policy;
        this.messages = messages;
        this.hints = hints;
        this.regional = result.regional();
        this.offers = new Offers(regional, null);
    }

    Rules rules(FieldSchema field) {
        return schema.rules(FormValidation.groups(hints)).apply(field);
    }

    Codec codec(FieldSchema field, String path) {
        Codec edited = field.editorCodec(result.getPropertyEditorRegistry(), path);
        return edited != null ? edited : Objects.requireNonNull(field.codec());
    }

    boolean mayBind(FieldSchema field, String path) {
        if (field.isReadOnly()
                || (field.isKey() && result.isPreloaded())
                || (field.kind() == FieldSchema.Kind.LIST && !listsAllowed)) {
            return false;
        }
        boolean allowed = policy.allows(field, path);
        if (!allowed) {
            result.recordSuppressedField(path);
        }
        return allowed;
    }

    /** What a blank row is shown with: the initial values of the row's class, if it can be made without values. */
    @Nullable
    Object initialRow(FieldSchema row) {
        return initialRows.computeIfAbsent(row, key -> row.object().shape().newDefault());
    }

    void leaveListsAlone() {
        listsAllowed = false;
    }

    /** Reports text that a field cannot take, under Spring's code, so that an application's own messages win. */
    void rejectText(String path, List<String> texts, Refusal refusal) {
        result.input().addFailed(path, texts);
        rejectField(
                path,
                texts.size() == 1 ? texts.get(0) : texts.toArray(String[]::new),
                "typeMismatch",
                refusal.sentence(messages, regional.locale()));
    }

    void rejectRange(String path, Object range) {
        rejectField(path, range, "crispy.invalid.range", messages.get("crispy.invalid.range", regional.locale()));
    }

    void rejectBySetter(String path, @Nullable Object value, Throwable cause) {
        LOG.debug("The setter of '" + result.getObjectName() + "." + path + "' refused the posted value.", cause);
        result.input().addStandIn(path, value);
        rejectField(
                path,
                value,
                "methodInvocation",
                Objects.requireNonNullElseGet(
                        reason(cause), () -> messages.get("crispy.invalid.value", regional.locale())));
    }

    /** Each kind of form error is reported once, however many rows cause it. */
    void rejectForm(String key, Object... arguments) {
        if (formErrors.add(key)) {
            result.addError(
                    new WordedErrors.Global(result, key, arguments, messages.get(key, regional.locale(), arguments)));
        }
    }

    /** {@code WebDataBinder.setRequiredFields}. */
    void requireFields(String @Nullable [] paths) {
        for (String path : paths == null ? new String[0] : paths) {
            if (!result.input().hasContent(path) && !result.hasFieldErrors(path)) {
                rejectField(path, "", "required", messages.get("crispy.invalid.required", regional.locale()));
            }
        }
    }

    void objectRefused(String path, Throwable cause) {
        LOG.debug(
                "The constructor of '" + result.getObjectName() + (path.isEmpty() ? "" : "." + path)
                        + "' refused the posted values.",
                cause);
        refusedObjects.put(path, cause);
    }

    /** Waits for validation: where a field's own error explains why a constructor threw, that error says it better. */
    void reportRefusedObjects() {
        if (refusedObjects.isEmpty()) {
            return;
        }
        Set<String> invalid = new HashSet<>();
        Set<String> unread = new HashSet<>();
        for (FieldError error : result.getFieldErrors()) {
            (error.isBindingFailure() ? unread : invalid).addAll(Paths.enclosing(error.getField()));
        }
        refusedObjects.forEach((path, cause) -> {
            String reason = reason(cause);
            if (unread.contains(path) || (reason == null && invalid.contains(path))) {
                return;
            }
            String sentence = reason != null ? reason : messages.get("crispy.invalid.form", regional.locale());
            if (path.isEmpty()) {
                result.addError(new WordedErrors.Global(result, "crispy.refused", new Object[0], sentence));
            } else {
                rejectField(path, null, "crispy.refused", sentence);
            }
        });
    }

    private void rejectField(String path, @Nullable Object rejected, String code, String sentence) {
        result.addError(new WordedErrors.OfField(result, path, rejected, code, sentence));
    }

    /** The message of an {@code IllegalArgumentException} that the application threw itself. Others are for developers. */
    private static @Nullable String reason(Throwable cause) {
        StackTraceElement[] trace = cause.getStackTrace();
        boolean own = trace.length == 0 || !trace[0].getClassName().matches("(?:java|jdk|sun)\\..*");
        return cause instanceof IllegalArgumentException && own && StringUtils.hasText(cause.getMessage())
                ? cause.getMessage()
                : null;
    }
}
