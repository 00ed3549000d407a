package io.crispyforms.render.resolve;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.form.FormFile;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.i18n.FileSizes;
import io.crispyforms.pack.FilesPart;
import io.crispyforms.render.page.HostPage;
import io.crispyforms.render.page.Urls;
import io.crispyforms.upload.FileEntry;
import io.crispyforms.upload.FileNames;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** Resolves the files that a {@code FormFile} field holds. */
public final class FileList {

    private FileList() {}

    /**
     * Null if there are none.
     *
     * @param id what the ids of the boxes start with; null if no file can be removed, which leaves out the removed ones too
     */
    public static @Nullable FilesPart of(BoundField field, @Nullable String id, HostPage page) {
        BoundForm form = field.form();
        List<FilesPart.Item> items = new ArrayList<>();
        for (FileEntry entry : FileEntry.in(field.value())) {
            FormFile file = entry.file();
            boolean replaced = field.value() instanceof FormFile single && !single.equals(file);
            if (id == null && (file.isRemoved() || replaced)) {
                continue;
            }
            String href = file.url() == null ? null : Urls.link(page, file.url());
            MultipartFile upload = file.upload();
            String note = upload != null
                    ? form.message(
                            "crispy.file.new",
                            FileSizes.print(upload.getSize(), form.region().locale()))
                    : replaced ? form.message("crispy.file.replaced") : null;
            Attributes remove = id == null
                    ? null
                    : Attributes.builder()
                            .set("type", "checkbox")
                            .set("id", id + "-remove-" + items.size())
                            .set("name", Marker.DROP.of(field.name()))
                            .set("value", entry.key())
                            .flag("checked", file.isRemoved())
                            .build();
            items.add(new FilesPart.Item(
                    SafeHtml.of(file.name()),
                    href,
                    href != null && FileNames.isImage(file.name()),
                    note == null ? null : SafeHtml.of(note),
                    remove,
                    SafeHtml.of(form.message("crispy.formset.remove"))));
        }
        return items.isEmpty() ? null : new FilesPart(Attributes.NONE, items);
    }
}
