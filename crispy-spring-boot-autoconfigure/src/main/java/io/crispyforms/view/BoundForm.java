package io.crispyforms.view;

import io.crispyforms.Internal;
import io.crispyforms.binding.FormBindingResult;
import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.NestedObjects;
import io.crispyforms.binding.wire.StepRequest;
import io.crispyforms.choice.ChoiceCache;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.condition.Place;
import io.crispyforms.i18n.KnownLocales;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.Messages;
import io.crispyforms.i18n.NameHumanizer;
import io.crispyforms.layout.Setting;
import io.crispyforms.layout.Settings;
import io.crispyforms.layout.Text;
import io.crispyforms.path.PropertyPath;
import io.crispyforms.rules.Verdict;
import io.crispyforms.schema.FieldSchema;
import io.crispyforms.schema.FormSchema;
import io.crispyforms.schema.MapField;
import io.crispyforms.schema.ObjectSchema;
import io.crispyforms.state.FieldStates;
import io.crispyforms.steps.Route;
import io.crispyforms.steps.StepPosition;
import io.crispyforms.upload.Uploads;
import io.crispyforms.wording.ErrorWording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.ObjectError;

/** A form as one request sees it: its object, what was typed into it, its errors, and the visitor's language. */
@Internal
public final class BoundForm {

    private final LocaleAndZone region;
    private final Messages messages;
    private final ChoiceCache choices;
    private final FormInput input;
    private final @Nullable PropertyEditorRegistry editors;
    private final String name;
    private final FormSchema schema;
    private final FieldStates states;
    private final @Nullable FormBindingResult bound;
    private final ConventionalTexts conventions;

    private final SharedOptions sharedOptions = new SharedOptions();
    private final FormErrors errors;
    private final FormObject root;
    private final @Nullable Uploads uploads;
    private final @Nullable StepPosition step;
    private final boolean inUrl;
    private final boolean postedIndexes;

    /**
     * What a form takes from its request.
     *
     * @param binder the form's binder after the {@code @InitBinder} methods have run, if it is known
     * @param askedField the field whose step a link has asked for
     */
    public record Surroundings(
            LocaleAndZone region,
            Messages messages,
            Function<String, @Nullable Object> model,
            Verdict rules,
            @Nullable DataBinder binder,
            @Nullable Uploads uploads,
            @Nullable String askedField) {}

    /**
     * Joins a form to its result.
     *
     * @param options the helper's settings
     */
    public BoundForm(
            String name,
            FormSchema schema,
            @Nullable Object target,
            @Nullable BindingResult result,
            Settings options,
            Surroundings request) {
        LocaleAndZone region = request.region();
        Messages messages = request.messages();
        this.name = name;
        this.uploads = request.uploads();
        this.schema = schema;
        this.region = region;
        this.messages = messages;
        this.conventions = ConventionalTexts.of(schema, name, region.locale(), messages);
        this.choices = new ChoiceCache(region, messages, request.model(), source -> heldTexts(source, target));
        this.states =
                states(schema, options.get(Setting.GROUPS), request.binder()).under(request.rules());
        this.postedIndexes = options.get(Setting.POSTED_INDEXES);
        this.bound = result instanceof FormBindingResult ours ? ours : null;
        this.input = bound != null ? bound.input() : result != null ? FormInput.of(result, schema) : FormInput.NONE;
        this.editors = result == null ? null : result.getPropertyEditorRegistry();
        this.inUrl = options.get(Setting.METHOD).equals("GET");
        List<ObjectError> all =
                bound != null ? bound.visibleErrors() : result != null ? result.getAllErrors() : List.of();
        this.step = schema.hasSteps() && options.get(Setting.BY_STEP) ? position(target, request.askedField()) : null;
        all = step != null && bound != null ? step.errors() : all;
        this.errors = new FormErrors(
                this,
                new ErrorWording(messages, region, schema, input, options.get(Setting.VALIDATOR_MESSAGES)),
                options.get(Setting.SHOW_ERRORS) ? all : List.of());
        String id = Objects.requireNonNullElse(options.find(Setting.ID_PREFIX), name);
        this.root = new FormObject(this, schema.root(), input.valueOf(PropertyPath.ROOT, target), null, id);
    }

