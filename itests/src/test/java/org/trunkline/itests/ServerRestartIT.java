package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What outlives the process. Each start takes seconds, so one server's life serves for a kill, a stop and a restore. */
class ServerRestartIT {
    @TempDir
    Path folder;

    @TempDir
    Path other;

    private String done;
    private String suspect;
    private String waiting;
    private String records;
    private String token;

    @Test
    void aKillAStopAndARestoreLoseNothing() throws IOException, GeneralSecurityException {
        ServerProcess.configure(folder, "workers = 1", "shortWorkers = 0", "mostCrashes = 2");
        Files.write(
                Files.createDirectories(folder.resolve("plugins")).resolve("hanger.jar"),
                PluginJar.fixture("hanger", 1).bytes());
        try (ServerProcess server = new ServerProcess(folder)) {
            takesJobs(server);
        }
        try (ServerProcess server = new ServerProcess(folder)) {
            goesOnAfterTheKill(server);
            Files.write(
                    Files.createDirectory(other.resolve("data")).resolve("trunkline.db"),
                    server.as(server.operator, "GET", "backup", "")
                            .expect(200)
                            .response()
                            .body());
            server.stop();
        }
        try (ServerProcess server = new ServerProcess(folder)) {
            assertThat(server.job(suspect).get("crashes").asInt())
                    .as("crashes, among which an orderly stop does not count")
                    .isOne();
        }
        SSLContext tls = configureTls();
        try (ServerProcess server = new ServerProcess(other)) {
            server.use(HttpClient.newBuilder().sslContext(tls).build());
            assertThat(server.link.getScheme()).isEqualTo("https");
            assertThat(server.result(done, "design.json").get("trunks").asInt()).isPositive();
            // It was running when the backup was taken, which looks like a second crash.
            assertThat(server.finish(suspect, "failed").get("error").asText()).contains("died 2 times");
        }
    }

    private void takesJobs(ServerProcess server) throws IOException {
        String scenario = server.upload(Trunkline.example("four-node.json"));
        token = server.as(server.operator, "POST", "tokens", "{'name': 'Ana'}")
                .json()
                .get("token")
                .asText();
        done = server.start("design", scenario, "");
        suspect = server.start("design", scenario, "'options': {'order': 'hanger'}");
        waiting = server.start("design", scenario, "");
        String encoded = Base64.getEncoder()
                .encodeToString(Files.readAllBytes(Trunkline.example("calls/records/sevilla.csv.gz")));
        records = server.start(
                "traffic",
                server.upload(Trunkline.example("calls/network.json")),
                "'options': {'records': [{'name': 'sevilla.csv.gz', 'base64': '" + encoded + "'}]}");
        server.awaitState(suspect, "running");
    }

    private void goesOnAfterTheKill(ServerProcess server) {
        JsonNode bystander = server.finish(waiting, "done");
        assertThat(bystander.get("crashes").asInt()).isZero();
        assertThat(bystander.get("files")).isEqualTo(server.job(done).get("files"));
        assertThat(server.result(waiting, "design.json")).isEqualTo(server.result(done, "design.json"));
        assertThat(server.finish(records, "failed").get("error").asText()).contains("never stores");
        server.as(token, "GET", "session", "").expect(200);
        server.awaitState(suspect, "running");
    }

    /** Returns what trusts the new key. */
    private SSLContext configureTls() throws IOException, GeneralSecurityException {
        Path keys = other.resolve("server.p12");
        Trunkline.finish(new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/keytool").toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        "changeit"))
                .expect(0);
        ServerProcess.configure(
                other,
                "workers = 1",
                "shortWorkers = 0",
                "mostCrashes = 2",
                "keyStore = " + keys,
                "keyStorePassword = changeit");
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(keys.toFile(), "changeit".toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return tls;
    }
}
