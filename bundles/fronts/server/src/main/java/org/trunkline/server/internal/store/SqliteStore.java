package org.trunkline.server.internal.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trunkline.api.host.server.Bin;
import org.trunkline.api.host.server.People;
import org.trunkline.api.host.server.Store;
import org.trunkline.api.job.Job;

/** The store's operations as SQL. */
final class SqliteStore implements Store {
    private static final String SCENARIOS =
            "SELECT id, created, description, network, version, parent FROM scenario WHERE deletion IS NULL ";
    private static final String JOBS = "SELECT * FROM job WHERE deletion IS NULL ";
    private static final String AFTER_EVERY_ID = "~";

    private final Database database;
    private final AutoCloseable lock;
    private final Ids ids;
    private final SqliteBin bin;

    private record Packed(String name, int size, byte[] content) {}

    SqliteStore(Database database, AutoCloseable lock) {
        this.database = database;
        this.lock = lock;
        ids = new Ids(database);
        bin = new SqliteBin(database, ids);
    }

    @Override
    public StoredScenario addScenario(String description, byte[] document) {
        return add(Optional.empty(), description, document).orElseThrow();
    }

    @Override
    public Optional<StoredScenario> addVersion(String parent, String description, byte[] document) {
        return add(Optional.of(parent), description, document);
    }

    private Optional<StoredScenario> add(Optional<String> parent, String description, byte[] document) {
        byte[] packed = Gzip.pack(document);
        return bin.changeWithRoom(packed.length, () -> {
            String id = ids.next();
            Optional<String> network =
                    parent.isEmpty() ? Optional.of(id) : scenario(parent.get()).map(StoredScenario::network);
            network.ifPresent(first -> database.update(
                    "INSERT INTO scenario (id, created, description, document, network, version, parent) SELECT ?1, ?2, ?3, ?4, ?5, ifnull(max(last_version), 0) + 1, nullif(?6, '') FROM network WHERE id = ?5",
                    id,
                    System.currentTimeMillis(),
                    description,
                    packed,
                    first,
                    parent.orElse("")));
            return scenario(id);
        });
    }

    @Override
    public List<StoredScenario> versions(String network) {
        return database.query(SCENARIOS + "AND network = ? ORDER BY version DESC", SqliteStore::readScenario, network);
    }

    @Override
    public void reviseScenario(String id, UnaryOperator<String> description) {
        revise("scenario", "description", id, description);
    }

    @Override
    public void reviseJob(String id, UnaryOperator<String> request) {
        revise("job", "request", id, request);
    }

    private void revise(String table, String column, String id, UnaryOperator<String> revision) {
        bin.changeWithRoom(
                1,
                () -> database.first(
                                "SELECT " + column + " FROM " + table + " WHERE id = ? AND deletion IS NULL",
                                row -> row.getString(1),
                                id)
                        .map(text -> database.update(
                                "UPDATE " + table + " SET " + column + " = ? WHERE id = ?", revision.apply(text), id)));
    }

    @Override
    public Optional<StoredScenario> scenario(String id) {
        return database.first(SCENARIOS + "AND id = ?", SqliteStore::readScenario, id);
    }

    @Override
    public Optional<byte[]> scenarioDocument(String id) {
        return database.first(
                        "SELECT document FROM scenario WHERE id = ? AND deletion IS NULL", row -> row.getBytes(1), id)
                .map(Gzip::unpack);
    }

    @Override
    public List<StoredScenario> scenarios(Optional<String> before, int limit) {
        return database.query(
                SCENARIOS + "AND id < ? ORDER BY id DESC LIMIT ?",
                SqliteStore::readScenario,
                before.orElse(AFTER_EVERY_ID),
                limit);
    }

    @Override
    public void deleteScenario(String id) {
        database.change("DELETE FROM scenario WHERE id = ?", id);
    }

    @Override
    public Job addJob(String scenario, String kind, String request, Map<String, byte[]> inputs) {
        List<Packed> files = pack(inputs);
        return bin.changeWithRoom(request.length() + bytes(files), () -> {
            String id = ids.next();
            database.update(
                    "INSERT INTO job (id, scenario, kind, request, state, turn, created) VALUES (?, ?, ?, ?, 'queued', ?, ?)",
                    id,
                    scenario,
                    kind,
                    request,
                    id,
                    System.currentTimeMillis());
            insert(id, "input", files);
            return job(id).orElseThrow();
        });
    }

    @Override
    public Optional<Job> job(String id) {
        return database.first(JOBS + "AND id = ?", SqliteStore::readJob, id);
    }

    @Override
    public List<Job> jobs(Optional<String> scenario, Optional<State> state, Optional<String> before, int limit) {
        return database.query(
                JOBS + "AND ?1 IN ('', scenario) AND ?2 IN ('', state) AND id < ?3 ORDER BY id DESC LIMIT ?4",
                SqliteStore::readJob,
                scenario.orElse(""),
                state.map(State::word).orElse(""),
                before.orElse(AFTER_EVERY_ID),
                limit);
    }