    /** A binder that allows none of the fields was set up for another form, on a page that shows this one too. */
    private static FieldStates states(FormSchema schema, List<Class<?>> groups, @Nullable DataBinder binder) {
        FieldStates states = FieldStates.of(schema, groups, schema.annotation() == null ? null : binder);
        boolean foreign = states.hasPolicy()
                && !ObjectUtils.isEmpty(Objects.requireNonNull(binder).getAllowedFields())
                && Stream.of(binder.getAllowedFields())
                        .noneMatch(name -> name.startsWith("*")
                                || schema.root().fields().keySet().stream().anyMatch(name::startsWith));
        return foreign ? FieldStates.of(schema, groups, null) : states;
    }

    private StepPosition position(@Nullable Object target, @Nullable String asked) {
        Route route = Route.of(schema, states, input, region, target);
        StepRequest posted = bound == null ? null : bound.progress().request();
        return bound != null && posted != null && postedIndexes
                ? StepPosition.staying(route, bound, posted)
                : StepPosition.of(route, bound, asked == null ? null : new PropertyPath(asked));
    }

    /** Null unless the form is rendered one step at a time. */
    public @Nullable StepPosition step() {
        return step;
    }

    private Stream<String> heldTexts(ChoiceSource source, @Nullable Object target) {
        List<String> texts = new ArrayList<>();
        NestedObjects.walk(
                schema.root(),
                PropertyPath.ROOT,
                input.valueOf(PropertyPath.ROOT, target),
                input,
                (field, path, value) -> {
                    if (source.equals(field.choices())) {
                        texts.addAll(Place.textsOf(field, value, region));
                        texts.addAll(Objects.requireNonNullElse(input.refusedTexts(path), List.of()));
                    }
                });
        return texts.stream();
    }

    public String name() {
        return name;
    }

    public FormSchema schema() {
        return schema;
    }

    public FormObject root() {
        return root;
    }

    public FormErrors errors() {
        return errors;
    }

    public FieldStates states() {
        return states;
    }

    public Messages messages() {
        return messages;
    }

    public LocaleAndZone region() {
        return region;
    }

    public FormInput input() {
        return input;
    }

    public SharedOptions sharedOptions() {
        return sharedOptions;
    }

    public ChoiceCache choices() {
        return choices;
    }

    public @Nullable PropertyEditorRegistry editors() {
        return editors;
    }

    /** Keeps an upload in the store, since the page is going to post its token. */
    public void keepUpload(String token) {
        if (uploads != null) {
            uploads.keepForPage(token);
        }
    }

    public String message(String key, Object... arguments) {
        return messages.get(key, region.locale(), arguments);
    }

    /** Whether the form's values travel in a URL, which should hold nothing needless. */
    public boolean isInUrl() {
        return inUrl;
    }

    /** Whether a row is named by the index that it was posted under, as it still is in the visitor's page. */
    boolean keepsPostedIndexes() {
        return postedIndexes;
    }

    /** Whether this library bound the form, and not Spring. */
    boolean isBoundByLibrary() {
        return bound != null;
    }

    /** Whether the binder would let rows come and go in a list, as far as this request knows its binder. */
    public boolean isResizable(BoundField list) {
        Object target = bound == null || !bound.isPreloaded() ? null : bound.getTarget();
        return target == null
                || list.isBlank()
                || !schema.root().shape().mayBeStored(target)
                || states.isResizable(list.loadedPath());
    }

    public boolean isSubmitted() {
        return bound != null && bound.isSubmitted();
    }

