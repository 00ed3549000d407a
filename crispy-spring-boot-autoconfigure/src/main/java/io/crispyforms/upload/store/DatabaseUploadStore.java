package io.crispyforms.upload.store;

import io.crispyforms.form.UploadStore;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Holds uploads in two tables, which several instances can share. Content goes in pieces, since drivers read a whole value into memory. */
public final class DatabaseUploadStore implements UploadStore, AutoCloseable {

    private static final int PIECE = 512 * 1024;

    private final Sql sql;
    private final StoreLimits limits;
    private final @Nullable DataSource ownPool;

    public DatabaseUploadStore(DataSource source, StoreLimits limits) {
        this.ownPool = OwnPool.beside(source);
        this.sql = new Sql(ownPool != null ? ownPool : source);
        this.limits = limits;
    }

    /** Creates the tables that are missing. */
    public void createTables() throws IOException {
        String product = sql.product();
        String binary = product.contains("postgres")
                ? "bytea"
                : product.matches(".*(mysql|mariadb).*")
                        ? "mediumblob"
                        : product.contains("microsoft") ? "varbinary(max)" : "blob";
        create(
                "crispy_upload",
                "token varchar(48) not null primary key, field_id varchar(64) not null, file_name varchar(1024) not null, "
                        + "content_type varchar(255) not null, file_size numeric(19) not null, expires_at numeric(19) not null");
        create(
                "crispy_upload_piece",
                "token varchar(48) not null, piece integer not null, content " + binary
                        + " not null, primary key (token, piece), foreign key (token) references crispy_upload (token) on delete cascade");
    }

    private void create(String table, String columns) throws IOException {
        try {
            if (!exists(table)) {
                sql.update("create table " + table + " (" + columns + ")");
            }
        } catch (IOException failure) {
            if (!exists(table)) { // Another instance may have been quicker.
                throw failure;
            }
        }
    }

    private boolean exists(String table) {
        try {
            sql.first("select token from " + table + " where 1 = 0", row -> true);
            return true;
        } catch (IOException missing) {
            return false;
        }
    }

    @Override
    public void save(Upload upload, InputStream content) throws IOException {
        sql.update("delete from crispy_upload where expires_at <= ?", System.currentTimeMillis());
        // The room is taken before it is counted, so that uploads at the same time cannot pass the limit together.
        sql.update(
                "insert into crispy_upload (token, field_id, file_name, content_type, file_size, expires_at) values (?, ?, ?, ?, ?, ?)",
                upload.token(),
                upload.field(),
                upload.name(),
                upload.contentType(),
                upload.size(),
                limits.endOfOneSavedNow());
        try {
            long[] used = Objects.requireNonNull(sql.first("select sum(file_size), count(*) from crispy_upload", row ->
                    new long[] {row.getLong(1), row.getLong(2)}));
            limits.check(used[0], used[1]);
            long written = 0;
            int index = 0;
            for (byte[] piece = content.readNBytes(PIECE); piece.length > 0; piece = content.readNBytes(PIECE)) {
                sql.update(
                        "insert into crispy_upload_piece (token, piece, content) values (?, ?, ?)",
                        upload.token(),
                        index++,
                        piece);
                written += piece.length;
            }
            if (written != upload.size()) {
                throw new EOFException("The upload did not arrive whole.");
            }
        } catch (IOException | RuntimeException failure) {
            delete(upload.token());
            throw failure;
        }
    }

    @Override
    public @Nullable Upload find(String token) throws IOException {
        return sql.first(
                "select field_id, file_name, content_type, file_size from crispy_upload where token = ? and expires_at > ?",
                row -> new Upload(token, row.getString(1), row.getString(2), row.getString(3), row.getLong(4)),
                token,
                System.currentTimeMillis());
    }

    @Override
    public InputStream open(Upload upload) {
        return new Pieces(sql, upload);
    }

    @Override
    public void delete(String token) throws IOException {
        sql.update("delete from crispy_upload where token = ?", token);
    }

    @Override
    public void close() throws IOException {
        if (ownPool instanceof Closeable pool) {
            pool.close();
        }
    }

    /** Fetches each piece when it is reached. A missing one is an error, and never an early end. */
    private static final class Pieces extends InputStream {
        private final Sql sql;
        private final String token;
        private InputStream piece = InputStream.nullInputStream();
        private long unfetched;
        private int next;

        Pieces(Sql sql, Upload upload) {
            this.sql = sql;
            this.token = upload.token();
            this.unfetched = upload.size();
        }

        @Override
        public int read() throws IOException {
            return current().read();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return length == 0 ? 0 : current().read(into, offset, length);
        }

        private InputStream current() throws IOException {
            if (piece.available() == 0 && unfetched > 0) {
                byte[] content = sql.first(
                        "select content from crispy_upload_piece where token = ? and piece = ?",
                        row -> row.getBytes(1),
                        token,
                        next++);
                if (content == null) {
                    throw new EOFException("The upload has been deleted while it was read.");
                }
                unfetched -= content.length;
                piece = new ByteArrayInputStream(content);
            }
            return piece;
        }
    }
}
