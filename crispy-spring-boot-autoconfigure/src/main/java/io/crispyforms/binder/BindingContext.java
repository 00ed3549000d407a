package io.crispyforms.binder;

import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.binding.wire.ParameterTree;
import io.crispyforms.choice.ChoiceCache;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.state.FieldStates;
import io.crispyforms.upload.Uploads;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;

/** What all the fields of one form share while it is bound. */
final class BindingContext {
    private final FormSchema schema;
    private final FormBindingResult result;
    private final FieldStates states;
    private final BindingErrors errors;
    private final LocaleAndZone region;
    private final ChoiceCache choices;
    private final Supplier<Uploads> uploads;
    private final boolean stored;
    private final boolean fromSession;
    private final SharedObjects shared = new SharedObjects();
    private final IdentityHashMap<ObjectSchema, @Nullable Object> initialRows = new IdentityHashMap<>(2);

    /** @param stored whether the form's object was loaded, and is not an entity that still lacks its id */
    BindingContext(
            ParameterTree posted,
            FormBindingResult result,
            FieldStates states,
            Messages messages,
            Supplier<Uploads> uploads,
            boolean stored,
            boolean fromSession) {
        this.schema = posted.schema();
        this.uploads = uploads;
        this.stored = stored;
        this.fromSession = fromSession;
        this.result = result;
        this.states = states;
        this.errors = new BindingErrors(result, messages);
        this.region = result.region();
        this.choices = new ChoiceCache(
                region, null, result::modelAttribute, source -> posted.texts(field -> source.equals(field.choices())));
    }

    FormSchema schema() {
        return schema;
    }

    Uploads uploads() {
        return uploads.get();
    }

    SharedObjects shared() {
        return shared;
    }

    FormBindingResult result() {
        return result;
    }

    FieldStates states() {
        return states;
    }

    BindingErrors errors() {
        return errors;
    }

    LocaleAndZone region() {
        return region;
    }

    ChoiceCache choices() {
        return choices;
    }

    @Nullable
    PropertyEditorRegistry editors() {
        return result.getPropertyEditorRegistry();
    }

    boolean isPreloaded() {
        return result.isPreloaded();
    }

    boolean isStored() {
        return stored;
    }

    /** Whether the object may hold what an earlier, rejected post has put into it. */
    boolean isFromSession() {
        return fromSession;
    }

    /** What a blank row is shown with: the initial values of the row's class. */
    @Nullable
    Object initialRow(ObjectSchema row) {
        return initialRows.computeIfAbsent(row, key -> row.shape().initialValues());
    }
}
