package io.crispyforms.upload.store;

import io.crispyforms.form.UploadStore;
import java.time.Duration;

/**
 * How much a store holds, and for how long.
 *
 * @param totalSize in bytes
 */
public record StoreLimits(long totalSize, Duration expiry) {

    /** Empty files take room too. */
    private static final int MOST_FILES = 10_000;

    /** @param bytes with the new file, like {@code files} */
    void check(long bytes, long files) throws UploadStore.FullException {
        if (bytes > totalSize) {
            throw new UploadStore.FullException(
                    "The store is full. Raise crispy.uploads.max-total-size, or lower crispy.uploads.expiry.");
        } else if (files > MOST_FILES) {
            throw new UploadStore.FullException(
                    "The store holds " + MOST_FILES + " files. Lower crispy.uploads.expiry.");
        }
    }

    /** In milliseconds since 1970. */
    long endOfOneSavedNow() {
        return System.currentTimeMillis() + expiry.toMillis();
    }
}
