package io.crispyforms.benchmark;

import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Writes out the templates that a careful developer would: for each field a label, a control and its errors. */
public final class HandWritten {

    private HandWritten() {}

    public static String thymeleaf(Case form) {
        String fields = fields(form, "lines[__${row.index}__].", (path, kind) -> {
            String control = switch (kind) {
                case "textarea" -> "<textarea class='form-control' th:field='*{%1$s}'></textarea>";
                case "days", "countries", "places" ->
                    "<select class='form-control' th:field='*{%1$s}'><option value=''>Not set</option>"
                            + "<option th:each='one : ${" + kind
                            + "}' th:value='${one.key}' th:text='${one.value}'></option></select>";
                default -> "<input type='" + kind + "' class='form-control' maxlength='80' th:field='*{%1$s}'>";
            };
            String label = form.rows > 0 ? "th:for='|lines${row.index}.%2$s|'" : "for='%1$s'";
            return ("<div class='form-group' th:classappend=\"${#fields.hasErrors('%1$s')} ? 'has-error'\"><label class='control-label' "
                            + label + ">Label</label>" + control
                            + "<div class='help-block' th:errors='*{%1$s}'></div></div>\n")
                    .formatted(path, path.substring(path.lastIndexOf('.') + 1));
        });
        return "<form method='post' th:action='@{/form}' th:object='${form}'>"
                + (form.rows > 0 ? "<fieldset th:each='line, row : *{lines}'>" + fields + "</fieldset>" : fields)
                + "<button class='btn btn-primary'>Submit</button></form>";
    }

    /** For the 20 text fields. jte has no binding, so the template asks for each value and its errors itself. */
    public static String jte() {
        String fields = fields(Case.TEXT_20, "", (name, kind) -> """
                <div class="form-group${errors.hasFieldErrors("%1$s") ? " has-error" : ""}"><label class="control-label" for="%1$s">Label</label>\
                <input type="text" class="form-control" maxlength="80" id="%1$s" name="%1$s" value="${form.get%2$s()}">\
                @for(var error : errors.getFieldErrors("%1$s"))<div class="help-block">${error.getDefaultMessage()}</div>@endfor</div>
                """.formatted(name, StringUtils.capitalize(name)));
        return """
                @param io.crispyforms.benchmark.Forms.Text form
                @param org.springframework.validation.Errors errors
                @param String token
                <form method="post" action="/form"><input type="hidden" name="_csrf" value="${token}">%s\
                <button class="btn btn-primary">Submit</button></form>""".formatted(fields);
    }

    public static String jsp(Case form) {
        BinaryOperator<String> field = (path, kind) -> {
            String control = switch (kind) {
                case "textarea" -> "<form:textarea cssClass='form-control' path='%1$s'/>";
                case "checkbox" -> "<form:checkbox path='%1$s'/>";
                case "days", "countries", "places" ->
                    "<form:select cssClass='form-control' path='%1$s'><form:option value='' label='Not set'/><form:options items='${"
                            + kind + "}'/></form:select>";
                default -> "<form:input type='" + kind + "' cssClass='form-control' maxlength='80' path='%1$s'/>";
            };
            return ("<div class='form-group'><form:label cssClass='control-label' path='%1$s'>Label</form:label>"
                            + control + "<form:errors element='div' cssClass='help-block' path='%1$s'/></div>\n")
                    .formatted(path);
        };
        // Written out, 200 fields would be more than the one method of a compiled JSP can hold.
        String fields = form == Case.TEXT_200
                ? "<c:forEach var='part' begin='0' end='9'>"
                        + fields(Case.TEXT_20, "", (path, kind) -> field.apply("part${part}." + path, kind))
                        + "</c:forEach>"
                : fields(form, "lines[${row.index}].", field);
        return "<%@ page session='false' %><%@ taglib prefix='form' uri='http://www.springframework.org/tags/form' %><%@ taglib prefix='c' uri='jakarta.tags.core' %>"
                + "<form:form modelAttribute='form' action='/form'>"
                + (form.rows > 0
                        ? "<c:forEach items='${form.lines}' varStatus='row'><fieldset>" + fields
                                + "</fieldset></c:forEach>"
                        : fields)
                + "<button class='btn btn-primary'>Submit</button></form:form>";
    }

    private static String fields(Case form, String rowPrefix, BinaryOperator<String> field) {
        Stream<String> pathsAndKinds = switch (form) {
            case SELECT_250 -> Stream.of("country countries");
            case SELECT_2500 -> Stream.of("place places");
            case MIXED_WITH_ERRORS ->
                Stream.of(
                        "name text",
                        "email email",
                        "age number",
                        "salary number",
                        "born date",
                        "day days",
                        "notes textarea",
                        "news checkbox",
                        "terms checkbox");
            default -> form.textFields().stream().map(name -> (form.rows > 0 ? rowPrefix : "") + name + " text");
        };
        return pathsAndKinds
                .map(both -> field.apply(both.substring(0, both.indexOf(' ')), both.substring(both.indexOf(' ') + 1)))
                .collect(Collectors.joining());
    }
}
