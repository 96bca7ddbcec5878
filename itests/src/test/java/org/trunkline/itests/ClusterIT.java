package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Two members on the loopback address. {@code itests/benchmarks/cluster} measures their speed. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static final Path SCENARIO = Trunkline.example("four-node.json");
    private static final int PORTS_OF_A_MEMBER = 3;

    @TempDir
    static Path folder;

    private static final List<Process> MEMBERS = new ArrayList<>();
    private static int firstPort;
    private static Path design;

    @BeforeAll
    static void start() throws IOException {
        firstPort = new Random()
                .ints(100, 20_000, 30_000)
                .filter(port ->
                        IntStream.range(port, port + 3 * PORTS_OF_A_MEMBER).allMatch(ClusterIT::isFree))
                .findFirst()
                .orElseThrow();
        makeSite("ours");
        for (int member = 0; member < 2; member++) {
            Process process = command("ours", "worker", "--listen", address(member), "--threads", 1)
                    .redirectErrorStream(true)
                    .redirectOutput(log(member).toFile())
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
            MEMBERS.add(process);
        }
        InProcess.run("design", SCENARIO, "--method", "assured", "--failures", "AB", "--out", folder.resolve("local"))
                .expect(0);
        design = folder.resolve("local/design.json");
        ServerProcess.awaitText(log(0), "has 2 members");
        ServerProcess.awaitText(log(1), "has 2 members");
    }

    @AfterAll
    static void stop() {
        MEMBERS.forEach(member -> member.destroyForcibly().onExit().join());
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }

    private static String address(int member) {
        return "127.0.0.1:" + (firstPort + PORTS_OF_A_MEMBER * member);
    }

    private static Path log(int member) {
        return folder.resolve("member-" + member + ".txt");
    }

    /** With a certificate of its own. */
    private static void makeSite(String site) throws IOException {
        Path key = folder.resolve(site + ".p12");
        Trunkline.run("certificates", "--out", key).expect(0);
        Files.write(
                Files.createDirectories(folder.resolve(site + "/etc")).resolve("org.trunkline.cluster.cfg"),
                List.of("members = " + address(0) + "," + address(1), "keyStore = " + key));
    }

    private static ProcessBuilder command(String site, Object... args) throws IOException {
        return ServerProcess.command(folder.resolve(site), args);
    }

    @Test
    @Order(1)
    void bothMembersShareInTheVerySameAssuredDesign() throws IOException {
        Trunkline.Result result = Trunkline.finish(command(
                        "ours",
                        "design",
                        SCENARIO,
                        "--method",
                        "assured",
                        "--failures",
                        "AB",
                        "--out",
                        folder.resolve("spread"),
                        "--verbose"))
                .expect(0);

        assertThat(result.err()).contains(address(0) + " answered", address(1) + " answered");
        assertThat(folder.resolve("spread/design.json")).hasSameBinaryContentAs(design);
    }

    @Test
    @Order(2)
    void nobodyGetsInWithoutTheCertificate() throws IOException, GeneralSecurityException {
        makeSite("foreign");
        assertThat(Trunkline.finish(command("foreign", "worker", "--listen", address(2)))
                        .expect(2)
                        .err())
                .contains("certificate is refused", address(0));

        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(folder.resolve("ours.p12").toFile(), "trunkline".toCharArray()));
        SSLContext withoutKey = SSLContext.getInstance("TLS");
        withoutKey.init(null, trust.getTrustManagers(), null);
        for (int port = firstPort; port < firstPort + PORTS_OF_A_MEMBER; port++) {
            assertThat(isShutOut(withoutKey, port)).as("port %d", port).isTrue();
        }
    }

    private static boolean isShutOut(SSLContext tls, int port) throws IOException {
        Socket socket = tls.getSocketFactory().createSocket(InetAddress.getLoopbackAddress(), port);
        try (socket) {
            // Less than the time after which a member drops a connection that says nothing.
            socket.setSoTimeout(8000);
            return socket.getInputStream().read() < 0;
        } catch (SocketTimeoutException stillConnected) {
            return false;
        } catch (IOException refused) {
            return true;
        }
    }

    @Test
    @Order(3)
    void aMemberWithOtherPluginsGetsNoWorkAndIsToldWhy() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("newer"));
        Files.write(
                plugins.resolve("routing.jar"),
                PluginJar.shipped("trunkline-call-routing").version(2).bytes());

        Trunkline.Result result = Trunkline.finish(command(
                        "ours",
                        "simulate",
                        SCENARIO,
                        design,
                        "--out",
                        folder.resolve("apart"),
                        "--plugins",
                        plugins,
                        "--verbose"))
                .expect(0);

        assertThat(result.err())
                .contains(address(0) + " gets no work", "this machine simulates")
                .doesNotContain(" answered ");
        ServerProcess.awaitText(log(0), "it lacks the call routing");
    }

    @Test
    @Order(4)
    void killingAMemberMidwayChangesNoResult() throws IOException {
        Path progress = folder.resolve("progress.txt");
        Process spread = command(
                        "ours",
                        "simulate",
                        SCENARIO,
                        design,
                        "--replications",
                        200,
                        "--out",
                        folder.resolve("calls"),
                        "--verbose")
                .redirectErrorStream(true)
                .redirectOutput(progress.toFile())
                .start();
        try {
            ServerProcess.awaitText(progress, address(1) + " answered");
            MEMBERS.get(1).destroyForcibly();
            ServerProcess.await("the simulation ends", () -> !spread.isAlive());
        } finally {
            spread.destroyForcibly();
        }

        InProcess.run("simulate", SCENARIO, design, "--replications", 200, "--out", folder.resolve("local"))
                .expect(0);
        assertThat(Files.readString(progress)).contains("was lost, and is run again");
        assertThat(folder.resolve("calls/simulation.json"))
                .hasSameBinaryContentAs(folder.resolve("local/simulation.json"));
    }
}
