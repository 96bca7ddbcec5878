package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The packaged server on a free port of the loopback address, with a site and a data folder of its own. */
final class ServerProcess implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(3);

    /** Settings for a test that needs no more: each further worker costs seconds to start. */
    static final String ONE_WORKER = "workers = 1\nshortWorkers = 0";

    private static final Duration LONGEST_LIFE = Duration.ofMinutes(20);
    private static final Duration POLL = Duration.ofMillis(25);

    final Path folder;
    final Process process;
    final URI link;
    final String planner;
    final String operator;
    private HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** A response. */
    record Reply(HttpResponse<byte[]> response) {
        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        JsonNode json() {
            return parse(text());
        }

        /** Every refusal must be a problem document. */
        Reply expect(int status) {
            assertThat(status()).as("%s gave %s", response.request(), text()).isEqualTo(status);
            if (status >= 400) {
                assertThat(header("Content-Type")).isEqualTo("application/problem+json");
                assertThat(json().path("status").asInt()).isEqualTo(status);
            }
            return this;
        }

        String id() {
            return json().get("id").asText();
        }
    }

    /** Returns once the server says that it is ready. */
    ServerProcess(Path folder) throws IOException {
        this(folder, Map.of());
    }

    ServerProcess(Path folder, Map<String, String> environment) throws IOException {
        this.folder = folder;
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder serve = command(folder, "serve", "--data", folder.resolve("data"), "--port", 0);
        serve.environment().putAll(environment);
        process = serve.redirectError(errors.toFile()).start();
        CompletableFuture.delayedExecutor(LONGEST_LIFE.toSeconds(), TimeUnit.SECONDS)
                .execute(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        BufferedReader out = process.inputReader(StandardCharsets.UTF_8);
        String line = out.readLine();
        assertThat(line)
                .as("the first line of a server that complained: %s", Files.readString(errors))
                .contains("/signin?token=");
        link = URI.create(line.substring(line.lastIndexOf(' ') + 1));
        planner = Files.readString(folder.resolve("data/planner.token")).strip();
        operator = Files.readString(folder.resolve("data/operator.token")).strip();
    }

    /** A command with the folder's site. Its temporary files go there too, since a killed process leaves them. */
    static ProcessBuilder command(Path folder, Object... args) throws IOException {
        ProcessBuilder command = Trunkline.command(Trunkline.HOME, args);
        Files.createDirectories(folder.resolve("plugins"));
        command.environment().put("TRUNKLINE_SITE", folder.toString());
        command.environment()
                .merge(
                        "TRUNKLINE_OPTS",
                        " -Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                        String::concat);
        return command;
    }

    static void configure(Path folder, String... lines) throws IOException {
        Files.write(Files.createDirectories(folder.resolve("etc")).resolve("org.trunkline.server.cfg"), List.of(lines));
    }

    static JsonNode parse(String json) {
        try {
            return Trunkline.JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime()).as("the time until %s", what).isLessThan(end);
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    static void awaitText(Path file, String text) {
        await(file + " says " + text, () -> {
            try {
                return Files.readString(file).contains(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    void use(HttpClient client) {
        http = client;
    }

    /** Without a token. */
    HttpRequest.Builder request(String method, String path, byte[] body) {
        return HttpRequest.newBuilder(link.resolve(path.startsWith("/") ? path : "/api/v1/" + path))
                .timeout(PATIENCE)
                .method(method, BodyPublishers.ofByteArray(body));
    }

    Reply send(HttpRequest.Builder request) {
        try {
            return new Reply(http.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    Reply as(String token, String method, String path, byte[] body) {
        return send(request(method, path, body).header("Authorization", "Bearer " + token));
    }

    /** Returns once the answer has begun. */
    InputStream stream(String token, String path) {
        HttpRequest request = request("GET", path, new byte[0])
                .header("Authorization", "Bearer " + token)
                .build();
        return http.sendAsync(request, BodyHandlers.ofInputStream()).join().body();
    }

    /** Single quotes in the JSON stand for double ones. */
    Reply as(String token, String method, String path, String json) {
        return as(token, method, path, json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    Reply call(String method, String path, String json) {
        return as(planner, method, path, json);
    }

    Reply get(String path) {
        return call("GET", path, "");
    }

    void set(String json) {
        as(operator, "PATCH", "settings/org.trunkline.server", json).expect(200);
    }

    String upload(Path file) throws IOException {
        return as(planner, "POST", "scenarios?name=" + file.getFileName(), Files.readAllBytes(file))
                .expect(201)
                .id();
    }

    Reply submit(String kind, String scenario, String moreFields) {
        return call(
                "POST",
                "jobs",
                "{'kind': '" + kind + "', 'scenario': '" + scenario + "'"
                        + (moreFields.isEmpty() ? "" : ", " + moreFields) + "}");
    }

    String start(String kind, String scenario, String moreFields) {
        return submit(kind, scenario, moreFields).expect(202).id();
    }

    JsonNode job(String id) {
        return get("jobs/" + id).expect(200).json();
    }

    void awaitState(String id, String state) {
        await("job " + id + " is " + state, () -> job(id).get("state").asText().equals(state));
    }

    /** The job's events, which end when it does. */
    List<JsonNode> follow(String id) {
        return get("jobs/" + id + "/events")
                .expect(200)
                .text()
                .lines()
                .filter(line -> line.startsWith("data: "))
                .map(line -> parse(line.substring(6)))
                .toList();
    }

    JsonNode finish(String id, String state) {
        List<JsonNode> events = follow(id);
        JsonNode job = events.get(events.size() - 1);
        assertThat(job.get("state").asText()).as("%s", job).isEqualTo(state);
        return job;
    }

    JsonNode result(String id, String name) {
        return get("jobs/" + id + "/files/" + name).expect(200).json();
    }

    /** Copies a jar into the plugins folder as a careful operator would. */
    void drop(String name, byte[] jar) throws IOException {
        Files.move(
                Files.write(folder.resolve("plugins/." + name), jar),
                folder.resolve("plugins/" + name),
                StandardCopyOption.ATOMIC_MOVE);
    }

    void awaitPlugin(String id, String version) {
        await(
                id + " " + version + " is active",
                () -> get("plugins")
                        .json()
                        .get("items")
                        .valueStream()
                        .anyMatch(plugin -> plugin.get("id").asText().equals(id)
                                && plugin.get("version").asText().equals(version)
                                && plugin.get("state").asText().equals("active")));
    }

    long metric(String name) {
        return get("/metrics")
                .expect(200)
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToLong(line -> Long.parseLong(line.substring(name.length() + 1)))
                .findFirst()
                .orElseThrow();
    }

    List<ProcessHandle> workers() {
        return process.children().toList();
    }

    /** As a service manager does, which signals the workers too. */
    void stop() {
        end(() -> {
            workers().forEach(ProcessHandle::destroy);
            process.destroy();
        });
    }

    /** With SIGKILL. */
    @Override
    public void close() {
        end(process::destroyForcibly);
    }

    private void end(Runnable signal) {
        List<ProcessHandle> workers = workers();
        signal.run();
        process.onExit().join();
        await("no worker outlives the server", () -> workers.stream().noneMatch(ServerProcess::isRunning));
    }

    /** One that has ended keeps its id until something reaps it, but loses its command. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
