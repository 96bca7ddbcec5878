package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.itests.ServerProcess.Reply;

/** The API of one server, as scripts use it and misuse it. */
class ServerApiIT {
    private static final String HANGS = "'options': {'order': 'hanger'}";
    private static final String SHORT = "'replications': 2, 'warm-up': '10m', 'before': 0, 'after': '10m'";

    @TempDir
    static Path folder;

    private static ServerProcess server;
    private static String scenario;
    private static String design;

    @BeforeAll
    static void start() throws IOException {
        ServerProcess.configure(folder, ServerProcess.ONE_WORKER);
        server = new ServerProcess(folder);
        server.drop("hanger.jar", PluginJar.fixture("hanger", 1).bytes());
        scenario = server.upload(Trunkline.example("four-node.json"));
        design = server.start("design", scenario, "");
        server.finish(design, "done");
        server.awaitPlugin("hanger", "1.0.0");
    }

    @AfterAll
    static void stop() throws IOException {
        server.stop();
        assertThat(folder.resolve("errors.txt")).isEmptyFile();
        assertThat(Files.readString(folder.resolve("data/logs/server.log")))
                .contains("Job " + design + " is done", "Stopped")
                .doesNotContain(server.planner, server.operator, "ERROR");
    }

    @Nested
    class Team extends TeamWork {
        Team() {
            super(server);
        }
    }

