package io.crispyforms.thymeleaf;

import io.crispyforms.html.SafeHtml;
import java.io.IOException;
import java.io.Writer;
import org.thymeleaf.util.IWritableCharSequence;

/** Markup that Thymeleaf hands straight to the response, and does not first make a string of. */
record Streamed(SafeHtml html) implements IWritableCharSequence {

    @Override
    public void write(Writer writer) throws IOException {
        html.writeTo(writer);
    }

    @Override
    public int length() {
        return html.length();
    }

    @Override
    public char charAt(int index) {
        return html.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return html.subSequence(start, end);
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
