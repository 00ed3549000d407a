package io.crispyforms.schema;

import io.crispyforms.bean.Elements;
import io.crispyforms.form.FormFile;
import io.crispyforms.form.Widget;
import io.crispyforms.upload.FileRules;
import io.crispyforms.upload.Uploads;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One file, or a collection of them. */
public final class FileField extends FieldSchema {

    private final FileRules rules;

    FileField(Declaration declaration, Class<?> valueType, FileRules rules) {
        super(declaration, Widget.FILE, valueType, false);
        this.rules = rules;
    }

    /** Whether a field holds {@link FormFile}s, itself or in a map. */
    public static boolean holdsFormFiles(FieldSchema field) {
        return Objects.requireNonNullElse(field.element(), field) instanceof FileField file
                && file.valueType() == FormFile.class;
    }

    public FileRules rules() {
        return rules;
    }

    public Uploads.Target in(FormSchema form) {
        return new Uploads.Target(form.type(), path(), rules);
    }

    /** A value without the files that the visitor has removed. It is the value itself if there are none. */
    public @Nullable Object remaining(@Nullable Object value) {
        if (!isPlural()) {
            return isRemoved(value) ? null : value;
        }
        List<@Nullable Object> files = new ArrayList<>(Elements.of(value));
        return files.removeIf(FileField::isRemoved) ? collect(null, files) : value;
    }

    private static boolean isRemoved(@Nullable Object value) {
        return value instanceof FormFile file && file.isRemoved();
    }

    @Override
    public <R> R accept(FieldVisitor<R> visitor) {
        return visitor.file(this);
    }
}
