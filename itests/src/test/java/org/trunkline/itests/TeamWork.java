package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Versions, notes, the bin, personal tokens and verdicts. {@link ServerApiIT} runs these on its own server. */
abstract class TeamWork {
    private final ServerProcess server;

    TeamWork(ServerProcess server) {
        this.server = server;
    }

    private String fourNodes() throws IOException {
        return server.upload(Trunkline.example("four-node.json"));
    }

    private String finished(String kind, String scenario, String fields) {
        return server.finish(server.start(kind, scenario, fields), "done")
                .get("id")
                .asText();
    }

    @Test
    void savesAtTheSameTimeAllBecomeVersions() throws IOException {
        String first = fourNodes();
        String document = server.get("scenarios/" + first + "/document").text();
        List<CompletableFuture<JsonNode>> saves = IntStream.range(0, 4)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> {
                            server.call("POST", "scenarios/" + first + "/notes", "{'text': 'note " + n + "'}")
                                    .expect(200);
                            return server.call(
                                            "POST",
                                            "scenarios?parent=" + first,
                                            document.replace("\"port\": 300", "\"port\": 30" + (n + 1)))
                                    .expect(201)
                                    .json();
                        },
                        task -> new Thread(task).start()))
                .toList();

        assertThat(saves)
                .extracting(save -> save.join().get("changes").toString())
                .containsExactly(IntStream.rangeClosed(1, 4)
                        .mapToObj(n -> "[\"Changed the port price from 300 to 30" + n + ".\"]")
                        .toArray(String[]::new));
        JsonNode versions =
                server.get("scenarios/" + first + "/versions").json().get("items");
        assertThat(versions.findValuesAsText("version")).containsExactly("5", "4", "3", "2", "1");
        assertThat(versions.findValuesAsText("parent")).hasSize(4).containsOnly(first);
        assertThat(versions.at("/4/notes")).hasSize(4);
        server.call("POST", "scenarios?parent=none", document).expect(404);
    }

    @Test
    void aPersonIsNamedUntilTheTokenIsRevoked() throws IOException {
        JsonNode issued = server.as(server.operator, "POST", "tokens", "{'name': 'Zoë'}")
                .expect(201)
                .json();
        String token = issued.get("token").asText();
        server.as(server.operator, "POST", "tokens", "{'name': 'ZOË'}").expect(409);
        server.as(server.operator, "POST", "tokens", "{'name': 'operator'}").expect(422);
        server.as(token, "GET", "tokens", "").expect(403);
        assertThat(server.as(server.operator, "GET", "tokens", "").text())
                .contains("Zoë")
                .doesNotContain(token);

        String job = server.as(token, "POST", "jobs", "{'kind': 'check', 'scenario': '" + fourNodes() + "'}")
                .expect(202)
                .id();
        server.as(token, "PATCH", "jobs/" + job, "{'label': 'Winter plan'}").expect(200);
        assertThat(server.get("search?q=zoe+WINTER").json().get("jobs").findValuesAsText("id"))
                .containsExactly(job);
        Path log = server.folder.resolve("data/logs/server.log");
        ServerProcess.awaitText(log, "POST /api/v1/jobs by Zoë at 127.0.0.1: 202 /api/v1/jobs/" + job);

        try (InputStream events = server.stream(token, "events")) {
            server.as(server.operator, "DELETE", "tokens/" + issued.get("id").asText(), "")
                    .expect(204);
            server.call("PATCH", "jobs/" + job, "{'label': 'Secret'}").expect(200);
            assertThat(new String(events.readAllBytes(), StandardCharsets.UTF_8))
                    .doesNotContain("Secret");
        }
        server.as(token, "GET", "jobs", "").expect(401);
        assertThat(log).content(StandardCharsets.UTF_8).doesNotContain(token);
    }

    @Test
    void whatIsDeletedWaitsInTheBin() throws IOException {
        String scenario = fourNodes();
        String design = finished("design", scenario, "");
        String cut = finished("estimate", scenario, "'design': '" + design + "'");
        server.call("DELETE", "jobs/" + design + "?dependents=true", "").expect(204);
        assertThat(server.get("jobs/" + cut).expect(404).text()).contains("in the bin");
        server.submit("simulate", scenario, "'design': '" + design + "'").expect(422);
        server.call("DELETE", "scenarios/" + scenario, "").expect(204);
        String ofJobs =
                server.get("bin?holding=" + cut).json().at("/items/0/id").asText();
        String ofScenario =
                server.get("bin?holding=" + scenario).json().at("/items/0/id").asText();

        server.call("POST", "bin/" + ofJobs + "/restore", "").expect(409);
        server.call("POST", "bin/" + ofScenario + "/restore", "").expect(204);
        server.call("POST", "bin/" + ofJobs + "/restore", "").expect(204);
        assertThat(server.result(cut, "estimate.json").get("failures")).hasSize(4);

        server.call("DELETE", "scenarios/" + scenario + "?jobs=true", "").expect(204);
        String last =
                server.get("bin?holding=" + design).json().at("/items/0/id").asText();
        server.as(server.operator, "DELETE", "bin/" + last, "").expect(204);
        server.call("POST", "bin/" + last + "/restore", "").expect(404);
    }

    @Test
    void anEstimateAccountsForEveryCallAndTakesAnyName() throws IOException {
        String text = Files.readString(Trunkline.example("four-node.json")).replace("\"AB\"", "\"Washington, DC+1\"");
        String scenario = server.as(server.planner, "POST", "scenarios", text.getBytes(StandardCharsets.UTF_8))
                .expect(201)
                .id();
        String design = "'design': '" + finished("design", scenario, "") + "'";
        JsonNode failures = server.result(
                        finished(
                                "estimate",
                                scenario,
                                design + ", 'options': {'failures': 'Washington, DC+1,node:D+Washington, DC+1'}"),
                        "estimate.json")
                .get("failures");

        assertThat(failures.at("/1/links").toString()).isEqualTo("[\"CD\",\"DA\",\"Washington, DC+1\"]");
        assertThat(failures.at("/0/pairs").findValues("via")).isNotEmpty();
        assertThat(failures.at("/0/pairs"))
                .hasSize(3)
                .allSatisfy(pair -> assertThat(pair.get("transits").findValues("share").stream()
                                .mapToDouble(JsonNode::asDouble)
                                .sum())
                        .isCloseTo(
                                pair.get("overflow").asDouble()
                                        - pair.get("blocking").asDouble(),
                                within(0.001)));
    }

    @Test
    void onlySimulationsOfWhatWasPromisedChangeAVerdict() throws IOException {
        String scenario = fourNodes();
        String id = finished("design", scenario, "'options': {'method': 'direct-only', 'failures': 'CD'}");
        String simulation = "'design': '" + id + "', 'options': {'warm-up': '20m', 'before': 0, 'after': '30m', ";
        finished("simulate", scenario, simulation + "'failures': 'CD', 'overload': 2}");
        assertThat(server.get("jobs/" + id + "/verdict").json().get("label").asText())
                .isEqualTo("Met by Erlang B");

        String cut = finished("simulate", scenario, simulation + "'failures': 'AB'}");
        JsonNode verdict = server.get("jobs/" + id + "/verdict").json();
        assertThat(verdict.get("label").asText()).isEqualTo("Met only as planned");
        assertThat(verdict.get("tone").asText()).isEqualTo("open");
        assertThat(verdict.at("/caveats/0").asText()).contains("not made for", "failure of AB");
        server.get("jobs/" + cut + "/verdict").expect(409);
    }

    @Test
    void aVerdictAsksNoFibreForADeadSwitchAndPromisesNothingWithoutTraffic() throws IOException {
        String scenario = fourNodes();
        String options = "'options': {'method': 'direct-only', 'failures': 'nodes'}";
        JsonNode verdict = server.get("jobs/" + finished("design", scenario, options) + "/verdict")
                .json();
        assertThat(verdict.get("tone").asText()).isEqualTo("good");
        assertThat(verdict.get("notes").toString()).contains("at a failed node").doesNotContain("new fibre");

        JsonNode document = server.get("scenarios/" + scenario + "/document").json();
        document.withArrayProperty("demands").removeAll();
        String empty = server.call("POST", "scenarios", document.toString())
                .expect(201)
                .id();
        assertThat(server.get("jobs/" + finished("design", empty, options) + "/verdict")
                        .json()
                        .get("label")
                        .asText())
                .isEqualTo("No traffic");
    }
}
