package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Repeated kills, which take minutes. {@code itests/benchmarks/kills} runs them. */
@EnabledIfSystemProperty(named = "kills", matches = "\\d+")
class ServerKillsIT {
    private static final int KILLS = Integer.getInteger("kills", 20);
    private static final int LONGEST_WAIT_MILLIS = Integer.getInteger("kills.millis", 3000);

    private static final String DONE = "trunkline_jobs{state=\"done\"}";

    @TempDir
    Path folder;

    @Test
    void killsAtRandomMomentsLoseNoJob() throws IOException {
        Random random = new Random(Long.getLong("kills.seed", 1994));
        List<String> acknowledged = new CopyOnWriteArrayList<>();
        ServerProcess.configure(folder, "queueLength = 20");
        String scenario = null;
        for (int kill = 0; kill < KILLS; kill++) {
            CompletableFuture<Void> client;
            try (ServerProcess server = new ServerProcess(folder)) {
                String id = scenario == null ? server.upload(Trunkline.example("four-node.json")) : scenario;
                scenario = id;
                client = CompletableFuture.runAsync(() -> submitUntilKilled(server, id, acknowledged));
                // Until a worker has started, a kill would only ever meet queued jobs.
                long done = server.metric(DONE);
                ServerProcess.await("a job is done", () -> server.metric(DONE) > done);
                // Chooses the moment, and waits for nothing.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(LONGEST_WAIT_MILLIS)));
            }
            client.join();
        }
        try (ServerProcess server = new ServerProcess(folder)) {
            List<JsonNode> jobs =
                    acknowledged.stream().map(id -> server.finish(id, "done")).toList();
            JsonNode undisturbed = server.finish(server.start("design", scenario, ""), "done");
            for (JsonNode job : jobs) {
                assertThat(job.get("files")).isEqualTo(undisturbed.get("files"));
                for (String name : job.get("files").findValuesAsText("name")) {
                    assertThat(server.get("jobs/" + job.get("id").asText() + "/files/" + name)
                                    .expect(200)
                                    .text())
                            .isEqualTo(
                                    server.get("jobs/" + undisturbed.get("id").asText() + "/files/" + name)
                                            .text());
                }
            }
            System.out.printf(
                    "%d kills: all %d acknowledged jobs are whole; %d of them were cut short and ran again.%n",
                    KILLS,
                    jobs.size(),
                    jobs.stream().filter(job -> job.get("crashes").asInt() > 0).count());
        }
    }

    private static void submitUntilKilled(ServerProcess server, String scenario, List<String> acknowledged) {
        try {
            ServerProcess.await("the server is killed", () -> {
                ServerProcess.Reply reply = server.submit("design", scenario, "");
                if (reply.status() != 429) {
                    acknowledged.add(reply.expect(202).id());
                }
                return false;
            });
        } catch (UncheckedIOException killed) {
            // A request that was cut off was not acknowledged.
        }
    }
}
