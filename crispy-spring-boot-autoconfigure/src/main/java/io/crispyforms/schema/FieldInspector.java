package io.crispyforms.schema;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Collaborators;
import io.crispyforms.bean.Wrappers;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.choice.declared.DeclaredChoices;
import io.crispyforms.choice.declared.JdkChoices;
import io.crispyforms.codec.Codec;
import io.crispyforms.codec.Conversions;
import io.crispyforms.codec.NumberCodec;
import io.crispyforms.codec.ValueType;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyChoices;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.CrispyFile;
import io.crispyforms.form.FormFile;
import io.crispyforms.form.Range;
import io.crispyforms.form.SearchableChoices;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.NameHumanizer;
import io.crispyforms.schema.Declaration.Position;
import io.crispyforms.upload.FileRules;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** Decides what kind of field a property is, and gives it a widget and a codec. */
final class FieldInspector {

    private static final Set<Widget> ONE_CHOICE = EnumSet.of(Widget.SELECT, Widget.RADIO, Widget.HIDDEN);
    private static final Set<Widget> MANY_CHOICES = EnumSet.of(Widget.SELECT, Widget.CHECKBOXES, Widget.HIDDEN);

    private final ObjectInspector objects;
    private final Conversions conversions;
    private final Collaborators providers;

    FieldInspector(ObjectInspector objects, Conversions conversions, Collaborators providers) {
        this.objects = objects;
        this.conversions = conversions;
        this.providers = providers;
    }

    FieldSchema inspect(Declaration declaration, Picks picks) {
        Class<?> read = declaration.property().mismatchedGetter();
        if (read != null) {
            throw objects.mistake("reads '" + declaration.path() + "' as a " + read.getName() + " but writes it as a "
                    + declaration.type().getName() + ". Give both the same type, or exclude it.");
        }
        FieldSchema field = declaration.isVersion() ? version(declaration) : anyKind(declaration, picks);
        checkCollection(field);
        if (declaration.property().annotation(CrispyFile.class) != null
                && !(Objects.requireNonNullElse(field.element(), field) instanceof FileField)) {
            throw objects.mistake("has @CrispyFile on '" + field.path()
                    + "', which holds no file. Make it a FormFile, or take the annotation off.");
        }
        if (field.isKey() && field.codec() == null) {
            throw objects.mistake(
                    "has the key '" + field.path() + "', which is not a single value. Use a number, text or UUID.");
        }
        return field;
    }

    /** A collection with no setter is filled in place. Any other may have to be made anew. */
    private void checkCollection(FieldSchema field) {
        try {
            if (field instanceof MapField map && !field.isReadOnly()) {
                map.copyOf(null);
            } else if (field.isPlural()
                    && !field.isReadOnly()
                    && field.property().parameter() >= 0) {
                field.collect(null, List.of());
            }
        } catch (IllegalArgumentException cannotBeMade) {
            throw objects.mistake(
                    "has '" + field.path() + "' of type " + field.type().getName()
                            + ", which cannot be created. Declare it as a List, Set or Map, or exclude it.");
        }
    }

    private FieldSchema anyKind(Declaration declaration, Picks picks) {
        ResolvableType type = declaration.genericType();
        Class<?> raw = declaration.type();
        if (Map.class.isAssignableFrom(raw) && declaration.isProperty()) {
            return map(declaration, picks);
        } else if (raw == byte[].class
                || raw == char[].class
                || !(type.isArray() || Collection.class.isAssignableFrom(raw))) {
            return single(declaration, picks);
        }
        ResolvableType element =
                type.isArray() ? type.getComponentType() : type.asCollection().getGeneric(0);
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(element.toClass());
        if (isFile(boxed)) {
            return file(declaration, boxed);
        } else if (hasProvider(declaration, boxed) || boxed.isEnum()) {
            return choice(declaration, element, true);
        }
        return new ListField(declaration, boxed, single(declaration.element(element, Position.ROW), picks));
    }

    private FieldSchema single(Declaration declaration, Picks picks) {
        ResolvableType type = declaration.genericType();
        Class<?> raw = type.toClass();
        if (isFile(raw)) {
            return file(declaration, raw);
        } else if (raw == Range.class) {
            return range(declaration, picks);
        }
        ValueType value = valueType(declaration, type, conversions::isText);
        if (hasProvider(declaration, raw) || (value != null && offersItsOwnChoices(declaration, value))) {
            return choice(declaration, type, false);
        } else if (value != null) {
            return value(declaration, value);
        } else if (!BeanShape.hasProperties(raw) || Wrappers.isWrapper(raw)) {
            throw noControl(declaration);
        }
        widget(declaration, Widget.AUTO, EnumSet.of(Widget.AUTO));
        return new ObjectField(
                declaration, Widget.AUTO, objects.inspect(type, declaration.path(), picks, declaration.blankAsNull()));
    }

