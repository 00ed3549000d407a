package io.crispyforms.schema;

import io.crispyforms.bean.BeanShape;
import io.crispyforms.bean.Property;
import io.crispyforms.choice.ChoiceProviders;
import io.crispyforms.choice.ChoiceSource;
import io.crispyforms.codec.Codec;
import io.crispyforms.codec.Conversions;
import io.crispyforms.codec.NumberCodec;
import io.crispyforms.codec.ValueType;
import io.crispyforms.form.ChoiceProvider;
import io.crispyforms.form.CrispyField;
import io.crispyforms.form.Range;
import io.crispyforms.form.Widget;
import io.crispyforms.i18n.LocaleAndZone;
import io.crispyforms.i18n.NameHumanizer;
import io.crispyforms.schema.FieldSchema.Declaration;
import io.crispyforms.schema.ObjectInspector.Picks;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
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
    private final ChoiceProviders providers;

    FieldInspector(ObjectInspector objects, Conversions conversions, ChoiceProviders providers) {
        this.objects = objects;
        this.conversions = conversions;
        this.providers = providers;
    }

    FieldSchema inspect(Property property, String path, Picks picks) {
        Declaration declaration = new Declaration(property, path, property.type(), property.options(), false);
        ResolvableType type = property.genericType();
        boolean binary = type.toClass() == byte[].class || type.toClass() == char[].class;
        if (binary || !(type.isArray() || Collection.class.isAssignableFrom(type.toClass()))) {
            return single(declaration, type, picks);
        }
        ResolvableType element =
                type.isArray() ? type.getComponentType() : type.asCollection().getGeneric(0);
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(element.toClass());
        if (boxed == MultipartFile.class) {
            return file(declaration);
        }
        if (provider(declaration) != null || boxed.isEnum()) {
            return choice(declaration, element, true);
        }
        FieldSchema row =
                single(new Declaration(property, path, element.toClass(), declaration.options(), true), element, picks);
        return checked(new ListField(declaration, boxed, row));
    }

    private FieldSchema single(Declaration declaration, ResolvableType type, Picks picks) {
        Class<?> raw = type.toClass();
        if (raw == MultipartFile.class) {
            return file(declaration);
        } else if (raw == Range.class) {
            return range(declaration, type, picks);
        }
        ValueType value = valueType(declaration, type);
        if (provider(declaration) != null || (value != null && offersItsOwnChoices(declaration, value))) {
            return choice(declaration, type, false);
        } else if (value != null) {
            return value(declaration, value);
        } else if (!BeanShape.hasProperties(raw)) {
            throw objects.mistake("has '" + declaration.path() + "' of type " + type
                    + ", which no control can hold. Leave it out with " + "@CrispyForm(exclude = \""
                    + declaration.path() + "\"), give it @CrispyField(choices = ...), or register a Formatter for it.");
        }
        widget(declaration, Widget.AUTO, EnumSet.of(Widget.AUTO));
        ObjectSchema object = objects.inspect(type, declaration.path(), picks);
        return checked(new ObjectField(declaration, Widget.AUTO, object));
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
        return checked(
                widget == Widget.PASSWORD
                        ? new PasswordField(declaration, boxed, codec)
                        : new ValueField(declaration, widget, boxed, codec));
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
        ValueType value = valueType(declaration, type);
        Codec codec = value == null ? null : value.codecs().apply(Widget.HIDDEN);
        Class<? extends ChoiceProvider> provider = provider(declaration);
        if (provider != null && !providers.canSupply(provider)) {
            throw objects.mistake("takes the choices of '" + declaration.path() + "' from " + provider.getName()
                    + ", which is abstract and has no bean. Name a concrete class, or define a bean of that type.");
        }
        ChoiceSource choices = new ChoiceSource(
                declaration.path(), boxed, codec, provider == null ? null : () -> providers.get(provider));
        return checked(
                many
                        ? new MultiChoiceField(declaration, widget, boxed, choices)
                        : new ChoiceField(declaration, widget, boxed, choices));
    }

    private FieldSchema file(Declaration declaration) {
        widget(declaration, Widget.FILE, EnumSet.of(Widget.FILE));
        return checked(new FileField(declaration, MultipartFile.class));
    }

    private FieldSchema range(Declaration declaration, ResolvableType type, Picks picks) {
        Class<?> end = type.getGeneric(0).toClass();
        if (NumberCodec.of(end) == null && end != LocalDate.class) {
            throw objects.mistake("has '" + declaration.path() + "' of type " + type
                    + ". The ends of a Range are numbers or LocalDates.");
        }
        widget(declaration, Widget.RANGE, EnumSet.of(Widget.RANGE));
        ObjectSchema ends = objects.inspect(type, declaration.path(), picks);
        return checked(new RangeField(declaration, ends));
    }

    private @Nullable ValueType valueType(Declaration declaration, ResolvableType type) {
        TypeDescriptor descriptor =
                new TypeDescriptor(type, type.toClass(), declaration.property().annotations());
        ValueType builtIn = ValueType.builtIn(descriptor, conversions);
        if (builtIn != null) {
            return builtIn;
        }
        // Spring Data converts every entity that has a repository, but one written as a form is meant to be edited.
        return conversions.isText(descriptor) && !isWrittenAsForm(type)
                ? ValueType.converted(descriptor, conversions)
                : null;
    }

    private static boolean isWrittenAsForm(ResolvableType type) {
        return BeanShape.hasProperties(type.toClass())
                && (FormSchemas.isAnnotated(type.toClass())
                        || BeanShape.of(type).properties().values().stream()
                                .anyMatch(property -> property.options() != null));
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
                    + ", which cannot hold it. Valid widgets: "
                    + StringUtils.collectionToDelimitedString(valid, ", ") + "."
                    + (lacksChoices && !possible.contains(Widget.SELECT)
                            ? " To offer choices, add @CrispyField(choices = ...)."
                            : ""));
        }
        return named;
    }

    private FieldSchema checked(FieldSchema field) {
        if (field.isKey() && (field.codec() == null || field.isRow())) {
            throw objects.mistake(
                    "has the key '" + field.path() + "', which is not a single value. Use a number, text or UUID.");
        }
        return field;
    }

    private static Widget named(Declaration declaration) {
        return declaration.options() == null
                ? Widget.AUTO
                : declaration.options().widget();
    }

    private static @Nullable Class<? extends ChoiceProvider> provider(Declaration declaration) {
        CrispyField options = declaration.options();
        return options == null || options.choices() == ChoiceProvider.class ? null : options.choices();
    }
}
