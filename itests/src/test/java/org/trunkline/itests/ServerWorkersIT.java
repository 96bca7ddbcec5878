package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jobs in worker processes: what one may do to its own worker, and to no other job. */
class ServerWorkersIT {
    private static final String HANGS = "'options': {'order': 'hanger'}";

    @TempDir
    static Path folder;

    private static ServerProcess server;
    private static String scenario;
    private static String design;

    @BeforeAll
    static void start() throws IOException {
        ServerProcess.configure(folder, "workerMegabytes = 128", "workers = 1");
        Files.writeString(folder.resolve("etc/org.trunkline.host.cfg"), "callSeconds = 600");
        for (String id : List.of(
                "exiter",
                "reflective-exiter",
                "quitter",
                "halter",
                "hog",
                "looper",
                "stray",
                "crasher",
                "hanger",
                "turner")) {
            Files.write(
                    Files.createDirectories(folder.resolve("plugins")).resolve(id + ".jar"),
                    PluginJar.fixture(id, 1).bytes());
        }
        server = new ServerProcess(folder);
        scenario = server.upload(Trunkline.example("four-node.json"));
        design = server.start("design", scenario, "");
        server.finish(design, "done");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String order(String id) {
        return "'options': {'order': '" + id + "'}";
    }

    private static JsonNode health() {
        return server.get("/health").expect(200).json();
    }

    private static void cancel(String id) {
        server.call("POST", "jobs/" + id + "/cancel", "").expect(200);
    }

    @ParameterizedTest
    @CsvSource({
        "exiter, called System.exit(0)",
        "reflective-exiter, ended by a call to System.exit",
        "halter, exit code 0",
        "hog, 128 MB of memory",
        "crasher, crashed"
    })
    void anOrderThatEndsItsProcessFailsItsOwnJobAndIsNamed(String id, String how) {
        String guilty = server.start("design", scenario, order(id));
        String innocent = server.start("design", scenario, "");

        ServerProcess.await("it fails, while the server is up throughout", () -> {
            assertThat(health().get("status").asText()).isEqualTo("up");
            return server.job(guilty).get("state").asText().equals("failed");
        });
        JsonNode job = server.job(guilty);
        assertThat(job.get("error").asText()).contains(how, "failure order \"" + id + "\" (com.example." + id);
        assertThat(job.get("crashes").asInt()).isZero();
        assertThat(server.finish(innocent, "done").get("crashes").asInt()).isZero();
    }

    @Test
    void aPluginThatExitsAsItStartsOrInAFileFormatIsSetAsideUntilItIsReplaced() throws IOException {
        Path ring = Trunkline.example("four-node.yaml");
        server.drop("format.jar", PluginJar.fixture("quitting-format", 1).bytes());
        server.awaitPlugin("quitting-format", "1.0.0");

        assertThat(server.as(server.planner, "POST", "scenarios?name=ring.yaml", Files.readAllBytes(ring))
                        .expect(500)
                        .text())
                .contains("com.example.quitting-format 1.0.0 called System.exit(0)");
        String uploaded = server.upload(ring);
        ServerProcess.await(
                "both are listed as set aside",
                () -> Stream.of("quitter", "quitting-format")
                        .allMatch(id -> server.as(server.operator, "GET", "bundles", "")
                                .text()
                                .contains(id
                                        + " 1.0.0 called System.exit(0), which a plugin may not do. It is set aside")));
        server.finish(server.start("design", uploaded, ""), "done");

        server.drop("format.jar", PluginJar.fixture("mended", 2).bytes());
        server.awaitPlugin("mended", "2.0.0");
    }

    @Test
    void aLoopIsKilledWhetherOrNotItsJobEnds() {
        for (String id : List.of("looper", "stray")) {
            ServerProcess.await(
                    "both workers are idle",
                    () -> health().at("/workers/idle").asInt() == 2
                            && server.workers().size() == 2);
            List<ProcessHandle> before = server.workers();
            String job = server.start(
                    "design", scenario, id.equals("looper") ? order(id) + ", 'timeoutSeconds': 4" : order(id));

            JsonNode ended = server.finish(job, id.equals("looper") ? "failed" : "done");
            assertThat(ended.path("error").asText().contains("time limit of 4 s"))
                    .isEqualTo(id.equals("looper"));
            ServerProcess.await(
                    "its worker is gone",
                    () -> before.stream().filter(ServerProcess::isRunning).count() == 1);
        }
    }

    @Test
    void aShortJobPassesLongOnesWhichKnowTheirPlace() {
        List<String> jobs = IntStream.range(0, 3)
                .mapToObj(n -> server.start("design", scenario, HANGS))
                .toList();
        server.awaitState(jobs.get(0), "running");

        server.finish(
                server.start("simulate", scenario, "'design': '" + design + "', 'options': {'failures': 'AB'}"),
                "done");

        assertThat(jobs).extracting(id -> server.job(id).path("place").asInt()).containsExactly(0, 1, 2);
        assertThat(health().at("/queue/waiting").asInt()).isEqualTo(2);
        ServerProcess.await("one worker is busy", () -> server.metric("trunkline_workers{state=\"busy\"}") == 1);
        cancel(jobs.get(1));
        ServerProcess.await(
                "the last moves up", () -> server.job(jobs.get(2)).path("place").asInt() == 1);
        cancel(jobs.get(2));
        cancel(jobs.get(0));
    }

    @Test
    void anAssuredJobGoesOnFromItsLastCertifiedDesign() throws IOException {
        server.set("{'shortWorkers': 0}");
        String job = server.start(
                "design", server.upload(Trunkline.example("four-switch.json")), "'options': {'method': 'assured'}");
        ServerProcess.awaitText(folder.resolve("data/logs/server.log"), "has a checkpoint");
        server.workers().forEach(ProcessHandle::destroyForcibly);

        assertThat(server.finish(job, "done").get("warnings").toString()).contains("went on from");
        assertThat(server.result(job, "design.json")
                        .at("/provenance/options/resume")
                        .asText())
                .contains("trunks");
        server.set("{'shortWorkers': null}");
    }

    @Test
    void healthIsDownAndJobsWaitWhileWorkersCannotStart() {
        server.set("{'workerMegabytes': 1}");
        ServerProcess.await("health is down", () -> server.get("/health").status() == 503);
        String job = server.start("design", scenario, "");
        assertThat(server.metric("trunkline_workers_failing")).isOne();

        server.set("{'workerMegabytes': 128}");
        server.finish(job, "done");
    }

    @Test
    void swapsSurviveAClearedTemporaryFolderAndABrokenJarLeavesItsPredecessor() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("tmp"))) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
        server.drop("rotation.jar", PluginJar.fixture("rotation", 2).bytes());
        server.awaitPlugin("rotation", "2.0.0");
        server.drop("rotation.jar", PluginJar.fixture("rotation", 3).half());
        ServerProcess.await(
                "it is refused",
                () -> server.as(server.operator, "GET", "bundles", "").text().contains("stays in use"));

        String job = server.start("design", scenario, order("rotation"));

        assertThat(server.finish(job, "done").get("plugins").findValuesAsText("version"))
                .contains("2.0.0");
    }

    @Test
    void aPluginsOwnOptionIsInBothFrontsAndInTheProvenance() throws IOException {
        assertThat(server.get("options").json().get("design").findValuesAsText("name"))
                .contains("steps");
        assertThat(server.get("options").json().get("simulate").findValuesAsText("name"))
                .doesNotContain("steps");
        assertThat(server.submit("design", scenario, "'options': {'steps': 10}")
                        .expect(422)
                        .text())
                .contains("from 0 to 9");
        String job = server.start("design", scenario, "'options': {'order': 'turner', 'steps': 2}");
        server.finish(job, "done");
        JsonNode made = server.result(job, "design.json");
        assertThat(made.at("/states/1/id").asText()).isEqualTo("CD");
        assertThat(made.at("/provenance/options/steps").asText()).isEqualTo("2");

        assertThat(Trunkline.finish(ServerProcess.command(folder, "design", "--help"))
                        .expect(0)
                        .out())
                .contains("--steps=N", "100% of ${HOME}");
        Path study = Files.writeString(folder.resolve("plan.study"), "order = turner\nsteps = 2\n");
        Trunkline.finish(ServerProcess.command(
                        folder,
                        "design",
                        Trunkline.example("four-node.json"),
                        "--study",
                        study,
                        "--out",
                        folder.resolve("out")))
                .expect(0);
        assertThat(Trunkline.json(folder.resolve("out/design.json"))).isEqualTo(made);
    }
}
