package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.itests.sip.KamailioTrial;

/** {@code export}, and its files in real proxies. */
class ExportIT {
    private static final Path SCENARIO = Trunkline.example("four-switch.json");
    private static final Path DESIGN = Trunkline.ROOT.resolve("itests/src/test/resources/sip/four-switch.design.json");
    private static final int MOST_SLOWING = 4;

    @TempDir
    Path folder;

    private static void requireProxies() {
        Shared.require(
                Stream.of("/usr/sbin/kamailio", "/usr/bin/sipp").map(Path::of).allMatch(Files::isExecutable),
                "Debian's kamailio and sip-tester");
    }

    /**
     * So short a run can only show a gross error in blocking. The audit of each call is what makes it sharp. A trial that fails
     * after the machine has stalled is run again at half the rate of calls, and the last must pass.
     */
    @Test
    void theProxiesKeepToThePlanBeforeAndAfterACut() throws IOException, InterruptedException {
        requireProxies();
        Path scenario = onOwnAddresses();

        for (int slowing = 1; ; slowing *= 2) {
            Path out = folder.resolve("trial-" + slowing);
            KamailioTrial.Result result = new KamailioTrial(
                            Trunkline.ROOT,
                            out,
                            new KamailioTrial.Settings(scenario, DESIGN, "AD", 4 * slowing, 0.7 * slowing, 1e-7, 1))
                    .run();

            assertThat(result.breaches()).isEmpty();
            try {
                assertFaultless(result, out);
                return;
            } catch (AssertionError fault) {
                if (result.keptUp() || slowing == MOST_SLOWING) {
                    throw fault;
                }
            }
        }
    }

    /** Kamailio shares a port without complaint, so two builds on one machine would take each other's calls. */
    private Path onOwnAddresses() throws IOException {
        long process = ProcessHandle.current().pid();
        String subnet = "127." + (1 + process / 256 % 254) + "." + process % 256 + ".";
        return Files.writeString(
                folder.resolve("scenario.json"), Files.readString(SCENARIO).replace("127.0.51.", subnet));
    }

    private static void assertFaultless(KamailioTrial.Result result, Path out) {
        assertThat(result.faults())
                .as("%s%nThe machine kept up: %s", String.join("\n", result.lines()), result.keptUp())
                .isEmpty();
        assertThat(result.overflowCalls()).isPositive();
        assertThat(result.fullTrunks()).isPositive();
        assertThat(out.resolve("Dortmund.log"))
                .content()
                .contains("trunk 5 is down", "method=BYE", "code=503;reason=No Circuit Available")
                .doesNotContain("ERROR", "CRITICAL", "invalid unref");
    }

    @Test
    void namesStayDataInFilesThatKamailioAccepts() throws IOException {
        requireProxies();
        String name = "\"../Köln \\\"$x\\\" */ #!define Y =1\"";
        Path scenario = Files.writeString(
                folder.resolve("scenario.json"),
                Files.readString(SCENARIO).replace("\"Cologne\"", name).replace("\"four-switch\"", name));
        Path design = Files.writeString(
                folder.resolve("design.json"),
                Files.readString(DESIGN)
                        .replace("\"Cologne\"", name)
                        .replace("\"four-switch\"", name)
                        .replace("\"fixed\"", "\"sticky\""));

        InProcess.run("export", scenario, design, "--format", "kamailio", "--out", folder)
                .expect(0);

        Path file = folder.resolve("_Koln_x_define_Y_1.cfg");
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.contains("Köln"))
                .isNotEmpty()
                .allMatch(line -> line.matches("\\s*# [^#$\"]*"));
        Trunkline.finish(new ProcessBuilder(
                        "/usr/sbin/kamailio", "-c", "-E", "-Y", folder.toString(), "-f", file.toString()))
                .expect(0);
    }

    @Test
    void theNeutralPlanHasEachSwitchsChoicesByTimeOfDay() throws IOException {
        Trunkline.run("export", SCENARIO, DESIGN, "--out", folder).expect(0);

        assertThat(Files.readAllLines(folder.resolve("switch-routes.csv")))
                .containsSequence(
                        "Cologne,Amsterdam,07:00,18:00,none,1,direct,Amsterdam,18,1",
                        "Cologne,Amsterdam,07:00,18:00,none,2,alternate,Dortmund,20,2",
                        "Cologne,Amsterdam,07:00,18:00,none,3,alternate,Brussels,17,2")
                .contains("Cologne,Amsterdam,18:00,24:00,none,2,alternate,Brussels,17,2");
        assertThat(Files.readAllLines(folder.resolve("switch-limits.csv"))).contains("Amsterdam,Dortmund,1,7,3,AD");
    }

    @Test
    void aTableDesignIsRefusedWithTheRemedy() throws IOException {
        ObjectNode table = ((ObjectNode) Trunkline.json(DESIGN)).remove(List.of("routing", "routes"));
        Path design = Files.writeString(folder.resolve("design.json"), table.toString());

        assertThat(InProcess.run("export", SCENARIO, design, "--out", folder.resolve("out"))
                        .expect(2)
                        .err())
                .contains("\"table\"", "--routing fixed");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
