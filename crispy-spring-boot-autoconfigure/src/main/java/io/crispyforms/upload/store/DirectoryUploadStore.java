package io.crispyforms.upload.store;

import io.crispyforms.form.UploadStore;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** Holds uploads in a temporary directory that only this process's user can read. It is made on first use, and deleted on closing. */
public final class DirectoryUploadStore implements UploadStore, AutoCloseable {

    private record Entry(Upload upload, Path file, long end) {}

    private final Path parent;
    private final StoreLimits limits;

    /** Oldest first. */
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private @Nullable Path directory;
    private long bytes;

    /** @param parent where to make the directory; null for the system's place */
    public DirectoryUploadStore(@Nullable Path parent, StoreLimits limits) {
        this.parent = parent != null ? parent : Path.of(System.getProperty("java.io.tmpdir"));
        this.limits = limits;
    }

    @Override
    public void save(Upload upload, InputStream content) throws IOException {
        Path file = reserve(upload);
        try {
            if (Files.copy(content, file) != upload.size()) {
                throw new EOFException("The upload did not arrive whole.");
            }
        } catch (IOException | RuntimeException failure) {
            delete(upload.token());
            throw failure;
        }
    }

    /** Takes the room first, so that uploads at the same time cannot pass the limit together. */
    private synchronized Path reserve(Upload upload) throws IOException {
        dropExpired();
        limits.check(bytes + upload.size(), entries.size() + 1L);
        // A system may clear its temporary files while the application runs.
        if (directory == null || !Files.isDirectory(directory)) {
            directory = Files.createTempDirectory(
                    Files.isDirectory(parent) ? parent : Files.createDirectories(parent), "crispy-uploads-");
        }
        Path file = directory.resolve(UUID.randomUUID().toString());
        entries.put(upload.token(), new Entry(upload, file, limits.endOfOneSavedNow()));
        bytes += upload.size();
        return file;
    }

    @Override
    public synchronized @Nullable Upload find(String token) throws IOException {
        dropExpired();
        Entry entry = entries.get(token);
        return entry != null
                        && Files.exists(entry.file())
                        && Files.size(entry.file()) == entry.upload().size()
                ? entry.upload()
                : null;
    }

    @Override
    public synchronized InputStream open(Upload upload) throws IOException {
        Entry entry = entries.get(upload.token());
        if (entry == null) {
            throw new FileNotFoundException("The upload has expired.");
        }
        return Files.newInputStream(entry.file());
    }

    @Override
    public synchronized void delete(String token) throws IOException {
        Entry entry = entries.remove(token);
        if (entry != null) {
            bytes -= entry.upload().size();
            Files.deleteIfExists(entry.file());
        }
    }

    private void dropExpired() throws IOException {
        long now = System.currentTimeMillis();
        for (Entry entry :
                entries.values().stream().takeWhile(one -> one.end() <= now).toList()) {
            delete(entry.upload().token());
        }
    }

    @Override
    public synchronized void close() throws IOException {
        entries.clear();
        bytes = 0;
        FileSystemUtils.deleteRecursively(directory);
    }
}
