package io.crispyforms.pack;

import io.crispyforms.html.HtmlWriter;
import io.crispyforms.view.ControlView;
import java.util.function.BiConsumer;

/**
 * A control of your own for every field of one type, in every pack. Define it as a bean. The type must convert to and
 * from text, and the control must post that text under the given name.
 *
 * <pre>{@code
 * CustomWidget.of(Money.class, (out, control) ->
 *         out.open("input", control.attributes()).attr("inputmode", "decimal").css("form-control text-end"))
 * }</pre>
 *
 * <p>A field that names a widget keeps that one.
 */
public interface CustomWidget {

    /** The type of the fields that it shows. */
    Class<?> type();

    /** Writes the control. The label, help and errors around it are the pack's. */
    void write(HtmlWriter out, ControlView control);

    /** Makes a widget from a lambda. */
    static CustomWidget of(Class<?> type, BiConsumer<HtmlWriter, ControlView> writer) {
        return new CustomWidget() {
            @Override
            public Class<?> type() {
                return type;
            }

            @Override
            public void write(HtmlWriter out, ControlView control) {
                writer.accept(out, control);
            }
        };
    }
}
