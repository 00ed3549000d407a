package io.crispyforms.binder;

import io.crispyforms.bean.ObjectScope;
import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.binding.wire.PostedNode;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.state.FieldState;

/**
 * One field at one place in a post.
 *
 * @param owner the object that holds the field
 */
record FieldSlot(BindingContext context, PropertyPath path, FieldState state, PostedNode posted, ObjectScope owner) {

    /** The slot of a field or row inside this one. */
    FieldSlot inside(FieldSchema field, PropertyPath ownPath, PostedNode own, ObjectScope ownOwner) {
        return new FieldSlot(context, ownPath, context.states().of(field, ownPath, state), own, ownOwner);
    }

    /** Whether the page had a control for the field. */
    boolean isPosted() {
        return !posted.texts().isEmpty() || posted.has(Marker.PRESENT);
    }

    LocaleAndZone region() {
        return context.region();
    }

    FormInput input() {
        return context.result().input();
    }
}