    /** Whether a field that is not posted would come back with a value, so that "nothing" has to be said aloud. */
    public boolean needsPresenceMarker(FieldSchema field) {
        if (!inUrl || (bound != null && bound.isPreloaded()) || schema.annotation() == null) {
            return true;
        }
        ObjectSchema object = schema.root();
        Object initial = null;
        for (PropertyPath.Step step : new PropertyPath(field.path()).steps()) {
            FieldSchema next = Objects.requireNonNull(
                    Objects.requireNonNull(object).fields().get(step.text()));
            initial = next.property()
                    .read(
                            initial == null
                                            || initial instanceof Collection
                                            || initial instanceof Map
                                            || ObjectUtils.isArray(initial)
                                    ? object.shape().initialValues()
                                    : initial);
            object = next.inner();
        }
        return field.type() == Boolean.class || !(ObjectUtils.isEmpty(initial) || Boolean.FALSE.equals(initial));
    }

    /** The annotation's label, the message {@code <model>.<path>}, the message {@code <property>}, or the name in words. */
    public String label(FieldSchema field) {
        CharSequence declared = field.label();
        if (declared != null) {
            return declared instanceof Text.Message text ? message(text.key()) : declared.toString();
        }
        return Objects.requireNonNullElse(conventions.of(field).label(), field.words());
    }

    /** The label of a field, or of the key that it stands under in a map. */
    public String label(BoundField field) {
        return field.schema().isProperty() || field.schema().isRow()
                ? label(field.schema())
                : keyLabel(field.schema(), field.path());
    }

    private String keyLabel(FieldSchema entry, PropertyPath path) {
        BoundField map = root.find(path.parent().text());
        Object key = map != null && map.schema() instanceof MapField keyed
                ? keyed.keys(map.value()).get(path.last().text())
                : null;
        return key == null ? path.last().text() : label(entry, key);
    }

    /** The annotation's help, or else the message that the label would have, with {@code .help} added. */
    public @Nullable CharSequence help(FieldSchema field) {
        return field.help() != null || !field.isProperty()
                ? field.help()
                : conventions.of(field).help();
    }

    public @Nullable CharSequence placeholder(FieldSchema field) {
        return field.placeholder() != null
                ? field.placeholder()
                : conventions.of(field).placeholder();
    }

    /** The message {@code <model>.<path>.<key>}, or else the key as a visitor knows it. */
    public String label(FieldSchema map, Object key) {
        Locale locale = region.locale();
        String label = messages.find(
                name + "." + map.path() + "." + (key instanceof Enum<?> constant ? constant.name() : key), locale);
        if (label != null) {
            return label;
        }
        return key instanceof Enum<?> constant
                ? ChoiceSource.label(constant, NameHumanizer.of(constant.name()), locale, messages)
                : key instanceof Locale language
                        ? language.getDisplayName(KnownLocales.nearest(locale))
                        : key.toString();
    }

    /** A field's label with those of all that encloses it: "Lines, Row 2, Quantity". */
    List<String> labelsDownTo(PropertyPath path, @Nullable String own) {
        List<String> words = new ArrayList<>();
        for (PropertyPath step : path.enclosing()) {
            FieldSchema field = schema.root().find(step);
            Long index = step.last().index();
            if (index != null && field != null && field.isRow()) {
                words.add(0, message("crispy.row", String.valueOf(index + 1)));
            } else if (own != null && step.equals(path)) {
                words.add(own);
            } else if (step.isElement() && field != null && !field.isProperty()) {
                words.add(0, keyLabel(field, step));
            } else if (!step.isRoot() && !step.isElement()) {
                words.add(
                        0,
                        field != null
                                ? label(field)
                                : NameHumanizer.of(step.last().text()));
            }
        }
        return IntStream.range(0, words.size())
                .filter(i -> i == 0 || !words.get(i).equals(words.get(i - 1)))
                .mapToObj(words::get)
                .toList();
    }
}
