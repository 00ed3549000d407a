package io.crispyforms.layout;

/**
 * A layout object of your own, made of others. It works in every pack.
 *
 * <pre>{@code
 * record Card(String title, LayoutObject body) implements CustomLayout {
 *     public LayoutObject expand() {
 *         return div(fieldset(title, body)).tag("section").cssClass("card");
 *     }
 * }
 * }</pre>
 */
@FunctionalInterface
public non-sealed interface CustomLayout extends LayoutObject {

    /** What this object stands for. It is called at each render, on the request's thread. */
    LayoutObject expand();
}
