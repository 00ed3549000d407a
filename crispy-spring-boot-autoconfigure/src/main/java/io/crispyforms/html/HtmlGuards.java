package io.crispyforms.html;

import io.crispyforms.CrispyException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Guards the places where escaping cannot help: names, and URLs that would run as script. */
final class HtmlGuards {

    private static final Pattern TAG = Pattern.compile("[a-z][a-z0-9-]*");

    private static final Pattern ATTRIBUTE = Pattern.compile("[A-Za-z_:@][A-Za-z0-9_:.@-]*");

    /** Elements whose content is not parsed as HTML, so that escaping does not protect it. */
    private static final Set<String> RAW_TEXT =
            Set.of("script", "style", "iframe", "noembed", "noframes", "noscript", "plaintext", "xmp");

    private static final Set<String> URL_ATTRIBUTES =
            Set.of("href", "src", "action", "formaction", "xlink:href", "data");

    private static final Pattern IGNORED_IN_URL = Pattern.compile("^[\\x00-\\x20]+|[\\t\\n\\r]");

    private static final Pattern SCRIPT_URL = Pattern.compile("(?i)(?:javascript|vbscript):|data:(?!image/)");

    /** Attributes whose value the browser, or a common library, runs as script or parses as markup. */
    private static final Pattern CODE_ATTRIBUTE = Pattern.compile(String.join(
            "|",
            "on[a-z]+|srcdoc",
            // Alpine and Vue, with their shorthands, and Angular's [property], (event) and *directive.
            "[xv]-.+|[@:.#\\[(*].*",
            "data-[xv]-(?:on|bind|data|init|effect|text|html|model|modelable|show|if|for|id)\\b.*",
            "(?:data-)?ng[-:_].+",
            "(?:data-)?hx-(?:on|vals|vars|headers|trigger|request)\\b.*",
            // Knockout, then hyperscript.
            "data-bind|params",
            "_|(?:data-)?script",
            "(?:data-)?up-(?:on-.+|watch|observe|content|fragment|document)",
            // Datastar. A key follows a colon, or in earlier versions a hyphen; a modifier follows two underscores.
            "data-(?:star-)?on[-:].+",
            "data-(?:star-)?(?:signals|computed|attr|bind|class|style)(?:(?:[-:]|__).*)?",
            "data-(?:star-)?(?:init|effect|text|show|animate|custom-validity|replace-url|view-transition"
                    + "|json-signals|persist|query-string|match-media)(?:(?::|__).*)?"));

    private HtmlGuards() {}

    static String containerTag(String name) {
        if (!TAG.matcher(name).matches() || RAW_TEXT.contains(name)) {
            throw new CrispyException(
                    "'" + name + "' cannot hold a layout. Name an ordinary element in lower case, such as 'section'.");
        }
        return name;
    }

    static String attributeName(String name) {
        if (URL_ATTRIBUTES.contains(name)) {
            return name; // Every form has one, and need not run a pattern for it.
        }
        if (!ATTRIBUTE.matcher(name).matches()) {
            throw new CrispyException("'" + name + "' is not an attribute name. "
                    + "Start with a letter and use letters, digits, '-', '_', '.' and ':'.");
        }
        return name.toLowerCase(Locale.ROOT);
    }

    static boolean isRawText(String tag) {
        return RAW_TEXT.contains(tag);
    }

    static boolean isCode(String attribute) {
        return CODE_ATTRIBUTE.matcher(attribute).matches();
    }

    static boolean isScriptUrl(String attribute, String value) {
        return value.indexOf(':') >= 0
                && URL_ATTRIBUTES.contains(attribute)
                && SCRIPT_URL
                        .matcher(IGNORED_IN_URL.matcher(value).replaceAll(""))
                        .lookingAt();
    }

    static String attributeValue(String name, String value) {
        if (isScriptUrl(name, value)) {
            throw new CrispyException("The URL '" + value + "' in attribute '" + name
                    + "' would run as script. Use a path or an http(s) URL.");
        }
        return value;
    }
}
