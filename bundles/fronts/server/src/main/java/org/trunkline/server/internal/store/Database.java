package org.trunkline.server.internal.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.trunkline.api.host.server.StoreFullException;

/** One connection to SQLite, which threads use in turn. */
final class Database implements AutoCloseable {
    /** Kept free, so that on a full disk jobs can still be ended and deleted. */
    private static final long RESERVE_BYTES = 4 << 20;

    private static final long NO_PAGE_LIMIT = 0xFFFFFFFEL;

    private final Connection connection;
    private final Path file;
    private final LongSupplier mostBytes;

    /** Makes a value of the current row. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    Database(Path file, LongSupplier mostBytes) throws SQLException {
        this.file = file;
        this.mostBytes = mostBytes;
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        // An acknowledged job must outlive a power cut too.
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setJournalSizeLimit(1 << 20);
        config.enforceForeignKeys(true);
        // As a URI, since the driver would take a question mark in a path for the start of options.
        connection = config.createConnection("jdbc:sqlite:" + file.toUri());
    }

    /** One transaction. Only one that adds content is held to the limits, so there is always room to tidy up. */
    synchronized <T> T change(long addedBytes, Supplier<T> work) {
        // New pages are written twice: to the log, and then to the file.
        if (addedBytes > 0 && file.toFile().getUsableSpace() < 2 * addedBytes + RESERVE_BYTES) {
            throw new StoreFullException(new IOException("No space left for " + file));
        }
        long limit = addedBytes > 0 ? mostBytes.getAsLong() : 0;
        number("PRAGMA max_page_count = "
                + (limit > 0 ? Math.max(1, limit / number("PRAGMA page_size")) : NO_PAGE_LIMIT));
        script("BEGIN IMMEDIATE");
        boolean committed = false;
        try {
            T result = work.get();
            script("COMMIT");
            committed = true;
            return result;
        } finally {
            if (!committed) {
                rollBack();
            }
        }
    }

    /** A transaction of one statement that adds no content to speak of. */
    void change(String sql, Object... values) {
        change(0, () -> update(sql, values));
    }

    private void rollBack() {
        try {
            script("ROLLBACK");
        } catch (IllegalStateException rolledBackAlready) {
            // SQLite does so by itself when the disk is full.
        }
    }

    synchronized void script(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    /** Returns how many rows changed. */
    synchronized int update(String sql, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    synchronized <T> List<T> query(String sql, Row<T> reader, Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> all = new ArrayList<>();
                while (rows.next()) {
                    all.add(reader.read(rows));
                }
                return all;
            }
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    <T> Optional<T> first(String sql, Row<T> reader, Object... values) {
        return query(sql, reader, values).stream().findFirst();
    }

    long number(String sql, Object... values) {
        return first(sql, row -> row.getLong(1), values).orElseThrow();
    }

    static Optional<Instant> time(ResultSet row, String column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? Optional.empty() : Optional.of(Instant.ofEpochMilli(millis));
    }

    private static void bind(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
    }

    private static RuntimeException translate(SQLException failure) {
        return failure.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code
                ? new StoreFullException(failure)
                : new IllegalStateException(failure.getMessage(), failure);
    }

    @Override
    public synchronized void close() throws SQLException {
        connection.close();
    }
}
