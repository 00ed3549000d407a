package io.crispyforms.view.control;

import io.crispyforms.CrispyException;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.schema.ChoiceField;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FieldVisitor;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.ListField;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.MultiChoiceField;
import io.crispyforms.schema.ObjectField;
import io.crispyforms.schema.PasswordField;
import io.crispyforms.schema.RangeField;
import io.crispyforms.schema.UnsupportedField;
import io.crispyforms.schema.ValueField;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.FieldSettings;
import io.crispyforms.view.HiddenInput;
import io.crispyforms.view.OptionView;
import io.crispyforms.view.SharedOptions;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a control holds. There is an implementation for each kind of field. */
interface ControlContent {

    /** The content of a field. A slider with no value stands at {@code lowest}. */
    static ControlContent of(BoundField bound, String lowest) {
        return bound.schema().accept(new FieldVisitor<>() {
            @Override
            public ControlContent value(ValueField field) {
                return ValueContent.of(bound, field, lowest);
            }

            @Override
            public ControlContent password(PasswordField field) {
                return WithheldContent.INSTANCE;
            }

            @Override
            public ControlContent choice(ChoiceField field) {
                return new ChoiceContent(bound, field.choices());
            }

            @Override
            public ControlContent multiChoice(MultiChoiceField field) {
                return new ChoiceContent(bound, field.choices());
            }

            @Override
            public ControlContent file(FileField field) {
                return new FileContent(bound, field);
            }

            @Override
            public ControlContent object(ObjectField field) {
                throw notAControl(field);
            }

            @Override
            public ControlContent range(RangeField field) {
                throw notAControl(field);
            }

            @Override
            public ControlContent list(ListField field) {
                throw notAControl(field);
            }

            @Override
            public ControlContent map(MapField field) {
                throw notAControl(field);
            }

            @Override
            public ControlContent unsupported(UnsupportedField field) {
                throw field.mistake();
            }
        });
    }

    private static CrispyException notAControl(FieldSchema field) {
        return new CrispyException(
                "'" + field.path() + "' has fields of its own, and is no single control. Name one of them.");
    }

    /** The text in the control. */
    default String text() {
        return "";
    }

    /** The hidden inputs that say what the control cannot. */
    default List<HiddenInput> markers(BoundField field) {
        return List.of();
    }

    /** The attributes that only this kind of control has, while it can be changed. */
    default Attributes attributes(FieldSettings settings) {
        return Attributes.NONE;
    }

    /** Help that only this kind of control has, while it can be changed. */
    default SafeHtml help(FieldSettings settings) {
        return SafeHtml.EMPTY;
    }

    /** Whether a native date or number control would discard the text. */
    default boolean needsTextControl() {
        return false;
    }

    /** Whether there is nothing to choose until another field has been sent, so that the browser must not insist. */
    default boolean awaitsOptions() {
        return false;
    }

    /** Whether the page never carries the value, so that a blank control keeps it. */
    default boolean isWithheld() {
        return false;
    }

    /** Decides whether the options are left to a list that rows share. Null if they are not. */
    default SharedOptions.@Nullable Reference share(FieldSettings settings) {
        return null;
    }

    /** The options, after one that stands for null if {@code blank} gives it a label. */
    default List<OptionView> options(Supplier<@Nullable String> blank) {
        return List.of();
    }

    /** The hidden inputs that post what the untouched control would. */
    List<HiddenInput> asHidden(BoundField field);
}