    private CrispyException noControl(Declaration declaration) {
        return objects.mistake("has '" + declaration.path() + "' of type " + declaration.genericType()
                + ", which no control can hold. Leave it out with " + "@CrispyForm(exclude = \"" + declaration.path()
                + "\"), give it @CrispyField(choices = ...), or register a Formatter for it.");
    }

    private FieldSchema value(Declaration declaration, ValueType value) {
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(declaration.type());
        boolean secret = boxed == String.class
                && NameHumanizer.split(declaration.property().name()).contains("password");
        Widget widget = widget(declaration, secret ? Widget.PASSWORD : value.automatic(), value.widgets());
        Codec codec;
        try {
            codec = value.codecs().apply(widget);
            codec.refusal(
                    new LocaleAndZone(Locale.ENGLISH, ZoneOffset.UTC)); // Prints an example, and so tries the format.
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
            throw objects.mistake("has an invalid format on '" + declaration.path() + "': " + e.getMessage()
                    + ". Correct the annotation.");
        }
        return widget == Widget.PASSWORD
                ? new PasswordField(declaration, boxed, codec)
                : new ValueField(declaration, widget, boxed, codec);
    }

    /** A version is hidden whatever widget it names. */
    private FieldSchema version(Declaration declaration) {
        ValueType value = valueType(declaration, declaration.genericType(), conversions::isText);
        if (value == null) {
            throw objects.mistake("has the version '" + declaration.path() + "' of type " + declaration.genericType()
                    + ", which a page cannot carry. Use a number or a timestamp.");
        }
        return new ValueField(
                declaration,
                Widget.HIDDEN,
                ClassUtils.resolvePrimitiveIfNecessary(declaration.type()),
                value.codecs().apply(Widget.HIDDEN));
    }

    private FieldSchema map(Declaration declaration, Picks picks) {
        ResolvableType map = declaration.genericType().asMap();
        if (valueType(declaration, map.getGeneric(0), conversions::isText) == null) {
            throw objects.mistake("has the map '" + declaration.path() + "', whose keys are of type "
                    + map.getGeneric(0) + ". Use text, numbers or an enum as keys, or exclude it.");
        }
        return new MapField(
                declaration,
                map.getGeneric(0).toClass(),
                anyKind(
                        declaration.element(
                                map.getGeneric(1),
                                map.getGeneric(0).toClass().isEnum() ? Position.OPTIONAL_ENTRY : Position.ENTRY),
                        picks));
    }

    private static boolean offersItsOwnChoices(Declaration declaration, ValueType value) {
        Widget named = named(declaration);
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(declaration.type());
        Widget widget = named == Widget.AUTO ? value.automatic() : named;
        return boxed.isEnum() || (boxed == Boolean.class && (widget == Widget.SELECT || widget == Widget.RADIO));
    }

    private FieldSchema choice(Declaration declaration, ResolvableType type, boolean many) {
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        Widget widget = widget(declaration, Widget.SELECT, many ? MANY_CHOICES : ONE_CHOICE);
        ValueType value = valueType(declaration, type, conversions::hasText);
        CrispyChoices declared = declaration.property().annotation(CrispyChoices.class);
        boolean rows = declared != null && DeclaredChoices.areRows(declared);
        Codec codec = value == null || rows ? null : value.codecs().apply(Widget.HIDDEN);
        Class<? extends ChoiceProvider> named = provider(declaration);
        boolean searchable = declared != null
                ? declared.search().length > 0
                : named != null && SearchableChoices.class.isAssignableFrom(named);
        if (searchable && widget != Widget.SELECT && widget != Widget.HIDDEN) {
            throw objects.mistake("gives '" + declaration.path() + "' the widget " + widget
                    + ", which cannot be searched. Leave the widget out.");
        }
        ChoiceSource choices =
                new ChoiceSource(declaration.path(), boxed, codec, supplier(declaration, boxed, codec), searchable);
        return many
                ? new MultiChoiceField(declaration, widget, boxed, choices)
                : new ChoiceField(declaration, widget, boxed, choices);
    }

    private static boolean hasProvider(Declaration declaration, Class<?> type) {
        return provider(declaration) != null
                || declaration.property().annotation(CrispyChoices.class) != null
                || (named(declaration) == Widget.SELECT && JdkChoices.of(type) != null);
    }

