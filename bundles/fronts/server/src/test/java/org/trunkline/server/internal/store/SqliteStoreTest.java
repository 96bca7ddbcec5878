package org.trunkline.server.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.api.BadInputException;
import org.trunkline.api.host.server.Bin;
import org.trunkline.api.host.server.Store;
import org.trunkline.api.host.server.Store.Job;
import org.trunkline.api.host.server.Store.State;
import org.trunkline.api.host.server.StoreFullException;

class SqliteStoreTest {
    private static final Map<String, byte[]> FILES = Map.of("design.json", "{}".getBytes(StandardCharsets.UTF_8));

    @TempDir
    Path folder;

    private Store open(long mostBytes) {
        return new SqliteStorage().open(folder, () -> mostBytes);
    }

    private static String queue(Store store) {
        return store.addJob(store.addScenario("{}", new byte[1]).id(), "design", "{}", FILES)
                .id();
    }

    private void migrate(String... further) throws IOException, SQLException {
        Path file = folder.resolve(SqliteStorage.FILE);
        try (Database database = new Database(file, () -> 0)) {
            new Schema(Stream.concat(Schema.current().scripts().stream(), Stream.of(further))
                            .toList())
                    .migrate(database, file);
        }
    }

    private void restore(int schema) throws IOException {
        try (InputStream fixture = getClass().getResourceAsStream("/store-" + schema + ".db")) {
            Files.copy(fixture, folder.resolve(SqliteStorage.FILE));
        }
    }

    /** Every column of every row, by table. */
    private Map<String, List<List<String>>> rows() throws SQLException {
        try (Database database = new Database(folder.resolve(SqliteStorage.FILE), () -> 0)) {
            return database
                    .query("SELECT name FROM sqlite_schema WHERE type = 'table'", row -> row.getString(1))
                    .stream()
                    .collect(Collectors.toMap(
                            table -> table, table -> database.query("SELECT * FROM " + table, SqliteStoreTest::cells)));
        }
    }