    @Override
    public long count(State state) {
        return database.number("SELECT count(*) FROM job WHERE state = ? AND deletion IS NULL", state.word());
    }

    @Override
    public Optional<Job> next() {
        return database.first(JOBS + "AND state = 'queued' ORDER BY turn LIMIT 1", SqliteStore::readJob);
    }

    @Override
    public List<Job> queued() {
        return database.query(JOBS + "AND state = 'queued' ORDER BY turn", SqliteStore::readJob);
    }

    @Override
    public void putInput(String id, String name, byte[] content) {
        byte[] packed = Gzip.pack(content);
        bin.changeWithRoom(
                packed.length,
                () -> database.update(
                        "INSERT OR REPLACE INTO file SELECT id, 'input', ?, ?, ? FROM job WHERE id = ? AND state = 'running'",
                        name,
                        content.length,
                        packed,
                        id));
    }

    @Override
    public Map<String, byte[]> start(String id) {
        database.change(
                "UPDATE job SET state = 'running', started = ? WHERE id = ? AND state = 'queued'",
                System.currentTimeMillis(),
                id);
        return database
                .query(
                        "SELECT name, content FROM file WHERE job = ? AND role = 'input'",
                        row -> Map.entry(row.getString(1), row.getBytes(2)),
                        id)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, file -> Gzip.unpack(file.getValue())));
    }

    @Override
    public void requeue(String id, boolean crashed) {
        database.change(
                "UPDATE job SET state = 'queued', started = NULL, crashes = crashes + ?1, turn = iif(?1, ?2, turn) WHERE id = ?3 AND state = 'running'",
                crashed ? 1 : 0,
                ids.next(),
                id);
    }

    @Override
    public boolean finish(String id, State state, String outcome, Map<String, byte[]> results) {
        List<Packed> files = pack(results);
        return bin.changeWithRoom(bytes(files), () -> {
            int changed = database.update(
                    "UPDATE job SET state = ?, finished = ?, outcome = ? WHERE id = ? AND state IN ('queued', 'running')",
                    state.word(),
                    System.currentTimeMillis(),
                    outcome,
                    id);
            if (changed > 0) {
                database.update("DELETE FROM file WHERE job = ?", id);
                insert(id, "result", files);
            }
            return changed > 0;
        });
    }

    @Override
    public Map<String, Long> results(String id) {
        Map<String, Long> sizes = new LinkedHashMap<>();
        database.query(
                        "SELECT name, size FROM file WHERE job = ? AND role = 'result' ORDER BY rowid",
                        row -> Map.entry(row.getString(1), row.getLong(2)),
                        id)
                .forEach(file -> sizes.put(file.getKey(), file.getValue()));
        return sizes;
    }

    @Override
    public Optional<byte[]> result(String id, String name) {
        return database.first(
                        "SELECT content FROM file JOIN job ON job.id = file.job WHERE job = ? AND role = 'result' AND name = ? AND deletion IS NULL",
                        row -> row.getBytes(1),
                        id,
                        name)
                .map(Gzip::unpack);
    }

    @Override
    public void deleteJob(String id) {
        database.change("DELETE FROM job WHERE id = ?", id);
    }

    @Override
    public long size() {
        return database.number(
                "SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size");
    }

    @Override
    public void copyTo(Path file) {
        database.update("VACUUM INTO ?", file.toAbsolutePath().toString());
    }

    @Override
    public void close() {
        SqliteStorage.release(database);
        SqliteStorage.release(lock);
    }

    @Override
    public Bin bin() {
        return bin;
    }

    @Override
    public People people() {
        return new SqlitePeople(database, ids);
    }

    private static List<Packed> pack(Map<String, byte[]> files) {
        return files.entrySet().stream()
                .map(file -> new Packed(file.getKey(), file.getValue().length, Gzip.pack(file.getValue())))
                .toList();
    }

    private static long bytes(List<Packed> files) {
        return files.stream().mapToLong(file -> file.content().length).sum();
    }

    private void insert(String job, String role, List<Packed> files) {
        files.forEach(file -> database.update(
                "INSERT INTO file VALUES (?, ?, ?, ?, ?)", job, role, file.name(), file.size(), file.content()));
    }

    private static StoredScenario readScenario(ResultSet row) throws SQLException {
        return new StoredScenario(
                row.getString("id"),
                Database.time(row, "created").orElseThrow(),
                row.getString("description"),
                row.getString("network"),
                row.getInt("version"),
                Optional.ofNullable(row.getString("parent")));
    }

    private static Job readJob(ResultSet row) throws SQLException {
        return new Job(
                row.getString("id"),
                row.getString("scenario"),
                row.getString("kind"),
                row.getString("request"),
                State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getInt("crashes"),
                Database.time(row, "created").orElseThrow(),
                Database.time(row, "started"),
                Database.time(row, "finished"),
                Optional.ofNullable(row.getString("outcome")));
    }
}
