package io.crispyforms.thymeleaf;

import io.crispyforms.CrispyException;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.render.page.Urls;
import io.crispyforms.render.tag.TagInvocation;
import io.crispyforms.render.tag.TagName;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.exceptions.TemplateAssertionException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.AssignationUtils;
import org.thymeleaf.standard.expression.ExpressionSequenceUtils;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.NoOpToken;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.EscapedAttributeUtils;
import org.thymeleaf.util.EvaluationUtils;

/**
 * The attributes of a {@code crispy:} element. The element is replaced before Thymeleaf would set any attribute, so this does
 * the work of {@code th:attr} and its relatives, in Thymeleaf's order. Values stay objects, and are evaluated once.
 */
final class ElementAttributes {

    /** Set in {@code crispy.html}, whose fragments take their options from local variables. */
    private static final String FRAGMENT = "from-fragment";

    /** These only let another template find the element. */
    private static final Set<String> MARKS = Set.of("th:fragment", "th:ref", "layout:fragment", "data-layout-fragment");

    /** The {@code th:} attributes that do not just set the attribute of their name. */
    private static final Set<String> SPECIAL =
            Set.of("attr", "attrprepend", "attrappend", "classappend", "utext", "remove", "inline", "assert");

    private static final List<String> REMOVALS = List.of("all", "all-but-first", "body", "none", "tag");
    private static final Set<String> URLS = Set.of("href", "action", "edit");

    private final ITemplateContext context;
    private final TagName tag;
    private final Map<String, String> plain = new LinkedHashMap<>();
    private final Map<String, String> standard = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    /** The names whose values come from a link expression, and so have the context path already. */
    private final Set<String> links = new HashSet<>();

    ElementAttributes(ITemplateContext context, IProcessableElementTag element, TagName tag) {
        this.context = context;
        this.tag = tag;
        for (IAttribute attribute : element.getAllAttributes()) {
            String written = attribute.getAttributeCompleteName();
            String name = written.startsWith("data-th-") ? "th:" + written.substring("data-th-".length()) : written;
            String value = Objects.requireNonNullElse(
                    EscapedAttributeUtils.unescapeAttribute(TemplateMode.HTML, attribute.getValue()), "");
            if (MARKS.contains(name) || name.startsWith("xmlns")) {
                continue;
            }
            if (name.startsWith("th:")) {
                standard.put(name.substring("th:".length()), value);
            } else {
                plain.put(name, value);
            }
        }
    }

    /** What {@code th:remove} asks for. */
    String remove() {
        Object value = standard.containsKey("remove") ? evaluate(standard.get("remove")) : null;
        String remove = value == null || value instanceof NoOpToken
                ? "none"
                : value.toString().toLowerCase(Locale.ROOT);
        if (!REMOVALS.contains(remove) && !remove.equals("tags")) {
            throw CrispyException.unknown("th:remove has no value", remove, "Values", REMOVALS);
        }
        return remove.equals("tags") ? "tag" : remove;
    }

    /** The attributes that are about the element's body, for a block around it. */
    Map<String, String> forBody(String remove) {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (!remove.equals("none")) {
            attributes.put("th:remove", remove);
        }
        if (standard.containsKey("inline")) {
            attributes.put("th:inline", standard.get("inline"));
        }
        return attributes;
    }

    void passTo(TagInvocation call) {
        checkAssertions();
        plain.forEach((name, value) -> {
            if (name.equals(FRAGMENT)) {
                readVariables();
            } else if (isExpression(value)) {
                set(name, parse(value));
            } else {
                values.put(name, value);
            }
        });
        assignments("attr", this::set);
        assignments(
                "attrprepend",
                (name, expression) -> values.put(name, join(expression.execute(context), "", values.get(name))));
        assignments(
                "attrappend",
                (name, expression) -> values.put(name, join(values.get(name), "", expression.execute(context))));
        standard.forEach((name, expression) -> {
            if (!SPECIAL.contains(name)) {
                set(name, parse(expression));
            }
        });
        if (standard.containsKey("classappend")) {
            values.put("class", join(values.get("class"), " ", evaluate(standard.get("classappend"))));
        }
        Object markup = standard.containsKey("utext") ? evaluate(standard.get("utext")) : null;
        if (!isNothing(markup)) {
            values.put("text", SafeHtml.trusted(String.valueOf(markup)));
        }
        values.forEach((name, value) -> pass(call, name, value));
    }

