package io.crispyforms.form;

import io.crispyforms.Internal;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/**
 * A file in a form: one that the application already has, or one that the visitor has sent. Unlike a
 * {@link MultipartFile}, it outlives a rejected post.
 *
 * <pre>{@code
 * if (file != null && file.upload() != null) save(file.upload());
 * else if (file != null && file.isRemoved()) delete();
 * }</pre>
 *
 * <p>Constraints see only the files that will be there afterwards: to {@code @NotNull}, a removed file is null.
 */
public final class FormFile implements Serializable {

    private static final long serialVersionUID = 1L;

    private final String name;
    private final @Nullable String url;

    @SuppressWarnings("serial") // The library's own uploads are serializable.
    private final @Nullable MultipartFile upload;

    private final @Nullable FormFile replaced;
    private final boolean removed;

    private FormFile(
            String name,
            @Nullable String url,
            @Nullable MultipartFile upload,
            @Nullable FormFile replaced,
            boolean removed) {
        this.name = Objects.requireNonNull(name, "A FormFile needs a name");
        this.url = url;
        this.upload = upload;
        this.replaced = replaced;
        this.removed = removed;
    }

    /**
     * A file that the application has. The page shows its name, and a preview if the name is that of an image.
     *
     * @param url a path within the application or a URL, at which the visitor can get it; null for no link
     */
    public static FormFile stored(String name, @Nullable String url) {
        return new FormFile(name, url, null, null, false);
    }

    /** A new file, as the binder makes one. It serves to test a handler. */
    public static FormFile uploaded(MultipartFile upload) {
        return new FormFile(Objects.toString(upload.getOriginalFilename(), ""), null, upload, null, false);
    }

    /** The name to show. That of a new file comes from the visitor, so never use it as a path. */
    public String name() {
        return name;
    }

    /** Where a stored file can be had. Null for a new one. */
    public @Nullable String url() {
        return url;
    }

    /** The new content, or null if the visitor sent none. Read it while the request lasts. */
    public @Nullable MultipartFile upload() {
        return upload;
    }

    /** The stored file whose place a new one takes. Null if there was none, and always in a list. */
    public @Nullable FormFile replaced() {
        return replaced;
    }

    /** Whether the visitor cleared this stored file. */
    public boolean isRemoved() {
        return removed;
    }

    @Internal
    public FormFile withRemoved(boolean cleared) {
        return cleared == removed ? this : new FormFile(name, url, upload, replaced, cleared);
    }

    @Internal
    public FormFile replacing(@Nullable FormFile stored) {
        return new FormFile(name, url, upload, stored, removed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormFile file
                && name.equals(file.name)
                && Objects.equals(url, file.url)
                && Objects.equals(upload, file.upload)
                && Objects.equals(replaced, file.replaced)
                && removed == file.removed;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, url, upload, replaced, removed);
    }

    @Override
    public String toString() {
        return name + (removed ? " (removed)" : upload != null ? " (new)" : "");
    }
}
