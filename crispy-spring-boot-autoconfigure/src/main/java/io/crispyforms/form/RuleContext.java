package io.crispyforms.form;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link FormRules} can see and decide. The library implements it.
 *
 * <p>A path such as {@code lines.cost} means that field in every row. {@code lines[0].cost} means it in the row that was
 * loaded first, wherever the visitor has moved that row. New rows are numbered after the loaded ones. A path that names no field is an error.
 */
public interface RuleContext {
    /** Leaves fields out. Their values never reach the page, and they are neither bound nor validated. */
    void hide(String... paths);

    /** Shows fields, but keeps the request from changing them. */
    void readOnly(String... paths);

    /** Marks fields as required, and refuses a post that leaves one empty. */
    void require(String... paths);

    /** The form's object as it was before the post. Null if none was loaded, or if it is as blank as a new one. */
    <T> @Nullable T loaded(Class<T> type);

    /**
     * The current value of a property: as posted, and not yet validated. A field that these rules hide or lock has its loaded
     * value, whatever the request says.
     */
    <T> @Nullable T value(String path, Class<T> type);

    /**
     * The paths of the rows that a list has now, in their order on the page. They serve for a rule on each row:
     *
     * <pre>{@code
     * for (String row : form.rows("lines")) {
     *     if (form.value(row + ".kind", Kind.class) == Kind.OTHER) form.require(row + ".reason");
     * }
     * }</pre>
     */
    List<String> rows(String list);

    /** The request, for its user and roles. */
    HttpServletRequest request();
}
