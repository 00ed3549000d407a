package io.crispyforms.binder;

import io.crispyforms.binding.FormInput;
import io.crispyforms.schema.FileField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** Binds uploads. A page cannot carry a file, so no new file means "as before". */
record FileBinder(FileField field) implements FieldBinder {

    @Override
    public Object bind(FieldSlot slot, @Nullable Object current) {
        List<MultipartFile> files = slot.posted().files();
        if (files.isEmpty()) {
            return Unchanged.VALUE;
        }
        slot.input().add(slot.path(), FormInput.NOT_KEPT, null);
        return field.isPlural() ? new Rows(new ArrayList<>(files), true) : files.get(0);
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        return slot.posted().files().isEmpty();
    }
}
