package io.crispyforms.codec;

import io.crispyforms.form.Widget;
import jakarta.validation.constraints.Email;
import java.net.URI;
import java.time.Duration;
import java.time.MonthDay;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.Currency;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;

/**
 * What a type of single value can be shown as.
 *
 * @param automatic the widget that it gets when none is named
 * @param widgets the widgets that can hold it, those for choices aside
 * @param codecs the codec for each of those widgets
 */
public record ValueType(Widget automatic, Set<Widget> widgets, Function<Widget, Codec> codecs) {

    private static final Set<Widget> ONE_LINE =
            EnumSet.of(Widget.TEXT, Widget.TEL, Widget.SEARCH, Widget.PASSWORD, Widget.HIDDEN);

    private static final Set<Widget> ANY_TEXT = with(ONE_LINE, Widget.TEXTAREA, Widget.EMAIL, Widget.URL, Widget.COLOR);

    private static final Map<String, Widget> WIRE_PATTERNS = Map.of(
            "yyyy-MM-dd",
            Widget.DATE,
            "yyyy-MM",
            Widget.MONTH,
            "HH:mm",
            Widget.TIME,
            "HH:mm:ss",
            Widget.TIME,
            "yyyy-MM-dd'T'HH:mm",
            Widget.DATETIME,
            "yyyy-MM-dd'T'HH:mm:ss",
            Widget.DATETIME);

    private static final Map<Class<?>, String> EXAMPLES = Map.of(
            Duration.class,
            "PT1H30M",
            Period.class,
            "P1Y2M",
            MonthDay.class,
            "--12-31",
            ZoneId.class,
            "Europe/Paris",
            ZoneOffset.class,
            "+02:00",
            Currency.class,
            "EUR");

    /** Null unless the type is one that the library reads itself. */
    public static @Nullable ValueType builtIn(TypeDescriptor type, Conversions conversions) {
        Class<?> raw = type.getObjectType();
        NumberCodec number = NumberCodec.of(raw);
        TemporalType temporal = TemporalType.of(raw);
        if (number != null) {
            return number(number, type, conversions);
        } else if (temporal != null) {
            return temporal(temporal, type, conversions);
        } else if (raw == String.class) {
            return text(type, conversions);
        } else if (raw == Boolean.class) {
            Widget automatic = type.isPrimitive() ? Widget.CHECKBOX : Widget.SELECT;
            return new ValueType(automatic, EnumSet.of(Widget.CHECKBOX, Widget.HIDDEN), widget -> SimpleCodec.BOOLEAN);
        } else if (raw.isEnum()) {
            return new ValueType(Widget.SELECT, EnumSet.of(Widget.HIDDEN), widget -> SimpleCodec.ofEnum(raw));
        } else if (raw == URI.class) {
            return new ValueType(
                    Widget.URL,
                    with(ONE_LINE, Widget.URL),
                    widget -> widget == Widget.URL ? SimpleCodec.ABSOLUTE_URI : SimpleCodec.ANY_URI);
        } else if (raw == UUID.class || raw == Character.class) {
            return new ValueType(
                    Widget.TEXT, ONE_LINE, widget -> raw == UUID.class ? SimpleCodec.ID : SimpleCodec.CHARACTER);
        }
        return null;
    }

    public static boolean isTemporal(Class<?> type) {
        return type != String.class && TemporalType.of(type) != null;
    }

    public static ValueType converted(TypeDescriptor type, Conversions conversions) {
        Codec codec = SimpleCodec.converted(conversions.service(), type, EXAMPLES.get(type.getType()));
        return new ValueType(
                type.getType() == java.net.URL.class ? Widget.URL : Widget.TEXT, ANY_TEXT, widget -> codec);
    }

    /** This type, inside a Kotlin value class. */
    public ValueType inside(Class<?> wrapper) {
        return new ValueType(automatic, widgets, widget -> new WrappedCodec(wrapper, codecs.apply(widget)));
    }