    private void pass(TagInvocation call, String name, @Nullable Object value) {
        if (!links.contains(name) || !(value instanceof String url) || !Urls.isInApplication(url)) {
            call.set(name, value);
            return;
        }
        String contextPath = context instanceof IWebContext web
                ? Objects.toString(web.getExchange().getRequest().getApplicationPath(), "")
                : "";
        if (url.startsWith(contextPath + "/")) {
            call.set(name, url.substring(contextPath.length()));
        } else {
            call.setFinishedUrl(name, url);
        }
    }

    private void set(String name, IStandardExpression expression) {
        Object value = expression.execute(context);
        if (!(value instanceof NoOpToken)) {
            values.put(name, value);
            markLink(
                    name,
                    URLS.contains(name) && expression.getStringRepresentation().contains("@{"));
        }
    }

    private void markLink(String name, boolean link) {
        if (link) {
            links.add(name);
        } else {
            links.remove(name);
        }
    }

    private void assignments(String attribute, BiConsumer<String, IStandardExpression> action) {
        String source = standard.get(attribute);
        if (source != null) {
            for (Assignation assignation : AssignationUtils.parseAssignationSequence(context, source, false)) {
                action.accept(String.valueOf(assignation.getLeft().execute(context)), assignation.getRight());
            }
        }
    }

    private void checkAssertions() {
        String source = standard.get("assert");
        if (source != null) {
            for (IStandardExpression assertion : ExpressionSequenceUtils.parseExpressionSequence(context, source)
                    .getExpressions()) {
                if (!EvaluationUtils.evaluateAsBoolean(assertion.execute(context))) {
                    throw new TemplateAssertionException(
                            assertion.getStringRepresentation(),
                            context.getTemplateData().getTemplate());
                }
            }
        }
    }

    private void readVariables() {
        for (String option : tag.options()) {
            String variable = Conventions.attributeNameToPropertyName(option);
            if (context instanceof IEngineContext engine && engine.isVariableLocal(variable)) {
                values.put(option, context.getVariable(variable));
                markLink(option, URLS.contains(option) && isAssignedALink(variable));
            }
        }
    }

    /** A fragment gets only the value of {@code action=@{/path}}. The expression is on an element that encloses it. */
    private boolean isAssignedALink(String variable) {
        Pattern assignment = Pattern.compile("(?:^|[(,])\\s*" + variable + "\\s*=([^,]*)");
        List<IProcessableElementTag> enclosing = context.getElementStack();
        for (int i = enclosing.size() - 1; i >= 0; i--) {
            for (String attribute : List.of("insert", "replace", "include", "with")) {
                Matcher found =
                        assignment.matcher(Objects.toString(enclosing.get(i).getAttributeValue("th", attribute), ""));
                // One that only hands the variable on says nothing.
                if (found.find() && !found.group(1).strip().startsWith("${" + variable + "}")) {
                    return found.group(1).contains("@{");
                }
            }
        }
        return false;
    }

    private static @Nullable Object join(@Nullable Object first, String separator, @Nullable Object second) {
        if (isNothing(first)) {
            return isNothing(second) ? null : second;
        }
        return isNothing(second) ? first : first + separator + second;
    }

    private static boolean isNothing(@Nullable Object value) {
        return value == null || value instanceof NoOpToken || "".equals(value);
    }

    private static boolean isExpression(String value) {
        return value.length() > 2
                && ((value.charAt(1) == '{' && "$#@*".indexOf(value.charAt(0)) >= 0 && value.endsWith("}"))
                        || (value.startsWith("|") && value.endsWith("|")));
    }

    private @Nullable Object evaluate(@Nullable String expression) {
        return expression == null || expression.isBlank()
                ? null
                : parse(expression).execute(context);
    }

    private IStandardExpression parse(String expression) {
        return StandardExpressions.getExpressionParser(context.getConfiguration())
                .parseExpression(context, expression);
    }
}
