package io.crispyforms.binder;

import io.crispyforms.bean.Elements;
import io.crispyforms.binding.FormInput;
import io.crispyforms.schema.FileField;
import io.crispyforms.text.InvalidTextException;
import io.crispyforms.upload.FileNames;
import io.crispyforms.upload.FileRefusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;

/** Binds a {@code MultipartFile} or a {@code byte[]}. A page cannot carry these, so no new file means "as before". */
record FileBinder(FileField field) implements FieldBinder {

    @Override
    public @Nullable Object bind(FieldSlot slot, @Nullable Object current) throws InvalidTextException {
        List<MultipartFile> files = sent(field, slot);
        List<@Nullable Object> values = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (MultipartFile file : files) {
            try {
                field.rules().check(file);
                values.add(field.valueType() == byte[].class ? content(file) : file);
                names.add(FileNames.clean(file.getOriginalFilename()));
            } catch (FileRefusal refusal) {
                slot.errors().rejectFile(slot.path(), refusal);
            }
        }
        if (!names.isEmpty()) {
            slot.input().addFileNames(slot.path(), String.join(", ", names));
        }
        if (files.isEmpty()
                && (field.isPlural() ? Elements.of(current) : Collections.singletonList(current))
                        .stream().anyMatch(FileBinder::isOfAnEarlierRequest)) {
            return field.isPlural() ? new Collected.Rows(values, true) : null;
        } else if (files.isEmpty() || values.size() < files.size()) {
            return Unchanged.VALUE;
        }
        slot.input().add(slot.path(), FormInput.NOT_KEPT, null);
        return field.isPlural() ? new Collected.Rows(values, true) : Objects.requireNonNull(values.get(0));
    }

    /** The files in the request. A single field takes the first. */
    static List<MultipartFile> sent(FileField field, FieldSlot slot) {
        List<MultipartFile> files = slot.posted().files();
        return field.isPlural() || files.isEmpty() ? files : files.subList(0, 1);
    }

    /** A bean in the session still holds the upload of a rejected post, whose content the server has deleted. */
    private static boolean isOfAnEarlierRequest(@Nullable Object held) {
        return held != null && held.getClass().getEnclosingClass() == StandardMultipartHttpServletRequest.class;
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
