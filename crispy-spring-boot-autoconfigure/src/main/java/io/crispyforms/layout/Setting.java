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
 *
 * @param index the place of its value in {@link Settings}
 */
@Internal
public record Setting<T>(int index, @Nullable T fallback) {

    /** How many there are. It stands first, so that it counts them all. */
    private static int count;

    // Every layout object.
    public static final Setting<Attributes> ATTRIBUTES = of(Attributes.NONE);
    public static final Setting<Map<String, CharSequence>> TEXT_ATTRIBUTES = of(Map.of());
    public static final Setting<List<LayoutObject>> CHILDREN = of(List.of());
    public static final Setting<String> TEMPLATE = of(null);

    /** The path of the field that an object stands for. */
    public static final Setting<String> NAME = of(null);

    /** A label, legend or title. */
    public static final Setting<CharSequence> LABEL = of(null);
    /** The text of a button or alert, or the markup of {@link Html}. */
    public static final Setting<CharSequence> CONTENT = of(null);

    /** Whether a container has held objects, though it may hold none now. */
    public static final Setting<Boolean> FILLED = of(false);

    /** The object of the application's own that expanded to this one. */
    public static final Setting<CustomLayout> ORIGIN = of(null);

    // Fields, and the helper's defaults for them.
    public static final Setting<CharSequence> HELP = of(null);
    public static final Setting<CharSequence> PLACEHOLDER = of(null);
    public static final Setting<CharSequence> PREPENDED = of(null);
    public static final Setting<CharSequence> APPENDED = of(null);
    public static final Setting<List<Button>> BUTTONS = of(List.of());
    public static final Setting<List<Comparable<?>>> BOUNDS = of(null);
    public static final Setting<FieldStyle> FIELD_STYLE = of(FieldStyle.PLAIN);
    public static final Setting<Boolean> LOCKED = of(false);
    public static final Setting<Boolean> HIDDEN = of(false);
    public static final Setting<Boolean> SHOW_LABELS = of(true);
    public static final Setting<Boolean> SHOW_BOX_LABELS = of(false);
    public static final Setting<Boolean> SHOW_HELP = of(true);
    public static final Setting<Boolean> CONSTRAINTS = of(true);
    public static final Setting<Boolean> CHARACTER_COUNT = of(false);
    public static final Setting<Boolean> REVEAL_PASSWORD = of(false);
    public static final Setting<Boolean> BLANK_OPTION = of(null);
    public static final Setting<ControlSize> SIZE = of(ControlSize.MEDIUM);
    public static final Setting<String> WRAPPER_CLASS = of("");
    public static final Setting<String> LABEL_CLASS = of("");
    public static final Setting<String> FIELD_CLASS = of("");

    // Other layout objects.
    public static final Setting<String> TAG = of("div");
    public static final Setting<String> FRAGMENT = of(null);
    public static final Setting<String> HREF = of(null);
    public static final Setting<String> ICON = of(null);
    public static final Setting<Integer> WIDTH = of(0);
    public static final Setting<Boolean> PILLS = of(false);
    public static final Setting<Boolean> ACTIVE = of(null);
    public static final Setting<Boolean> ALWAYS_OPEN = of(false);
    public static final Setting<String> TITLE_CLASS = of("");
    public static final Setting<Boolean> FOOTER = of(true);
    public static final Setting<Boolean> DISMISSIBLE = of(false);
    public static final Setting<Variant> VARIANT = of(null);
    public static final Setting<CharSequence> TRIGGER = of(null);

    // Formsets.
    public static final Setting<Layout> ROW_LAYOUT = of(null);
    public static final Setting<Function<FormsetRow, ? extends LayoutObject>> ROW_CHOOSER = of(null);
    public static final Setting<CharSequence> ROW_TITLE = of(null);
    public static final Setting<CharSequence> ADD_LABEL = of(null);
    public static final Setting<Boolean> TABLE = of(false);
    public static final Setting<Integer> EXTRA = of(1);
    public static final Setting<Boolean> CAN_ADD = of(true);
    public static final Setting<Boolean> CAN_REMOVE = of(true);
    public static final Setting<Boolean> CAN_REORDER = of(null);

