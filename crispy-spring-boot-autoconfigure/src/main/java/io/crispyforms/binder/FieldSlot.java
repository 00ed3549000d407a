package io.crispyforms.binder;

import io.crispyforms.bean.ObjectScope;
import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.state.FieldState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * One field at one place in a post.
 *
 * @param path where the field will stand, and where its errors go
 * @param loadedPath the same, with the index that each row was loaded at
 * @param owner the object that holds the field; null for the form itself
 * @param loaded whether the field's value comes from a store, and not from its class
 * @param dry whether what exists must be left alone, so that the outcome only says what was entered
 */
record FieldSlot(
        BindingContext context,
        PropertyPath path,
        PropertyPath loadedPath,
        FieldState state,
        PostedNode posted,
        @Nullable ObjectScope owner,
        boolean loaded,
        boolean dry) {

    static FieldSlot ofForm(BindingContext context, PostedNode posted) {
        return new FieldSlot(
                context,
                PropertyPath.ROOT,
                PropertyPath.ROOT,
                FieldState.FORM,
                posted,
                null,
                context.isStored(),
                false);
    }

    /** The slot of a field of the object in this one. */
    @SuppressWarnings("ReferenceEquality") // Only rows part the two paths.
    FieldSlot child(FieldSchema field, @Nullable ObjectScope scope, boolean exists) {
        PropertyPath own = path.child(field.name());
        PostedNode node = posted.children().getOrDefault(field.name(), PostedNode.NOTHING);
        return inside(field, own, loadedPath == path ? own : loadedPath.child(field.name()), node, scope, exists);
    }

    /** The slot of a row or entry of the list or map in this one. */
    @SuppressWarnings("ReferenceEquality")
    FieldSlot element(FieldSchema field, Object index, Object loadedIndex, PostedNode node, boolean exists) {
        PropertyPath own = path.element(index);
        return inside(
                field,
                own,
                loadedPath == path && index.equals(loadedIndex) ? own : loadedPath.element(loadedIndex),
                node,
                owner,
                exists);
    }

    private FieldSlot inside(
            FieldSchema field,
            PropertyPath own,
            PropertyPath ownLoaded,
            PostedNode node,
            @Nullable ObjectScope scope,
            boolean exists) {
        FieldState ownState = context.states().of(field, ownLoaded, state, context.isStored());
        return new FieldSlot(context, own, ownLoaded, ownState, node, scope, loaded && exists, dry);
    }

    FieldSlot asDry() {
        return new FieldSlot(context, path, loadedPath, state, posted, owner, loaded, true);
    }

    ObjectScope scope() {
        return Objects.requireNonNull(owner);
    }

    /** Whether the page had a control for the field. */
    boolean isPosted() {
        return !posted.texts().isEmpty() || posted.has(Marker.PRESENT);
    }

    /** Whether a visitor without JavaScript has typed a text to search the field's choices for. */
    boolean searches(FieldSchema field) {
        return field.isSearchable() && StringUtils.hasText(posted.marker(Marker.SEARCH));
    }

    /** Whether the request may change the field. A key only finds a loaded row, and never changes it. */
    boolean mayBind(FieldSchema field) {
        return !state.readOnly() && !(field.isKey() && context.isPreloaded());
    }

    /** As {@link #mayBind}, and notes in the result a field that an {@code @InitBinder} method has kept out. */
    boolean admits(FieldSchema field) {
        if (state.readOnly() && !field.isReadOnly() && context.states().isSuppressed(field, loadedPath)) {
            context.result().recordSuppressedField(path.text());
        }
        return mayBind(field);
    }

    LocaleAndZone region() {
        return context.region();
    }

    FormInput input() {
        return context.result().input();
    }

    BindingErrors errors() {
        return context.errors();
    }
}
