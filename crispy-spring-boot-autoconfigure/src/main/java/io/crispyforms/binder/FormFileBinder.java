package io.crispyforms.binder;

import io.crispyforms.binding.FormInput;
import io.crispyforms.binding.wire.Marker;
import io.crispyforms.form.FormFile;
import io.crispyforms.schema.FileField;
import io.crispyforms.schema.SchemaWarnings;
import io.crispyforms.upload.FileEntry;
import io.crispyforms.upload.FileRefusal;
import io.crispyforms.upload.HeldFile;
import io.crispyforms.upload.Uploads;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** Binds {@link FormFile}s: the stored ones as they were loaded or as removed, and then the new ones. */
record FormFileBinder(FileField field) implements FieldBinder {

    @Override
    public @Nullable Object bind(FieldSlot slot, @Nullable Object current) {
        Set<String> drops = Set.copyOf(slot.posted().drops());
        List<FileEntry> before = FileEntry.in(current);
        List<FormFile> files = new ArrayList<>();
        before.stream()
                .filter(entry -> !entry.isNew())
                .forEach(entry -> files.add(entry.file().withRemoved(drops.contains(entry.key()))));
        if (slot.posted().has(Marker.SEEN) && !slot.context().isPreloaded() && files.isEmpty()) {
            SchemaWarnings.fileNotLoaded(slot.context().schema(), field.path());
            if (!field.isPlural() && !Set.copyOf(slot.posted().tokens()).containsAll(drops)) {
                files.add(FormFile.stored("", null).withRemoved(true));
            }
        }
        if (isNameOnly(slot)) {
            slot.errors().rejectUnreadFile(slot.path());
        }
        FormFile stored = files.isEmpty() ? null : files.get(0);
        newFiles(slot, drops).forEach(held -> files.add(FormFile.uploaded(held)));
        if (files.stream().anyMatch(file -> !file.isRemoved())) {
            slot.input().add(slot.path(), FormInput.NOT_KEPT, null);
        }
        if (field.isPlural()) {
            boolean same = files.equals(before.stream().map(FileEntry::file).toList())
                    && ListBinder.mayStay(field, slot, current);
            return same ? Unchanged.VALUE : new Collected.Rows(new ArrayList<>(files), true);
        }
        FormFile last = files.isEmpty() ? null : files.get(files.size() - 1);
        FormFile file = last != null && files.size() > 1 ? last.replacing(stored) : last;
        return Objects.equals(file, current) ? Unchanged.VALUE : file;
    }

    /** Those that were sent earlier and are still wanted, then those in this request. A single field takes the last. */
    private List<HeldFile> newFiles(FieldSlot slot, Set<String> drops) {
        List<MultipartFile> sent = FileBinder.sent(field, slot);
        List<String> tokens = slot.posted().tokens().stream().distinct().toList();
        if (sent.isEmpty() && tokens.isEmpty()) {
            return List.of();
        }
        Uploads uploads = slot.context().uploads();
        Uploads.Target target = field.in(slot.context().schema());
        List<HeldFile> wanted = new ArrayList<>();
        List<HeldFile> dropped = new ArrayList<>();
        FileRefusal lost = null;
        for (String token : tokens) {
            try {
                (drops.contains(token) ? dropped : wanted).add(uploads.find(token, target));
                lost = field.isPlural() || drops.contains(token) ? lost : null;
            } catch (FileRefusal refusal) {
                lost = drops.contains(token) ? lost : refusal;
            }
        }
        for (MultipartFile file : sent) {
            try {
                wanted.add(uploads.hold(file, target));
            } catch (FileRefusal refusal) {
                slot.errors().rejectFile(slot.path(), refusal);
            }
        }
        if (lost != null && (field.isPlural() || sent.isEmpty())) {
            slot.errors().rejectFile(slot.path(), lost);
        }
        while (!field.isPlural() && wanted.size() > 1) {
            dropped.add(wanted.remove(0));
        }
        uploads.bound(slot.context().result(), wanted, dropped);
        return wanted;
    }

    @Override
    public boolean isUnfilled(FieldSlot slot, @Nullable Object initial) {
        return !slot.posted().hasNewFile() && !slot.posted().has(Marker.SEEN) && !isNameOnly(slot);
    }

    /** A form that is not multipart posts only a file's name, which must not pass for "no file". */
    private static boolean isNameOnly(FieldSlot slot) {
        return slot.posted().files().isEmpty() && !slot.posted().text().isBlank();
    }
}
