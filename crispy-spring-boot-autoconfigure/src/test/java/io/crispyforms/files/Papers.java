package io.crispyforms.files;

import io.crispyforms.form.CrispyFile;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import io.crispyforms.support.FormEndpoint;
import io.crispyforms.support.TestApp;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.web.multipart.MultipartFile;

/** Forms with files, and a handler that reads what it is given. */
final class Papers {

    static final FormFile OLD = FormFile.stored("old.png", "/files/old.png?signature=1");
    static final FormFile TERMS = FormFile.stored("terms.pdf", "/files/terms.pdf");

    record Part(String title, FormFile scan) {}

    @CrispyForm
    record Paper(
            @NotBlank String title,

            @NotNull
            @CrispyFile(
                    accept = {".pdf", "image/*"},
                    maxSize = "5KB")
            FormFile file,

            @Size(max = 2) List<FormFile> extras,
            List<Part> parts) {}

    private Papers() {}

    /** Each file as its name, and its content if it is new. */
    static List<String> read(Paper paper) {
        return Stream.of(
                        Stream.of(paper.file()),
                        paper.extras().stream(),
                        paper.parts().stream().map(Part::scan))
                .flatMap(files -> files)
                .filter(Objects::nonNull)
                .map(file -> file.name()
                        + (file.isRemoved() ? " removed" : file.upload() == null ? "" : "=" + content(file.upload())))
                .toList();
    }

    static String content(MultipartFile file) {
        try {
            return new String(file.getBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An endpoint whose handler puts the files of an accepted form into a list. */
    static FormEndpoint<Paper> endpoint(TestApp app, List<String> saved) {
        return app.mount(new FormEndpoint<Paper>() {}).afterBinding(result -> {
            if (!result.hasErrors()) {
                saved.addAll(read((Paper) result.getTarget()));
            }
        });
    }
}
