package io.crispyforms.view.control;

import io.crispyforms.binding.wire.Marker;
import io.crispyforms.html.Attributes;
import io.crispyforms.html.HtmlWriter;
import io.crispyforms.html.SafeHtml;
import io.crispyforms.i18n.FileSizes;
import io.crispyforms.layout.Setting;
import io.crispyforms.schema.FileField;
import io.crispyforms.upload.FileEntry;
import io.crispyforms.upload.FileRules;
import io.crispyforms.view.BoundField;
import io.crispyforms.view.BoundForm;
import io.crispyforms.view.FieldSettings;
import io.crispyforms.view.HiddenInput;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a file input says and posts. A page holds no file, only the tokens of those that wait in the store. */
record FileContent(BoundField bound, FileField field) implements ControlContent {

    @Override
    public boolean isWithheld() {
        return true;
    }

    @Override
    public List<HiddenInput> markers(BoundField unused) {
        if (!FileField.holdsFormFiles(field)) {
            return List.of();
        }
        List<FileEntry> entries = FileEntry.in(bound.value());
        List<HiddenInput> markers = new ArrayList<>();
        boolean stored = entries.stream().anyMatch(entry -> !entry.isNew());
        markers.add(new HiddenInput((stored ? Marker.SEEN : Marker.PRESENT).of(bound.name()), Marker.ON));
        for (FileEntry entry : entries) {
            if (entry.isNew()) {
                markers.add(new HiddenInput(Marker.FILE.of(bound.name()), entry.key()));
                bound.form().keepUpload(entry.key());
            }
        }
        return markers;
    }

    @Override
    public List<HiddenInput> asHidden(BoundField unused) {
        return Stream.concat(
                        markers(bound).stream(),
                        FileEntry.in(bound.value()).stream()
                                .filter(entry -> entry.file().isRemoved())
                                .map(entry -> new HiddenInput(Marker.DROP.of(bound.name()), entry.key())))
                .toList();
    }

    @Override
    public Attributes attributes(FieldSettings settings) {
        BoundForm form = bound.form();
        FileRules rules = field.rules();
        long most = rules.maxSizeWithin(settings.inherited().get(Setting.MAX_FILE_SIZE));
        Attributes.Builder out = Attributes.builder();
        if (!rules.accept().isEmpty()) {
            out.set("accept", String.join(",", rules.accept()))
                    .set(
                            "data-crispy-wrong-type",
                            form.message("crispy.file.wrongType", "{0}", rules.acceptedInWords()));
        }
        if (most >= 0) {
            out.set("data-crispy-max-size", String.valueOf(most))
                    .set("data-crispy-too-large", form.message("crispy.file.tooLarge", "{0}", size(most)));
        }
        if (FileField.holdsFormFiles(field) && !form.isInUrl()) {
            out.set("data-crispy-upload", settings.inherited().find(Setting.LIVE))
                    .set("data-crispy-cancel-label", form.message("crispy.cancel"))
                    .set("data-crispy-remove-label", form.message("crispy.formset.remove"))
                    .set("data-crispy-done-label", form.message("crispy.file.uploaded", "{0}"))
                    .set("data-crispy-later-label", form.message("crispy.file.later"))
                    .set("data-crispy-waiting-label", form.message("crispy.file.waiting"));
        }
        return out.build();
    }

    @Override
    public SafeHtml help(FieldSettings settings) {
        BoundForm form = bound.form();
        HtmlWriter out = new HtmlWriter();
        String unkept = form.errors().isEmpty() ? null : form.input().fileNamesAt(bound.path());
        if (unkept != null) {
            out.open("strong")
                    .css("crispy-file-again")
                    .write(form.message("crispy.file.again", unkept) + " ")
                    .close("strong");
        }
        if (settings.get(Setting.SHOW_HELP) && field.rules().maxSize() >= 0) {
            out.write(form.message(
                            "crispy.file.limit",
                            size(field.rules()
                                    .maxSizeWithin(settings.inherited().get(Setting.MAX_FILE_SIZE))))
                    + " ");
        }
        if (settings.get(Setting.SHOW_HELP) && FileField.holdsFormFiles(field)) {
            out.open("span")
                    .flag("data-crispy-js", true)
                    .flag("hidden", true)
                    .write(form.message("crispy.file.drop"))
                    .close("span");
        }
        return out.take();
    }

    private String size(long bytes) {
        return FileSizes.print(bytes, bound.form().region().locale());
    }
}
