package io.crispyforms.layout;

import io.crispyforms.Internal;
import io.crispyforms.form.Widget;
import io.crispyforms.html.Attributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The key of one option of a helper or layout object, with its default. Keeping options in a map lets one be laid
 * over another, with "not set" distinct from every value.
 */
@Internal
public final class Setting<T> {

    /** How many there are. It stands first, so that it counts them all. */
private static int count;

// Every layout object.
    public static final Setting<Attributes> ATTRIBUTES = new Setting<>(Attributes.NONE);
    public static final Setting<Map<String, CharSequence>> TEXT_ATTRIBUTES = new Setting<>(Map.of());
    public static final Setting<List<LayoutObject>> CHILDREN = new Setting<>(List.of());
    public static final Setting<String> TEMPLATE = new Setting<>(null);

    /** The path of the field that an object stands for. */
    public static final Setting<String> NAME = new Setting<>(null);

    /** A label, legend, title or an object's whole text. */
    public static final Setting<CharSequence> LABEL = new Setting<>(null);

    /** Whether a container has held objects, though it may hold none now. */
    public static final Setting<Boolean> FILLED = new Setting<>(false);

    /** The object of the application's own that expanded to this one. */
    public static final Setting<CustomLayout> ORIGIN = new Setting<>(null);

    // Fields, and the helper's defaults for them.
    public static final Setting<CharSequence> HELP = new Setting<>(null);
    public static final Setting<CharSequence> PLACEHOLDER = new Setting<>(null);
    public static final Setting<CharSequence> PREPENDED = new Setting<>(null);
    public static final Setting<CharSequence> APPENDED = new Setting<>(null);
    public static final Setting<List<Button>> BUTTONS = new Setting<>(List.of());
    public static final Setting<List<Comparable<?>>> BOUNDS = new Setting<>(null);
    public static final Setting<FieldStyle> FIELD_STYLE = new Setting<>(FieldStyle.PLAIN);
    public static final Setting<Boolean> LOCKED = new Setting<>(false);
    public static final Setting<Boolean> HIDDEN = new Setting<>(false);
    public static final Setting<Boolean> SHOW_LABELS = new Setting<>(true);
    public static final Setting<Boolean> SHOW_BOX_LABELS = new Setting<>(false);
    public static final Setting<Boolean> SHOW_HELP = new Setting<>(true);
    public static final Setting<ControlSize> SIZE = new Setting<>(ControlSize.MEDIUM);
    public static final Setting<String> WRAPPER_CLASS = new Setting<>("");
    public static final Setting<String> LABEL_CLASS = new Setting<>("");
    public static final Setting<String> FIELD_CLASS = new Setting<>("");

    // Other layout objects.
    public static final Setting<String> TAG = new Setting<>("div");
    public static final Setting<String> HREF = new Setting<>(null);
    public static final Setting<String> ICON = new Setting<>(null);
    public static final Setting<Integer> WIDTH = new Setting<>(0);
    public static final Setting<Boolean> PILLS = new Setting<>(false);
    public static final Setting<Boolean> ACTIVE = new Setting<>(null);
    public static final Setting<Boolean> DISMISSIBLE = new Setting<>(false);
    public static final Setting<Variant> VARIANT = new Setting<>(null);
    public static final Setting<CharSequence> TRIGGER = new Setting<>(null);

    // Formsets.
    public static final Setting<Layout> ROW_LAYOUT = new Setting<>(null);
    public static final Setting<Function<FormsetRow, ? extends LayoutObject>> ROW_CHOOSER = new Setting<>(null);
    public static final Setting<CharSequence> ROW_TITLE = new Setting<>(null);
    public static final Setting<Boolean> TABLE = new Setting<>(false);
    public static final Setting<Integer> EXTRA = new Setting<>(1);
    public static final Setting<Boolean> CAN_ADD = new Setting<>(true);
    public static final Setting<Boolean> CAN_REMOVE = new Setting<>(true);
    public static final Setting<Boolean> CAN_REORDER = new Setting<>(null);

    // The helper.
    public static final Setting<Layout> LAYOUT = new Setting<>(null);
    public static final Setting<List<LayoutEdit>> EDITS = new Setting<>(List.of());
    public static final Setting<Function<String, @Nullable Widget>> WIDGETS = new Setting<>(null);
    public static final Setting<Set<String>> DROPPED = new Setting<>(Set.of());
    public static final Setting<List<LayoutObject>> INPUTS = new Setting<>(List.of());
    public static final Setting<CharSequence> SUBMIT_LABEL = new Setting<>(null);
    public static final Setting<Boolean> DEFAULT_SUBMIT = new Setting<>(true);
    public static final Setting<String> METHOD = new Setting<>("POST");
    public static final Setting<FormAction> ACTION = new Setting<>(null);
    public static final Setting<String> ID_PREFIX = new Setting<>(null);
    public static final Setting<Boolean> FORM_TAG = new Setting<>(true);
    public static final Setting<Boolean> DISABLE_CSRF = new Setting<>(false);
    public static final Setting<Boolean> ASYNC = new Setting<>(false);
    public static final Setting<CharSequence> FORM_ERROR_TITLE = new Setting<>(null);
    public static final Setting<CharSequence> FORMSET_ERROR_TITLE = new Setting<>(null);
    public static final Setting<Boolean> SHOW_ERRORS = new Setting<>(true);
    public static final Setting<Boolean> LABEL_PLACEHOLDERS = new Setting<>(false);
    public static final Setting<Boolean> RENDER_UNMENTIONED = new Setting<>(false);
    public static final Setting<Boolean> RENDER_HIDDEN = new Setting<>(false);
    public static final Setting<Boolean> RENDER_REQUIRED = new Setting<>(false);
    public static final Setting<Boolean> HELP_INLINE = new Setting<>(false);
    public static final Setting<Boolean> ERRORS_INLINE = new Setting<>(false);
    public static final Setting<Boolean> HTML5_REQUIRED = new Setting<>(true);
    public static final Setting<List<Class<?>>> GROUPS = new Setting<>(List.of());
    public static final Setting<FormStyle> STYLE = new Setting<>(FormStyle.STACKED);
    public static final Setting<String> REQUIRED_CLASS = new Setting<>("");
    public static final Setting<String> ERROR_CLASS = new Setting<>("");
    public static final Setting<String> SUCCESS_CLASS = new Setting<>("");
    public static final Setting<String> PACK = new Setting<>(null);
    public static final Setting<String> FIELD_TEMPLATE = new Setting<>(null);
    public static final Setting<Map<String, Object>> CUSTOM = new Setting<>(Map.of());
    public static final Setting<Map<Widget, Attributes>> WIDGET_ATTRIBUTES = new Setting<>(Map.of());

    final @Nullable T fallback;

/** The place of its value in {@link Settings}. */
final int index = next();

private Setting(@Nullable T fallback) { this.fallback = fallback; }

private static int next() { return count++; }

static int count() { return count; }
}
