package io.crispyforms.form;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Holds the uploads of {@link FormFile} fields until their form is accepted. A bean of this type takes the place of the
 * library's own. It serves all threads, and must drop old uploads itself, since many forms are never sent.
 */
public interface UploadStore {

    /**
     * What is known of an upload.
     *
     * @param token its key: 48 random hexadecimal digits. No other text is ever passed as a token.
     * @param field stands for the form and the field that it was sent for, in at most 64 characters
     * @param name from the visitor, at most 255 characters
     * @param contentType from the visitor, at most 255 characters
     */
    record Upload(String token, String field, String name, String contentType, long size) implements Serializable {}

    /** There is no room for an upload. The visitor gets a field error. */
    final class FullException extends IOException {
        private static final long serialVersionUID = 1L;

        /** Creates it, with a message for the log. */
        public FullException(String message) {
            super(message);
        }
    }

    /**
     * Stores an upload. It may be larger than the heap.
     *
     * @throws FullException if there is no room
     */
    void save(Upload upload, InputStream content) throws IOException;

    /** Null if there is no such upload, or if it has expired. */
    @Nullable
    Upload find(String token) throws IOException;

    /** The content of an upload. */
    InputStream open(Upload upload) throws IOException;

    /** Drops an upload, if it is there. */
    void delete(String token) throws IOException;
}
