package org.trunkline.server.internal.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.host.server.Bin;
import org.trunkline.api.host.server.StoreFullException;

/** The bin, as a mark on each row that is in it. */
record SqliteBin(Database database, Ids ids) implements Bin {
    private static final Logger LOG = LoggerFactory.getLogger(SqliteBin.class);

    @Override
    public Deletion add(List<String> scenarios, List<String> jobs, String description) {
        long now = System.currentTimeMillis();
        String id = ids.next();
        return database.change(0, () -> {
            database.update("INSERT INTO deletion VALUES (?, ?, ?)", id, now, description);
            for (String scenario : scenarios) {
                mark("scenario", "id", scenario, id);
                mark("job", "scenario", scenario, id);
            }
            jobs.forEach(job -> mark("job", "id", job, id));
            return new Deletion(id, Instant.ofEpochMilli(now), description);
        });
    }

    private void mark(String table, String column, String value, String deletion) {
        database.update(
                "UPDATE " + table + " SET deletion = ? WHERE " + column + " = ? AND deletion IS NULL", deletion, value);
    }

    @Override
    public List<Deletion> list() {
        return database.query("SELECT * FROM deletion ORDER BY id DESC", SqliteBin::read);
    }

    @Override
    public Optional<Deletion> holding(String id) {
        return database.first(
                "SELECT * FROM deletion WHERE id IN (SELECT deletion FROM scenario WHERE id = ?1 UNION SELECT deletion FROM job WHERE id = ?1)",
                SqliteBin::read,
                id);
    }

    @Override
    public boolean restore(String deletion) {
        return database.change(0, () -> {
            long withoutScenario = database.number(
                    "SELECT count(*) FROM job JOIN scenario ON scenario.id = job.scenario WHERE job.deletion = ?1 AND scenario.deletion <> ?1",
                    deletion);
            if (withoutScenario == 0) {
                database.update("UPDATE scenario SET deletion = NULL WHERE deletion = ?", deletion);
                database.update("UPDATE job SET deletion = NULL WHERE deletion = ?", deletion);
                database.update("DELETE FROM deletion WHERE id = ?", deletion);
            }
            return withoutScenario == 0;
        });
    }

    @Override
    public void purge(String deletion) {
        database.change(0, () -> database.update("DELETE FROM deletion WHERE id = ?", deletion) + dropEmptyDeletions());
    }

    /** A scenario takes with it the jobs that were deleted before it. */
    private int dropEmptyDeletions() {
        return database.update(
                "DELETE FROM deletion WHERE NOT EXISTS (SELECT 1 FROM scenario WHERE deletion = deletion.id) AND NOT EXISTS (SELECT 1 FROM job WHERE deletion = deletion.id)");
    }

    /**
     * A transaction that adds content, if need be in the place of the oldest deletions. They go in that same transaction,
     * so what would not fit anyway costs the bin nothing.
     */
    <T> T changeWithRoom(long addedBytes, Supplier<T> work) {
        for (long count = 0; ; count = Math.max(1, 2 * count)) {
            long oldest = count;
            try {
                T result = database.change(addedBytes, () -> {
                    if (oldest > 0) {
                        database.update(
                                "DELETE FROM deletion WHERE id IN (SELECT id FROM deletion ORDER BY id LIMIT ?)",
                                oldest);
                        dropEmptyDeletions();
                    }
                    return work.get();
                });
                if (oldest > 0) {
                    LOG.info("The store was full, so up to {} of the oldest deletions have left the bin", oldest);
                }
                return result;
            } catch (StoreFullException e) {
                if (oldest >= database.number("SELECT count(*) FROM deletion")) {
                    throw e;
                }
            }
        }
    }

    private static Deletion read(ResultSet row) throws SQLException {
        return new Deletion(
                row.getString("id"), Database.time(row, "time").orElseThrow(), row.getString("description"));
    }
}
