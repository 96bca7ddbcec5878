package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many clients while a solver and an order are swapped. {@code itests/benchmarks/soak} runs it at full size. */
class ServerSoakIT {
    private static final int JOBS = Integer.getInteger("soak.jobs", 16);
    private static final int CLIENTS = Integer.getInteger("soak.clients", 4);
    private static final int SWAPS = Integer.getInteger("soak.swaps", 4);
    private static final Path SCENARIO = Trunkline.example(System.getProperty("soak.scenario", "four-node.json"));
    private static final String OPTIONS = "'options': {'solver': 'glop', 'order': 'rotation'}";
    private static final String HEAP = "jvm_heap_used_bytes";
    private static final String THREADS = "jvm_threads_current";
    private static final String CLASSES = "jvm_classes_currently_loaded";

    @TempDir
    Path folder;

    @Test
    void noJobIsLostOrMixedAndNothingPilesUp() throws Exception {
        ServerProcess.configure(folder, "shortWorkers = 0");
        try (ServerProcess server = new ServerProcess(folder)) {
            String scenario = server.upload(SCENARIO);
            swap(server, 1);
            // The level is taken once every class is loaded and Jetty has threads for all the clients.
            load(server, scenario, CLIENTS, 1, 2);
            Map<String, Long> before = level(server);
            List<String> jobs = load(server, scenario, JOBS, SWAPS, 3);
            Map<String, Long> after = level(server);

            assertThat(jobs).hasSize(JOBS).doesNotHaveDuplicates();
            List<JsonNode> designs =
                    jobs.stream().map(id -> server.result(id, "design.json")).toList();
            List<Integer> versions = designs.stream()
                    .map(ServerSoakIT::assertOneVersionOfEach)
                    .distinct()
                    .toList();
            assertThat(versions).hasSizeGreaterThan(SWAPS / 2);
            Map<JsonNode, JsonNode> distinct = new HashMap<>();
            designs.forEach(design ->
                    distinct.put(design.<ObjectNode>deepCopy().retain("groups", "trunks", "unrouted"), design));
            for (JsonNode design : distinct.values()) {
                InProcess.run("check", SCENARIO, Files.writeString(folder.resolve("design.json"), design.toString()))
                        .expect(0);
            }
            System.out.printf(
                    "%d jobs from %d clients over %d swaps: all valid, by %d versions.%nBefore: %s%nAfter:  %s%n",
                    JOBS, CLIENTS, SWAPS, versions.size(), before, after);
            assertThat(after.get(HEAP)).isLessThan(before.get(HEAP) + (8 << 20));
            assertThat(after.get(CLASSES)).isLessThan(before.get(CLASSES) + 200);
            // Jetty's pool grows to its peak load, and lets threads go only slowly.
            assertThat(after.get(THREADS)).isLessThanOrEqualTo(before.get(THREADS) + 12);
        }
    }

    /** Each swap waits for its share of the jobs and lets the next share in, so the two go on together to the end. */
    private static List<String> load(ServerProcess server, String scenario, int jobs, int swaps, int firstVersion)
            throws Exception {
        int share = Math.floorDiv(jobs + swaps - 1, swaps);
        Semaphore allowed = new Semaphore(CLIENTS);
        AtomicInteger done = new AtomicInteger();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Future<String>> results = IntStream.range(0, jobs)
                    .mapToObj(n -> clients.submit(() -> {
                        allowed.acquire();
                        try {
                            return server.finish(server.start("design", scenario, OPTIONS), "done")
                                    .get("id")
                                    .asText();
                        } finally {
                            done.incrementAndGet();
                        }
                    }))
                    .toList();
            for (int swap = 0; swap < swaps; swap++) {
                int due = Math.min(jobs, swap * share);
                ServerProcess.await("jobs are done", () -> done.get() >= due);
                allowed.release(share);
                swap(server, firstVersion + swap);
            }
            List<String> ids = new ArrayList<>();
            for (Future<String> result : results) {
                ids.add(result.get(ServerProcess.PATIENCE.toSeconds(), TimeUnit.SECONDS));
            }
            return ids;
        } finally {
            clients.shutdownNow();
        }
    }

    private static void swap(ServerProcess server, int version) throws IOException {
        server.drop(
                "solver.jar",
                PluginJar.shipped("trunkline-solver-glop").version(version).bytes());
        server.drop("order.jar", PluginJar.fixture("rotation", version).bytes());
        server.awaitPlugin("glop", version + ".0.0");
        server.awaitPlugin("rotation", version + ".0.0");
    }

    /** Returns the order's version, having checked that this is the one that chose the first failure. */
    private static int assertOneVersionOfEach(JsonNode design) {
        JsonNode plugins = design.at("/provenance/plugins");
        assertThat(plugins.valueStream().map(plugin -> plugin.get("kind") + " " + plugin.get("id")))
                .doesNotHaveDuplicates();
        assertThat(plugins.findValuesAsText("id")).contains("glop");
        int version = plugins.valueStream()
                .filter(plugin -> plugin.get("id").asText().equals("rotation"))
                .mapToInt(plugin ->
                        Integer.parseInt(plugin.get("version").asText().replace(".0.0", "")))
                .findFirst()
                .orElseThrow();
        JsonNode scenario = Trunkline.json(SCENARIO);
        List<String> failures = Stream.of("links", "riskGroups")
                .flatMap(part -> scenario.path(part).findValuesAsText("id").stream())
                .toList();
        assertThat(design.at("/states/1/id").asText()).isEqualTo(failures.get(version % failures.size()));
        return version;
    }

    private static Map<String, Long> level(ServerProcess server) {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin/jcmd");
        Trunkline.finish(new ProcessBuilder(jcmd.toString(), String.valueOf(server.process.pid()), "GC.run"))
                .expect(0);
        return Stream.of(HEAP, THREADS, CLASSES)
                .collect(Collectors.toMap(name -> name, server::metric, (first, second) -> first, LinkedHashMap::new));
    }
}
