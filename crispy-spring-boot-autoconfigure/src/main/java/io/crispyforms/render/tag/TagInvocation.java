package io.crispyforms.render.tag;

import io.crispyforms.CrispyException;
import io.crispyforms.bean.BeanShape;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.layout.Text;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.Urls;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The attributes and body that a tag was given. Values are text, or whatever an expression gave. */
public final class TagInvocation {

    /** The HTML attributes that a tag passes on to its element. Any other name is taken for a mistake. */
    private static final Pattern PASSED_ON = Pattern.compile(
            "id|class|title|lang|dir|role|tabindex|accept|autocomplete|autofocus|inputmode|rows|list|spellcheck|readonly|disabled|novalidate|target|rel|form|(?:data|aria|hx|x|up)-.+");

    private static final Set<String> FLAGS = Set.of("autofocus", "readonly", "disabled", "novalidate");

    private static final Pattern WORD_BREAK = Pattern.compile("_|(?=\\p{Upper})");

    private final TagName tag;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Set<String> finishedUrls = new HashSet<>();
    private final Supplier<SafeHtml> body;

    public TagInvocation(TagName tag, Supplier<SafeHtml> body) {
        this.tag = tag;
        this.body = body;
    }

    /** A null value counts as not given. */
    public void set(String name, @Nullable Object value) {
        if (value != null) {
            values.put(name, value);
        }
    }

    /** The name of an attribute as HTML writes it: {@code show-label} for {@code show_label} or {@code showLabel}. */
    public static String dashed(String name) {
        return WORD_BREAK.matcher(name).replaceAll("-").toLowerCase(Locale.ROOT);
    }

    /** Sets a URL that goes into the page as it is, without the context path. */
    public void setFinishedUrl(String name, String url) {
        set(name, url);
        finishedUrls.add(name);
    }

    TagName tag() {
        return tag;
    }

    void check() {
        for (String name : values.keySet()) {
            if (!tag.options().contains(name) && !PASSED_ON.matcher(name).matches()) {
                throw CrispyException.unknown(
                        "crispy:" + tag.tagName() + " has no attribute", name, "Attributes", tag.options());
            }
        }
    }

    SafeHtml body() {
        SafeHtml html = body.get();
        return html.isEmpty() || html.toString().isBlank() ? SafeHtml.EMPTY : html;
    }

    /** The text attribute, or else the body. */
    CharSequence content() {
        CharSequence text = text("text");
        return text != null ? text : body();
    }

    @Nullable
    Object object(String name) {
        return values.get(name);
    }

    <T> @Nullable T object(String name, Class<T> type) {
        Object value = values.get(name);
        if (value != null && !type.isInstance(value)) {
            throw wrong(name, "a " + type.getSimpleName() + ", as from an expression like ${" + name + "}");
        }
        return type.cast(value);
    }

    @Nullable
    CharSequence text(String name) {
        Object value = values.get(name) instanceof Captured captured ? captured.markup() : values.get(name);
        return value == null
                ? null
                : value instanceof SafeHtml || value instanceof Text ? (CharSequence) value : value.toString();
    }

    @Nullable
    String string(String name) {
        Object value = values.get(name);
        if (isBean(value)) {
            throw wrong(name, "a name, not the object itself");
        }
        return value == null || value.toString().isEmpty() ? null : value.toString();
    }

    /** A URL as it goes into the page. */
    @Nullable
    String url(String name, HostPage page) {
        String url = string(name);
        return url == null || finishedUrls.contains(name) ? url : Urls.link(page, url);
    }

    String required(String name) {
        String value = string(name);
        if (value == null) {
            throw new CrispyException("crispy:" + tag.tagName() + " needs the attribute '" + name + "'.");
        }
        return value;
    }

    /** As in HTML, an attribute with no value, or with its own name, is true. */
    @Nullable
    Boolean flag(String name) {
        String value = values.containsKey(name) ? String.valueOf(values.get(name)) : null;
        if (value == null || value.equals("false")) {
            return value == null ? null : false;
        } else if (value.isEmpty() || value.equals("true") || value.equals(name)) {
            return true;
        }
        throw wrong(name, "true or false");
    }

    @Nullable
    Integer number(String name) {
        try {
            return values.containsKey(name) ? Integer.valueOf(String.valueOf(values.get(name))) : null;
        } catch (NumberFormatException e) {
            throw wrong(name, "a whole number");
        }
    }

    <E extends Enum<E>> @Nullable E constant(String name, Class<E> type) {
        String given = string(name);
        if (given == null) {
            return null;
        }
        String value = Map.of("sm", "small", "md", "medium", "lg", "large", "default", "secondary", "error", "danger")
                .getOrDefault(given, given);
        List<String> names = Stream.of(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(value.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw CrispyException.unknown("crispy:" + tag.tagName() + " has no " + name, given, "Values", names);
        }
        return type.getEnumConstants()[index];
    }

    /** The HTML attributes for the tag's element. */
    Attributes attributes() {
        Attributes attributes = Attributes.NONE;
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            String name = entry.getKey();
            if (!tag.options().contains(name) || (finishedUrls.contains(name) && tag != TagName.DISPLAY)) {
                attributes = FLAGS.contains(name)
                        ? attributes.flag(name, Boolean.TRUE.equals(flag(name)))
                        : attributes.with(name, entry.getValue().toString());
            }
        }
        return attributes;
    }

    /** An object is named by its type alone, since it may hold what a visitor typed. */
    CrispyException wrong(String name, String expected) {
        Object value = values.get(name);
        String given = value != null && isBean(value)
                ? "an object of the class " + value.getClass().getSimpleName()
                : "'" + value + "'";
        return new CrispyException("The attribute '" + name + "' of crispy:" + tag.tagName() + " is " + given
                + ", but must be " + expected + ".");
    }

    private static boolean isBean(@Nullable Object value) {
        return value != null
                && !(value instanceof CharSequence || value instanceof Captured)
                && BeanShape.hasProperties(value.getClass());
    }
}