    private static ValueType text(TypeDescriptor type, Conversions conversions) {
        boolean formatter = conversions.isFormattedByAnnotation(type);
        boolean converted = formatter || conversions.reads(String.class);
        return new ValueType(Widget.TEXT, ANY_TEXT, widget -> switch (widget) {
            case PASSWORD -> TextCodec.SECRET;
            case COLOR -> TextCodec.COLOR;
            default ->
                converted
                        ? new ConvertedTextCodec(conversions.service(), type, formatter)
                        : widget == Widget.TEL
                                ? TextCodec.PHONE
                                : widget == Widget.EMAIL || (widget == Widget.TEXT && type.hasAnnotation(Email.class))
                                        ? TextCodec.EMAIL
                                        : TextCodec.PLAIN;
        });
    }

    private static ValueType number(NumberCodec wire, TypeDescriptor type, Conversions conversions) {
        NumberFormat format = conversions.format(type, NumberFormat.class);
        boolean annotated = format != null || conversions.isFormattedByAnnotation(type);
        Function<Widget, Codec> codecs = widget -> {
            if (!isTyped(widget)) {
                return wire;
            }
            boolean own = format == null && (annotated || conversions.hasOwnFormat(wire.example()));
            return new ReformattedCodec(
                    own ? SimpleCodec.converted(conversions.service(), type, null) : new LocalNumberCodec(wire, format),
                    wire);
        };
        return new ValueType(
                annotated ? Widget.TEXT : Widget.NUMBER, with(ONE_LINE, Widget.NUMBER, Widget.RANGE), codecs);
    }

    private static ValueType temporal(TemporalType temporal, TypeDescriptor type, Conversions conversions) {
        Set<Widget> natives = temporal.widget == Widget.DATETIME
                ? EnumSet.of(Widget.DATETIME, Widget.DATE)
                : EnumSet.of(temporal.widget);
        DateTimeFormat format = conversions.format(type, DateTimeFormat.class);
        boolean annotated = format != null || conversions.isFormattedByAnnotation(type);
        Widget wired = format == null ? null : wireWidget(format, temporal);
        Widget shape = wired != null && natives.contains(wired) ? wired : temporal.widget;
        Function<Widget, Codec> codecs = widget -> {
            TemporalCodec wire = new TemporalCodec(temporal, natives.contains(widget) ? widget : shape);
            if (!isTyped(widget) || (format != null && format.pattern().isEmpty() && wired != null)) {
                return wire;
            }
            Object sample = temporal.fromZoned.apply(ZonedDateTime.of(2025, 12, 31, 14, 30, 0, 0, ZoneOffset.UTC));
            boolean own = format == null && (annotated || conversions.hasOwnFormat(sample));
            return new ReformattedCodec(
                    own
                            ? SimpleCodec.converted(conversions.service(), type, null)
                            : new LocalTemporalCodec(wire, format),
                    wire);
        };
        return new ValueType(
                annotated && shape != wired ? Widget.TEXT : shape,
                with(natives, ONE_LINE.toArray(Widget[]::new)),
                codecs);
    }

    /** The native control that a format asks for, as formats added only to make {@code th:field} work do. */
    private static @Nullable Widget wireWidget(DateTimeFormat format, TemporalType temporal) {
        if (!format.pattern().isEmpty()) {
            return WIRE_PATTERNS.get(format.pattern().replace('u', 'y'));
        }
        return switch (format.iso()) {
            case DATE -> Widget.DATE;
            case TIME, DATE_TIME -> temporal.widget;
            case NONE -> null;
        };
    }

    /** Whether people type into the widget as they would on paper. */
    private static boolean isTyped(Widget widget) {
        return widget != Widget.HIDDEN && ONE_LINE.contains(widget);
    }

    private static Set<Widget> with(Set<Widget> widgets, Widget... more) {
        Set<Widget> all = EnumSet.copyOf(widgets);
        Collections.addAll(all, more);
        return all;
    }
}
