package io.crispyforms.binder;

import io.crispyforms.binding.FormInput;
import io.crispyforms.schema.FileField;
import io.crispyforms.text.InvalidTextException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** Binds uploads. A page cannot carry a file, so no new file means "as before". */
record FileBinder(FileField field) implements FieldBinder {

    @Override
    public Object bind(FieldSlot slot, @Nullable Object current) throws InvalidTextException {
        List<MultipartFile> files = slot.posted().files();
        if (files.isEmpty()) {
            return Unchanged.VALUE;
        }
        slot.input().add(slot.path(), FormInput.NOT_KEPT, null);
        List<@Nullable Object> values = new ArrayList<>();
        for (MultipartFile file : field.isPlural() ? files : files.subList(0, 1)) {
            values.add(field.valueType() == byte[].class ? content(file) : file);
        }
        return field.isPlural() ? new Collected.Rows(values, true) : Objects.requireNonNull(values.get(0));
    }

    private static byte[] content(MultipartFile file) throws InvalidTextException {
        try {
            return file.getBytes();
        } catch (IOException e) {
            LogFactory.getLog("io.crispyforms").warn("The upload '" + file.getName() + "' cannot be read.", e);
            throw new InvalidTextException("file");
        }
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        return slot.posted().files().isEmpty();
    }
}