    // The helper.
    public static final Setting<Layout> LAYOUT = of(null);
    public static final Setting<List<LayoutEdit>> EDITS = of(List.of());
    public static final Setting<Function<String, @Nullable Widget>> WIDGETS = of(null);
    public static final Setting<Set<String>> DROPPED = of(Set.of());
    public static final Setting<List<LayoutObject>> INPUTS = of(List.of());
    public static final Setting<CharSequence> SUBMIT_LABEL = of(null);
    public static final Setting<Boolean> DEFAULT_SUBMIT = of(true);
    public static final Setting<String> METHOD = of("POST");
    public static final Setting<FormAction> ACTION = of(null);
    public static final Setting<List<String>> KEPT_PARAMETERS = of(List.of());
    public static final Setting<String> ID_PREFIX = of(null);
    /** Whether a row goes by the index that it was posted under, for a piece that is put into the visitor's page. */
    public static final Setting<Boolean> POSTED_INDEXES = of(false);

    public static final Setting<Boolean> FORM_TAG = of(true);

    /** What a live request says of its page, as a query string. */
    public static final Setting<String> LIVE = of(null);

    /** The attributes that tell {@code crispy.js} where the search widget's files are. */
    public static final Setting<Attributes> SEARCH_ASSETS = of(Attributes.NONE);

    public static final Setting<Boolean> DISABLE_CSRF = of(false);
    public static final Setting<Boolean> ASYNC = of(false);
    public static final Setting<Purpose> PURPOSE = of(Purpose.EDIT);

    /** Whether a form in steps is rendered one step at a time. */
    public static final Setting<Boolean> BY_STEP = of(true);

    /** Of the next heading in a display. */
    public static final Setting<Integer> HEADING_LEVEL = of(2);

    /** Where the errors in a display can be mended. */
    public static final Setting<String> EDIT_URL = of(null);

    public static final Setting<Boolean> WARN_UNSAVED = of(false);

    /** The largest file that the server takes, in bytes; below zero for no limit. */
    public static final Setting<Long> MAX_FILE_SIZE = of(-1L);

    public static final Setting<CharSequence> FORM_ERROR_TITLE = of(null);
    public static final Setting<CharSequence> FORMSET_ERROR_TITLE = of(null);
    public static final Setting<Boolean> SHOW_ERRORS = of(true);
    public static final Setting<Boolean> VALIDATOR_MESSAGES = of(false);
    public static final Setting<Boolean> LABEL_PLACEHOLDERS = of(false);
    public static final Setting<Boolean> RENDER_UNMENTIONED = of(false);
    public static final Setting<Boolean> RENDER_HIDDEN = of(false);
    public static final Setting<Boolean> RENDER_REQUIRED = of(false);
    public static final Setting<Boolean> HELP_INLINE = of(false);
    public static final Setting<Boolean> ERRORS_INLINE = of(false);
    public static final Setting<Boolean> HTML5_REQUIRED = of(true);
    public static final Setting<List<Class<?>>> GROUPS = of(List.of());
    public static final Setting<FormStyle> STYLE = of(FormStyle.STACKED);
    public static final Setting<String> REQUIRED_CLASS = of("");
    public static final Setting<String> ERROR_CLASS = of("");
    public static final Setting<String> SUCCESS_CLASS = of("");
    public static final Setting<String> PACK = of(null);
    public static final Setting<String> FIELD_TEMPLATE = of(null);
    public static final Setting<Map<String, Object>> CUSTOM = of(Map.of());
    public static final Setting<Map<Widget, Attributes>> WIDGET_ATTRIBUTES = of(Map.of());

    private static <T> Setting<T> of(@Nullable T fallback) {
        return new Setting<>(count++, fallback);
    }

    static int count() {
        return count;
    }
}
