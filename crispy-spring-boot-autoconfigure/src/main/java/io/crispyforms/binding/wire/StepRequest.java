package io.crispyforms.binding.wire;

import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.ObjectUtils;

/**
 * What a post says about the steps of its form. Pages are counted from 0, and the review comes after the last step.
 *
 * @param page the one that was sent
 * @param target the page that a button has asked for, or {@link #NEXT}
 * @param returning whether the visitor has come from the review, and is to go back to it
 */
public record StepRequest(int page, int target, boolean returning) implements Serializable {

    /** The parameter that names the page. A post without it counts as the last page. */
    public static final String PAGE = "_step";

    /** The name of the buttons that lead to a page. In a GET it can also name a field, whose step then opens. */
    public static final String GO = "_go";

    /** Ends the value of {@link #PAGE} on the way from the review and back. */
    public static final String RETURNING = "r";

    public static final int NEXT = -1;

    private static final Pattern NUMBER = Pattern.compile("(\\d{1,4})(" + RETURNING + "?)");

    /** Reads a post to a form with this many pages. */
    public static StepRequest of(HttpServletRequest request, int pages) {
        Matcher page = NUMBER.matcher(last(request, PAGE));
        Matcher target = NUMBER.matcher(last(request, GO));
        boolean named = page.matches();
        return new StepRequest(
                named ? Math.min(Integer.parseInt(page.group(1)), pages - 1) : pages - 1,
                target.matches() ? Math.min(Integer.parseInt(target.group(1)), pages - 1) : NEXT,
                named && !page.group(2).isEmpty());
    }

    /** A query string's values come before the body's. */
    private static String last(HttpServletRequest request, String name) {
        String[] values = request.getParameterValues(name);
        return ObjectUtils.isEmpty(values) ? "" : Objects.toString(values[values.length - 1], "");
    }

    /** Whether it asks to go on, so that its page is checked. */
    public boolean isForward() {
        return target == NEXT || target > page;
    }
}
