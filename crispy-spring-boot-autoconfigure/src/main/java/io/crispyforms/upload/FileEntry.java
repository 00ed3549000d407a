package io.crispyforms.upload;

import io.crispyforms.bean.Elements;
import io.crispyforms.form.FormFile;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.DigestUtils;

/**
 * One file of a {@code FormFile} field, and the key by which a page speaks of it. That is the token of a new file, and a
 * hash of the name and the URL's path for a stored one. The query is left out, since a signed URL differs each time.
 */
public record FileEntry(FormFile file, String key) {

    /** The files in a field's value, with a replaced one before the one that replaces it. */
    public static List<FileEntry> in(@Nullable Object value) {
        Map<String, Integer> twins = new HashMap<>();
        return (value instanceof FormFile one ? Stream.of(one.replaced(), one) : Elements.of(value).stream())
                .filter(FormFile.class::isInstance)
                .map(FormFile.class::cast)
                .map(file -> {
                    if (file.upload() instanceof HeldFile held) {
                        return new FileEntry(file, held.token());
                    }
                    String path = Objects.toString(file.url(), "").replaceFirst("[?#].*", "");
                    String hash =
                            DigestUtils.md5DigestAsHex((file.name() + "\n" + path).getBytes(StandardCharsets.UTF_8));
                    return new FileEntry(file, hash.substring(0, 16) + "-" + twins.merge(hash, 1, Integer::sum));
                })
                .toList();
    }

    /** Whether it waits in the upload store. */
    public boolean isNew() {
        return file.upload() instanceof HeldFile;
    }
}
