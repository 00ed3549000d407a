package io.crispyforms.binder;

import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.i18n.Messages;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.upload.FileRefusal;
import java.lang.module.ModuleFinder;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;

/** Turns what goes wrong in binding into errors that a visitor can read. */
final class BindingErrors {

    private static final Log LOG = LogFactory.getLog("io.crispyforms");

    private final FormBindingResult result;
    private final Messages messages;
    private final Locale locale;
    private final Map<PropertyPath, Throwable> refusedObjects = new LinkedHashMap<>();
    private final Set<String> formErrors = new HashSet<>();

    BindingErrors(FormBindingResult result, Messages messages) {
        this.result = result;
        this.messages = messages;
        this.locale = result.region().locale();
    }

    /** Reports text that a field cannot take, under Spring's code, so that an application's own messages win. */
    void rejectText(PropertyPath path, List<String> texts, InvalidTextException refusal) {
        result.input().addFailed(path, texts);
        InvalidTextException.Reason reason = refusal.reason();
        if (reason != null) {
            result.input().addReason(path, reason.messageKey());
        }
        result.rejectInput(
                path,
                texts.size() == 1 ? texts.get(0) : texts.toArray(String[]::new),
                "typeMismatch",
                refusal.sentence(messages, locale));
    }

    /** Reports a field that has no value and needs one. */
    void rejectMissing(PropertyPath path) {
        result.rejectInput(path, "", "required", messages.get("crispy.invalid.required", locale));
    }

    /** As {@link #rejectMissing}, where the old value has to stay in the object. The control comes back blank. */
    void rejectBlank(PropertyPath path) {
        result.input().addFailed(path, List.of(""));
        rejectMissing(path);
    }

    /** The form comes back with the matches in the field's select. */
    void rejectSearch(PropertyPath path, String text) {
        result.input().addSearch(path, text);
        result.rejectInput(path, text, "crispy.search", messages.get("crispy.search.choose", locale));
    }

    void rejectFile(PropertyPath path, FileRefusal refusal) {
        result.rejectInput(path, null, refusal.code(), refusal.sentence(messages, locale));
    }

    void rejectUnreadFile(PropertyPath path) {
        result.rejectInput(path, null, "typeMismatch", messages.get("crispy.invalid.file", locale));
    }

    void rejectChange(PropertyPath path) {
        result.rejectInput(path, null, "crispy.invalid.fixed", messages.get("crispy.invalid.fixed", locale));
    }

    void rejectRange(PropertyPath path, Object range) {
        result.rejectInput(path, range, "crispy.invalid.range", messages.get("crispy.invalid.range", locale));
    }

    void rejectBySetter(PropertyPath path, @Nullable Object value, Throwable cause) {
        LOG.debug("The setter of '" + result.getObjectName() + "." + path + "' refused the posted value.", cause);
        result.input().addStandIn(path, value);
        result.rejectInput(
                path,
                value,
                "methodInvocation",
                Objects.requireNonNullElseGet(reason(cause), () -> messages.get("crispy.invalid.value", locale)));
    }

    /** Each kind of form error is reported once, however many rows cause it. */
    void rejectForm(String key, Object... arguments) {
        if (formErrors.add(key)) {
            result.rejectForm(key, arguments, messages.get(key, locale, arguments));
        }
    }

    /** {@code WebDataBinder.setRequiredFields}. */
    void requireFields(String @Nullable [] names) {
        for (String name : names == null ? new String[0] : names) {
            PropertyPath path = new PropertyPath(name);
            if (!result.input().hasContent(path) && !result.hasFieldErrors(name)) {
                rejectMissing(path);
            }
        }
    }

    void objectRefused(PropertyPath path, Throwable cause) {
        LOG.debug(
                "The constructor of '" + result.getObjectName() + (path.isRoot() ? "" : "." + path)
                        + "' refused the posted values.",
                cause);
        refusedObjects.put(path, cause);
    }

    /** Waits for validation: where a field's own error explains why a constructor threw, that error says it better. */
    void reportRefusedObjects() {
        if (refusedObjects.isEmpty()) {
            return;
        }
        Set<PropertyPath> invalid = new HashSet<>();
        Set<PropertyPath> unread = new HashSet<>();
        for (FieldError error : result.getFieldErrors()) {
            (error.isBindingFailure() ? unread : invalid).addAll(new PropertyPath(error.getField()).enclosing());
        }
        refusedObjects.forEach((path, cause) -> {
            String reason = reason(cause);
            if (unread.contains(path) || (reason == null && invalid.contains(path))) {
                return;
            }
            String sentence = reason != null ? reason : messages.get("crispy.invalid.form", locale);
            if (path.isRoot()) {
                result.rejectForm("crispy.refused", new Object[0], sentence);
            } else {
                result.rejectInput(path, null, "crispy.refused", sentence);
            }
        });
    }

    /** The message of an {@code IllegalArgumentException} that the application threw itself. Others are for developers. */
    private static @Nullable String reason(Throwable cause) {
        return cause instanceof IllegalArgumentException && !isFromJdk(cause) && StringUtils.hasText(cause.getMessage())
                ? cause.getMessage()
                : null;
    }

    /** {@code Enum.valueOf} throws the very class that an application does, so only the throwing module tells them apart. */
    private static boolean isFromJdk(Throwable cause) {
        StackTraceElement[] trace = cause.getStackTrace();
        String module = trace.length == 0 ? null : trace[0].getModuleName();
        return module != null && ModuleFinder.ofSystem().find(module).isPresent();
    }
}