    private static List<String> cells(ResultSet row) throws SQLException {
        List<String> cells = new ArrayList<>();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            cells.add(
                    row.getObject(column) instanceof byte[] bytes
                            ? HexFormat.of().formatHex(bytes)
                            : String.valueOf(row.getString(column)));
        }
        return cells;
    }

    @Test
    void opensVersionOne() throws IOException {
        restore(1);
        try (Store store = open(0)) {
            Job done = store.jobs(Optional.empty(), Optional.of(State.DONE), Optional.empty(), 9)
                    .get(0);
            assertThat(store.result(done.id(), "design.json").orElseThrow())
                    .asString(StandardCharsets.UTF_8)
                    .contains("trunkline-design/1");
            assertThat(store.scenarioDocument(done.scenario()).orElseThrow())
                    .asString(StandardCharsets.UTF_8)
                    .contains("four-node");
            assertThat(store.start(store.next().orElseThrow().id())).containsKey("scenario.json");
            assertThat(queue(store)).isGreaterThan(done.id());
        }
    }

    @Test
    void opensVersionTwo() throws IOException {
        restore(2);
        try (Store store = open(0)) {
            Store.StoredScenario latest = store.scenarios(Optional.empty(), 1).get(0);
            assertThat(latest.version()).isEqualTo(2);
            assertThat(latest.parent()).hasValue(latest.network());
            assertThat(latest.description()).contains("changes", "notes");
            assertThat(store.people().list())
                    .extracting(person -> person.revoked().isPresent())
                    .containsExactly(true, false);
            assertThat(store.jobsOf(latest.id())).isEmpty();
            assertThat(store.bin().restore(store.bin().list().get(0).id())).isTrue();
            assertThat(store.result(store.jobsOf(latest.id()).get(0).id(), "design.json"))
                    .isPresent();

            store.bin()
                    .purge(store.bin()
                            .add(List.of(latest.id()), List.of(), "{}")
                            .id());
            assertThat(store.addVersion(latest.network(), "{}", new byte[1]).map(Store.StoredScenario::version))
                    .as("the number after one that was deleted for good")
                    .hasValue(3);
        }
    }

    @Test
    void theStepFromVersionTwoKeepsEveryRowAndCountsVersionsInTheBin() throws IOException, SQLException {
        restore(2);
        try (Database database = new Database(folder.resolve(SqliteStorage.FILE), () -> 0)) {
            database.script("UPDATE scenario SET deletion = (SELECT id FROM deletion) WHERE version = 2");
        }
        Map<String, List<List<String>>> before = rows();
        assertThat(before).containsOnlyKeys("scenario", "job", "file", "deletion", "person");
        assertThat(before.values()).noneMatch(List::isEmpty);

        open(0).close();
        String network = before.get("scenario").get(0).get(0);
        assertThat(rows()).containsAllEntriesOf(before).containsEntry("network", List.of(List.of(network, "2")));
    }

    /** Its one network had three versions, and the third was deleted for good. */
    @Test
    void opensVersionThree() throws IOException, SQLException {
        restore(3);
        try (Store store = open(0)) {
            List<Store.StoredScenario> versions = store.scenarios(Optional.empty(), 9);
            assertThat(versions).extracting(Store.StoredScenario::version).containsExactly(2, 1);
            assertThat(store.scenarioDocument(versions.get(0).id()).orElseThrow())
                    .asString(StandardCharsets.UTF_8)
                    .contains("four-node");
            Store.StoredScenario next =
                    store.addVersion(versions.get(0).id(), "{}", new byte[1]).orElseThrow();
            assertThat(next.version()).isEqualTo(4);

            List<String> all =
                    List.of(next.id(), versions.get(0).id(), versions.get(1).id());
            store.bin().purge(store.bin().add(all, List.of(), "{}").id());
        }
        assertThat(rows().get("network"))
                .as("what is left of a network that was deleted for good")
                .isEmpty();
    }

    @Test
    void aFullStoreTakesRoomFromTheOldestDeletionsOnlyIfThatHelps() {
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);
        try (Store store = open(340_000)) {
            List<String> deletions = Stream.generate(() -> store.bin()
                            .add(List.of(store.addScenario("{}", noise).id()), List.of(), "{}")
                            .id())
                    .limit(2)
                    .toList();
            Map<String, byte[]> tooMuch = Map.of("1", noise, "2", noise, "3", noise, "4", noise);
            String job = queue(store);
            assertThatThrownBy(() -> store.finish(job, State.DONE, "{}", tooMuch))
                    .isInstanceOf(StoreFullException.class);
            assertThat(store.bin().list()).hasSize(2);

            store.addScenario("{}", noise);
            assertThat(store.bin().list()).extracting(Bin.Deletion::id).containsExactly(deletions.get(1));
        }
    }

    @Test
    void aMigrationIsAllOrNothingAndALaterVersionIsRefused() throws IOException, SQLException {
        String job;
        try (Store store = open(0)) {
            job = queue(store);
        }
        assertThatThrownBy(() -> migrate("DELETE FROM job", "nonsense")).hasMessageContaining("syntax");
        try (Store store = open(0)) {
            assertThat(store.job(job)).isPresent();
        }
        migrate("ALTER TABLE job ADD COLUMN owner TEXT");
        assertThatThrownBy(() -> open(0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("A later Trunkline");
    }

    @Test
    void aFullStoreChangesNothingAndCanBeTidied() {
        byte[] noise = new byte[150_000];
        new Random(1).nextBytes(noise);
        try (Store store = open(256_000)) {
            String first = queue(store);
            String second = queue(store);
            store.finish(first, State.DONE, "{}", Map.of("big", noise));
            assertThatThrownBy(() -> store.finish(second, State.DONE, "{}", Map.of("small", new byte[1], "big", noise)))
                    .isInstanceOf(StoreFullException.class);
            assertThat(store.results(second)).isEmpty();
            assertThat(store.start(second)).containsKey("design.json");
            assertThat(store.result(first, "big")).hasValue(noise);
            store.deleteJob(first);
            assertThat(store.finish(second, State.DONE, "{}", Map.of("big", noise)))
                    .isTrue();
        }
    }

    @Test
    void aCrashSendsAJobToTheBackAndAJobEndsOnce() {
        try (Store store = open(0)) {
            String first = queue(store);
            String second = queue(store);
            store.start(first);
            store.requeue(first, false);
            assertThat(store.next().map(Job::id)).hasValue(first);
            store.start(first);
            store.requeue(first, true);
            assertThat(store.next().map(Job::id)).hasValue(second);
            assertThat(store.job(first).map(Job::crashes)).hasValue(1);
            assertThat(store.finish(second, State.CANCELLED, "{}", Map.of())).isTrue();
            assertThat(store.finish(second, State.DONE, "{}", FILES)).isFalse();
            assertThat(store.results(second)).isEmpty();
        }
    }

    @Test
    void refusesAFolderInUseAndAFileThatIsNoDatabase() throws IOException {
        try (Store store = open(0)) {
            assertThatThrownBy(() -> open(0)).hasMessageContaining("Another server");
            assertThat(store.size()).isPositive();
        }
        Files.writeString(folder.resolve(SqliteStorage.FILE), "x".repeat(5000));
        assertThatThrownBy(() -> open(0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("restore a backup");
    }

    @Test
    void takesAnyFolderName() throws IOException {
        Path odd = Files.createDirectory(folder.resolve("a b?mode=ro#100%"));
        new SqliteStorage().open(odd, () -> 0).close();
        assertThat(odd.resolve(SqliteStorage.FILE)).isNotEmptyFile();
    }
}