    /** Null for an enum or a {@code Boolean}, which offers its own values. */
    private @Nullable Supplier<ChoiceProvider> supplier(Declaration declaration, Class<?> type, @Nullable Codec codec) {
        Class<? extends ChoiceProvider> named = provider(declaration);
        CrispyChoices declared = declaration.property().annotation(CrispyChoices.class);
        if (named != null && declared != null) {
            throw objects.mistake(
                    "gives '" + declaration.path() + "' both @CrispyChoices and a provider. Keep one of them.");
        } else if (named != null && !providers.canSupply(named)) {
            throw objects.mistake("takes the choices of '" + declaration.path() + "' from " + named.getName()
                    + ", which is abstract and has no bean. Name a concrete class, or define a bean of that type.");
        } else if (named != null) {
            return () -> providers.get(named, "choice provider");
        }
        try {
            ChoiceProvider own = declared == null
                    ? JdkChoices.of(type)
                    : DeclaredChoices.of(declared, type, codec, providers.beans(), conversions.service());
            return own == null ? null : () -> own;
        } catch (IllegalArgumentException mistake) {
            throw objects.mistake("has @CrispyChoices on '" + declaration.path() + "' with " + mistake.getMessage());
        }
    }

    private static boolean isFile(Class<?> type) {
        return type == FormFile.class || type == MultipartFile.class || type == byte[].class;
    }

    private FieldSchema file(Declaration declaration, Class<?> type) {
        widget(declaration, Widget.FILE, EnumSet.of(Widget.FILE));
        try {
            return new FileField(
                    declaration, type, FileRules.of(declaration.property().annotation(CrispyFile.class)));
        } catch (IllegalArgumentException mistake) {
            throw objects.mistake("has @CrispyFile on '" + declaration.path() + "' with " + mistake.getMessage());
        }
    }

    private FieldSchema range(Declaration declaration, Picks picks) {
        ResolvableType type = declaration.genericType();
        Class<?> end = type.getGeneric(0).toClass();
        if (NumberCodec.of(end) == null && end != LocalDate.class) {
            throw objects.mistake("has '" + declaration.path() + "' of type " + type
                    + ". The ends of a Range are numbers or LocalDates.");
        }
        widget(declaration, Widget.RANGE, EnumSet.of(Widget.RANGE));
        return new RangeField(declaration, objects.inspect(type, declaration.path(), picks, true));
    }

    /** Null unless a value of the type is one piece of text, by the library's own codecs or by the given test. */
    private @Nullable ValueType valueType(
            Declaration declaration, ResolvableType type, Predicate<TypeDescriptor> isText) {
        if (Wrappers.isWrapper(type.toClass())) {
            ValueType content =
                    Wrappers.isOptional(type.toClass()) ? null : valueType(declaration, Wrappers.content(type), isText);
            return content == null || content.automatic() == Widget.SELECT || content.automatic() == Widget.CHECKBOX
                    ? null
                    : content.inside(type.toClass());
        }
        TypeDescriptor descriptor =
                new TypeDescriptor(type, type.toClass(), declaration.property().annotations());
        ValueType builtIn = ValueType.builtIn(descriptor, conversions);
        if (builtIn != null) {
            return builtIn;
        }
        // Spring Data converts every entity that has a repository, but one written as a form is meant to be edited.
        return isText.test(descriptor) && !isWrittenAsForm(type) ? ValueType.converted(descriptor, conversions) : null;
    }

    private static boolean isWrittenAsForm(ResolvableType type) {
        return BeanShape.hasProperties(type.toClass())
                && (FormSchemas.isAnnotated(type.toClass())
                        || BeanShape.of(type).properties().values().stream()
                                .anyMatch(property -> property.options() != null
                                        || property.annotation(CrispyChoices.class) != null));
    }

    private Widget widget(Declaration declaration, Widget automatic, Set<Widget> possible) {
        Widget named = named(declaration);
        if (named == Widget.AUTO) {
            CrispyField options = declaration.options();
            return options != null && options.key() && possible.contains(Widget.HIDDEN) ? Widget.HIDDEN : automatic;
        }
        if (!possible.contains(named)) {
            Set<Widget> valid = EnumSet.copyOf(possible);
            if (ClassUtils.resolvePrimitiveIfNecessary(declaration.type()) == Boolean.class) {
                valid.addAll(ONE_CHOICE);
            }
            boolean lacksChoices = named == Widget.SELECT || named == Widget.RADIO || named == Widget.CHECKBOXES;
            throw objects.mistake("gives '" + declaration.path() + "' ("
                    + declaration.property().genericType() + ") the widget " + named
                    + ", which cannot hold it. Valid widgets: " + StringUtils.collectionToDelimitedString(valid, ", ")
                    + "."
                    + (lacksChoices && !possible.contains(Widget.SELECT)
                            ? " To offer choices, add @CrispyField(choices = ...). @CrispyChoices needs no provider class."
                            : ""));
        }
        return named;
    }

    private static Widget named(Declaration declaration) {
        CrispyField options = declaration.options();
        return options == null ? Widget.AUTO : options.widget();
    }

    private static @Nullable Class<? extends ChoiceProvider> provider(Declaration declaration) {
        CrispyField options = declaration.options();
        return options == null || options.choices() == ChoiceProvider.class ? null : options.choices();
    }
}