    @Test
    void givesTheFilesOfTheCommandLine() throws IOException {
        InProcess.run(
                        "design",
                        Trunkline.example("four-node.json"),
                        "--module",
                        24,
                        "--failures",
                        "AB,CD",
                        "--over-hit-groups",
                        "--out",
                        folder.resolve("out"))
                .expect(0);
        String id = server.start(
                "design", scenario, "'options': {'module': 24, 'failures': ['AB', 'CD'], 'over-hit-groups': true}");
        assertThat(server.finish(id, "done").get("summary").toString())
                .contains("Method sequential")
                .doesNotContain(folder.toString());
        List<String> names = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                server.get("jobs/" + id + "/archive").response().body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
                assertThat(folder.resolve("out").resolve(entry.getName())).hasBinaryContent(zip.readAllBytes());
            }
        }
        assertThat(names)
                .containsExactlyInAnyOrder(folder.resolve("out").toFile().list());
        assertThat(server.get("jobs/" + id + "/files/report.html").header("Content-Security-Policy"))
                .startsWith("sandbox");
    }

    @Test
    void comparesUploadedCountersWithAJobsDesign() {
        String counters = "Group,Trunks,Peg Count,Overflow,Usage (CCS)\\nA-B,48,1200,290,1638";
        String id = server.start(
                "usage",
                scenario,
                "'design': '" + design
                        + "', 'options': {'compare-only': true, 'reports': [{'name': 'march.csv', 'text': '" + counters
                        + "'}]}");
        server.finish(id, "done");

        JsonNode usage = server.result(id, "usage.json");
        assertThat(usage.at("/groups/0/offered/value").asDouble()).isEqualTo(60);
        assertThat(usage.at("/designed/groups/0/expected/trunks").asInt()).isEqualTo(110);
        assertThat(usage.toString()).contains("march.csv").doesNotContain(folder.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"design", "simulate", "compare"})
    void takesEveryOptionOfTheCommandLine(String command) {
        List<String> flags = Pattern.compile("(?m)^ {6}--(?:\\[no-])?([a-z-]+)")
                .matcher(InProcess.run(command, "--help").expect(0).out())
                .results()
                .map(flag -> flag.group(1))
                .filter(name -> !Set.of("out", "plugins", "verbose").contains(name))
                .toList();
        assertThat(server.get("options").json().get(command).findValuesAsText("name"))
                .hasSizeGreaterThan(20)
                .containsExactlyInAnyOrderElementsOf(flags);
    }

    @Test
    void simulatesAndCompares() {
        String simulation = server.start(
                "simulate", scenario, "'design': '" + design + "', 'options': {'failures': 'AB', " + SHORT + "}");
        String comparison =
                server.start("compare", scenario, "'options': {'methods': ['cheapest', 'diverse'], " + SHORT + "}");
        server.finish(simulation, "done");
        assertThat(server.result(simulation, "simulation.json")
                        .get("cases")
                        .valueStream()
                        .map(each -> each.get("failure").asText()))
                .containsExactly("normal", "AB");
        assertThat(server.finish(comparison, "done").get("files").findValuesAsText("name"))
                .contains("comparison.json", "report.html");
    }

    @Test
    void buildsOnADesignGivenByIdOrUploaded() {
        String encoded = Base64.getEncoder()
                .encodeToString(server.get("jobs/" + design + "/files/design.json")
                        .response()
                        .body());
        for (String existing : List.of("'" + design + "'", "{'name': 'old.json', 'base64': '" + encoded + "'}")) {
            String id = server.start(
                    "design",
                    scenario,
                    "'options': {'existing': " + existing + ", 'study': {'text': 'growth = 20%\\nreplications = 5'}}");
            assertThat(server.finish(id, "done").get("options").get("growth").asText())
                    .isEqualTo("20%");
            assertThat(server.result(id, "design.json").at("/cost/added").asDouble())
                    .isPositive();
        }
    }

    @Test
    void letsNoRequestNameAFile() throws IOException {
        Path file = Files.write(
                folder.resolve("own.json"),
                server.get("jobs/" + design + "/files/design.json").response().body());
        for (String option : List.of(
                "'existing': '%s'",
                "'existing': {'name': '%s', 'text': '{}'}",
                "'existing': {'job': '" + design + "', 'file': '%s'}",
                "'study': '%s'",
                "'study': {'text': 'existing = %s'}",
                "'out': '%s'",
                "'plugins': '%s'",
                "'module': '1 --existing=%s'")) {
            server.submit("design", scenario, "'options': {" + option.formatted(file) + "}")
                    .expect(422);
        }
        server.submit("simulate", scenario, "'design': '" + file + "'").expect(422);
        server.call("POST", "scenarios?name=../own.json", "{}").expect(422);
        server.get("examples/README.md").expect(404);
        server.get("/planner.token").expect(404);
        server.as(server.operator, "PATCH", "settings/org.trunkline.server", "{'keyStore': '" + file + "'}")
                .expect(403);
    }

    @Test
    void explainsBadRequests() {
        assertThat(server.submit("design", scenario, "'options': {'modul': 24}")
                        .expect(422)
                        .text())
                .contains("Did you mean \\\"module\\\"?");
        assertThat(server.submit("design", scenario, "'options': {'diversity': 7}")
                        .expect(422)
                        .text())
                .contains("out of range");
        assertThat(server.submit("design", scenario, "'options': {'paths': 'many'}")
                        .expect(422)
                        .text())
                .contains("--paths", "many");
        server.submit("simulate", scenario, "").expect(422);
        server.submit("serve", scenario, "").expect(422);
        server.submit("design", "none", "").expect(422);
        assertThat(server.call("POST", "jobs", "{'kind': 'design'}").expect(422).text())
                .contains("names no scenario");
        assertThat(server.call("POST", "validation", "name: mine").expect(422).text())
                .contains("?name=");
        assertThat(server.call("POST", "validation?name=map.png", "\0PNG")
                        .expect(422)
                        .text())
                .contains(".xlsx", "GraphML");
        assertThat(server.as(
                                server.operator,
                                "PATCH",
                                "settings/org.trunkline.server",
                                "{'workers': 0, 'queueLength': 0}")
                        .expect(422)
                        .text())
                .contains("from 1 to 256", "1 or more");
        server.call("POST", "jobs", "{'kind':").expect(400);
        server.call("PUT", "jobs", "").expect(405);
        server.get("jobs?limit=0").expect(422);
        server.get("jobs/none").expect(404);
        String unsolvable = server.start("design", scenario, "'options': {'solver': 'cplex'}");
        assertThat(errorOf(server.follow(unsolvable))).contains("No solver \"cplex\"");
    }

    @Test
    void readsEveryFormatAndListsEveryFault() throws IOException {
        InProcess.run("convert", Trunkline.example("four-node.json"), "--out", folder.resolve("tables"))
                .expect(0);
        StringBuilder form = new StringBuilder();
        for (String name : folder.resolve("tables").toFile().list()) {
            form.append("--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"")
                    .append(name)
                    .append("\"\r\n\r\n")
                    .append(Files.readString(folder.resolve("tables").resolve(name)))
                    .append("\r\n");
        }
        Reply tables = server.send(
                server.request("POST", "validation", (form + "--cut--\r\n").getBytes(StandardCharsets.UTF_8))
                        .header("Authorization", "Bearer " + server.planner)
                        .header("Content-Type", "multipart/form-data; boundary=cut"));
        assertThat(tables.expect(200).json().get("links").asInt()).isEqualTo(4);

        String gml = "graph [ node [ id 0 label 'A' ] node [ id 1 label 'B' ] edge [ source 0 target 1 ] ]";
        assertThat(server.call("POST", "validation?name=map.gml&gravity=100", gml)
                        .expect(200)
                        .json()
                        .get("warnings")
                        .toString())
                .contains("unprotected");

        String faulty = Files.readString(Trunkline.example("four-node.json"))
                .replace("\"node\": \"C\"", "\"node\": \"X\"")
                .replace("0.01", "7");
        Reply refusal = server.call("POST", "scenarios?name=mine.json", faulty).expect(422);
        assertThat(refusal.json().get("faults").findValuesAsText("place"))
                .hasSize(2)
                .allMatch(place -> place.startsWith("mine.json:"));
        assertThat(refusal.json().at("/draft/links")).hasSize(4);
    }

    @Test
    void saysHowFilesWithFaultsWereRead() {
        assertAccountHas("\"span\"", "links.csv", "a,b,span\nA,B,25\n");
        assertAccountHas("span", "map.gml", "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 7 span 25 ] ]");
    }

    private static void assertAccountHas(String part, String name, String content) {
        JsonNode reading = server.call("POST", "readings?name=" + name, content)
                .expect(200)
                .json();
        assertThat(reading.get("faults")).isNotEmpty();
        assertThat(reading.get("account").findValuesAsText("part")).containsOnlyOnce(part);
        assertThat(reading.get("account").findValuesAsText("source")).allMatch(source -> source.startsWith(name));
    }

    @Test
    void pagesAndDeletes() throws IOException {
        String own = server.upload(Trunkline.example("four-node.json"));
        List<String> ids = IntStream.range(0, 3)
                .mapToObj(n -> server.start("design", own, "'options': {'method': 'cheapest'}"))
                .toList();
        JsonNode first = server.get("jobs?limit=2&scenario=" + own).json();
        JsonNode second = server.get("jobs?limit=2&scenario=" + own + "&before="
                        + first.get("next").asText())
                .json();
        assertThat(Stream.of(first, second)
                        .flatMap(page -> page.get("items").valueStream())
                        .map(job -> job.get("id").asText()))
                .containsExactly(ids.get(2), ids.get(1), ids.get(0));
        assertThat(second.has("next")).isFalse();
        server.call("DELETE", "jobs/" + ids.get(0), "").expect(204);
        server.get("jobs/" + ids.get(0)).expect(404);
        server.call("DELETE", "scenarios/" + own, "").expect(409);
        server.call("DELETE", "scenarios/" + own + "?jobs=true", "").expect(204);
        server.get("jobs/" + ids.get(1)).expect(404);
    }

    @Test
    void boundsTheQueueAndCancels() {
        server.set("{'queueLength': 1}");
        String running = server.start("design", scenario, HANGS);
        server.awaitState(running, "running");
        String waiting = server.start("design", scenario, "");
        assertThat(server.submit("design", scenario, "").expect(429).header("Retry-After"))
                .isNotEmpty();
        server.get("jobs/" + waiting + "/archive").expect(409);
        server.call("POST", "jobs/" + running + "/cancel", "").expect(200);
        server.finish(running, "cancelled");
        server.finish(waiting, "done");
        server.call("POST", "jobs/" + waiting + "/cancel", "").expect(409);
        server.call("POST", "jobs/" + waiting + "/cancel?unlessOver=true", "").expect(200);
        server.finish(waiting, "done");
        server.set("{'queueLength': null}");
    }

    @Test
    void reportsProgressAndStopsAJobAtItsTimeLimit() {
        String endless = "'design': '" + design + "', 'options': {'replications': 20000, 'threads': 1}";
        String watched = server.start("simulate", scenario, endless);
        ServerProcess.await("it shows progress", () -> server.job(watched).has("progress"));
        server.call("POST", "jobs/" + watched + "/cancel", "").expect(200);

        assertThat(errorOf(server.follow(server.start("simulate", scenario, endless + ", 'timeoutSeconds': 1"))))
                .contains("time limit of 1 s");
    }

    private static String errorOf(List<JsonNode> events) {
        return events.get(events.size() - 1).path("error").asText("");
    }

    @Test
    void survivesAFullStoreAndLimitsUploads() {
        server.set("{'storageMegabytes': 1, 'uploadMegabytes': 1}");
        server.as(server.planner, "POST", "scenarios", new byte[(1 << 20) + 1]).expect(413);
        String error = "";
        while (error.isEmpty()) {
            Reply reply = server.submit("design", scenario, "");
            error = reply.status() == 507 ? reply.text() : errorOf(server.follow(reply.id()));
        }
        assertThat(error).contains("disk is full");
        assertThat(server.result(design, "design.json").get("trunks").asInt()).isPositive();
        server.set("{'storageMegabytes': null, 'uploadMegabytes': null}");
        server.finish(server.start("design", scenario, ""), "done");
    }

    @Test
    void everyRouteButHealthNeedsItsToken() {
        JsonNode api = server.get("openapi.json").expect(200).json();
        assertThat(api.findValuesAsText("$ref"))
                .allMatch(reference -> api.at(reference.substring(1)).isObject());
        List<String> open = new ArrayList<>();
        List<String> operators = new ArrayList<>();
        api.get("paths")
                .forEachEntry((template, operations) -> operations.forEachEntry((verb, operation) -> {
                    String method = verb.toUpperCase(Locale.ROOT);
                    String path = template.substring(1).replaceAll("\\{\\w+}", design);
                    if (operation.has("security")) {
                        open.add(template);
                        return;
                    }
                    server.send(server.request(method, path, new byte[0])).expect(401);
                    server.as(server.planner + "0", method, path, "").expect(401);
                    if (operation.get("x-role").asText().equals("operator")) {
                        operators.add(template);
                        server.as(server.planner, method, path, "").expect(403);
                    }
                }));
        assertThat(open).containsExactly("/health");
        assertThat(operators)
                .containsOnly(
                        "/bundles",
                        "/bundles/{name}",
                        "/settings",
                        "/settings/{id}",
                        "/backup",
                        "/tokens",
                        "/tokens/{id}",
                        "/bin/{id}");
        server.send(server.request("GET", "/health", new byte[0])).expect(200);
        for (String path : List.of("/", "/app.js", "/views/map.js", "/metrics", "/signin?token=wrong", "/nothing")) {
            server.send(server.request("GET", path, new byte[0])).expect(401);
        }
    }

    @Test
    void refusesOtherOriginsAndHosts() throws IOException {
        String cookie =
                server.send(HttpRequest.newBuilder(server.link)).expect(303).header("Set-Cookie");
        assertThat(cookie).contains("HttpOnly", "SameSite");
        Supplier<HttpRequest.Builder> signedIn =
                () -> server.request("GET", "jobs", new byte[0]).header("Cookie", cookie.split(";", -1)[0]);
        server.send(signedIn.get().header("Origin", "http://" + server.link.getAuthority()))
                .expect(200);
        for (String origin : List.of("http://elsewhere.example", "http://127.0.0.1:1", "null")) {
            server.send(signedIn.get().header("Origin", origin)).expect(403);
        }
        server.send(signedIn.get().header("Sec-Fetch-Site", "same-site")).expect(403);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.link.getPort())) {
            socket.getOutputStream()
                    .write(("GET /api/v1/jobs HTTP/1.0\r\nHost: elsewhere.example\r\nAuthorization: Bearer "
                                    + server.planner + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains(" 403 ", "hostNames");
        }
    }

    @Test
    void installsBundlesOnlyIfTheMachineAllowsIt() throws IOException {
        byte[] jar = PluginJar.fixture("rotation", 3).bytes();
        server.as(server.operator, "PUT", "bundles/rotation.jar", jar).expect(403);
        server.as(server.operator, "PATCH", "settings/org.trunkline.server", "{'allowInstall': true}")
                .expect(403);
        ServerProcess.configure(folder, ServerProcess.ONE_WORKER, "allowInstall = true");
        ServerProcess.await(
                "installing is allowed",
                () -> server.as(server.operator, "GET", "bundles", "")
                        .json()
                        .get("allowInstall")
                        .asBoolean());
        server.as(server.planner, "PUT", "bundles/rotation.jar", jar).expect(403);
        assertThat(server.as(server.operator, "PUT", "bundles/rotation.jar", jar)
                        .expect(200)
                        .json()
                        .get("state")
                        .asText())
                .isEqualTo("active");
        server.finish(server.start("design", scenario, "'options': {'order': 'rotation'}"), "done");
        server.as(server.operator, "DELETE", "bundles/rotation.jar", "").expect(204);
        assertThat(server.get("plugins").text()).doesNotContain("rotation");
    }

    @Test
    void otherCommandsNeverStartJetty() throws IOException {
        for (String command : List.of("--help", "plugins", "settings")) {
            ProcessBuilder traced = ServerProcess.command(folder, command);
            traced.environment().merge("TRUNKLINE_OPTS", " -Xlog:class+load", String::concat);
            Trunkline.Result result = Trunkline.finish(traced).expect(0);
            assertThat(result.out())
                    .contains("org.trunkline.cli.internal.Dispatcher")
                    .doesNotContain("org.eclipse.jetty");
            assertThat(result.err()).isEmpty();
            assertThat(result.out().contains("allowInstall")).isEqualTo(command.equals("settings"));
        }
    }

    @Test
    void keepsItsFolderToItself() throws IOException {
        for (String token : List.of("planner.token", "operator.token")) {
            assertThat(Files.getPosixFilePermissions(folder.resolve("data").resolve(token)))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
        assertThat(server.link.getHost()).isEqualTo("127.0.0.1");
        ProcessBuilder second = ServerProcess.command(folder, "serve", "--data", folder.resolve("data"), "--port", 0);
        assertThat(Trunkline.finish(second).expect(2).err()).contains("Another server");
    }
}
