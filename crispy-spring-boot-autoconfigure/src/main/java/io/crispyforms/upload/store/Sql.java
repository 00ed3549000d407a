package io.crispyforms.upload.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Runs single statements, each on a connection and in a transaction of its own, so that none joins the application's. */
record Sql(DataSource source) {

    /** Reads a row. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Work<T> {
        @Nullable
        T run(PreparedStatement statement) throws SQLException;
    }

    void update(String sql, Object... arguments) throws IOException {
        run(sql, arguments, PreparedStatement::executeUpdate);
    }

    /** The first row, or null. */
    <T> @Nullable T first(String sql, Row<T> reader, Object... arguments) throws IOException {
        return run(sql, arguments, statement -> {
            try (ResultSet rows = statement.executeQuery()) {
                return rows.next() ? reader.read(rows) : null;
            }
        });
    }

    /** The database's name, in lower case. */
    String product() throws IOException {
        try (Connection connection = source.getConnection()) {
            return connection.getMetaData().getDatabaseProductName().toLowerCase(Locale.ROOT);
        } catch (SQLException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private <T> @Nullable T run(String sql, Object[] arguments, Work<T> work) throws IOException {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            T outcome = work.run(statement);
            if (!connection.getAutoCommit()) {
                connection.commit();
            }
            return outcome;
        } catch (SQLException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }
}
