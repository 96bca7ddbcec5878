package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.itests.sip.KamailioTrial;
import org.trunkline.itests.sip.Trial;

/** {@code export}, and its files in real proxies. */
class ExportIT {
    private static final Path SCENARIO = Trunkline.example("four-switch.json");
    private static final Path DESIGN = Trunkline.ROOT.resolve("itests/src/test/resources/sip/four-switch.design.json");
    private static final Path CARRIER = DESIGN.resolveSibling("carrier.json");
    private static final Path CARRIER_DESIGN = DESIGN.resolveSibling("carrier.design.json");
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
            Trial.Result result = new KamailioTrial(
                            Trunkline.ROOT,
                            out,
                            new Trial.Settings(scenario, DESIGN, "AD", 4 * slowing, 0.7 * slowing, 1e-7, 1))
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

    private static void assertFaultless(Trial.Result result, Path out) {
        assertThat(result.faults())
                .as("%s%nThe machine kept up: %s", String.join("\n", result.lines()), result.keptUp())
                .isEmpty();
        assertThat(result.overflowCalls()).isPositive();
        assertThat(result.fullTrunks()).isPositive();
        assertThat(out.resolve("Dortmund.log"))
                .content()
                .contains("trunk 5 is down", "method=BYE", "code=503;reason=No Circuit Available")
                .doesNotContain("ERROR", "invalid unref")
                // Kamailio's TCP process takes the end of the others, as all are stopped, for a fault.
                .doesNotContainPattern("CRITICAL(?!.*receive_fd)");
    }

    @Test
    void aRealPhoneCallsHoldsResumesAndHangsUp() {
        requireProxies();
        Shared.require(Files.isExecutable(Path.of("/usr/bin/baresip")), "Debian's baresip-core");
        assumeTrue(
                Trunkline.finish(new ProcessBuilder("unshare", "--map-root-user", "--net", "--pid", "--fork", "true"))
                                .exitCode()
                        == 0,
                "This machine gives no network namespace, in which alone baresip stays on loopback.");
        ProcessBuilder trial = new ProcessBuilder(
                Trunkline.ROOT.resolve("itests/benchmarks/baresip").toString());
        trial.environment().put("OUT", folder.toString());
        trial.environment()
                .put("TRUNKLINE", Trunkline.HOME.resolve("bin/trunkline").toString());

        assertThat(Trunkline.finish(trial).expect(0).out()).contains("Over udp: called", "Over tcp: called");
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
                        "Cologne,Amsterdam,07:00,18:00,none,1,direct,Amsterdam,18,1,",
                        "Cologne,Amsterdam,07:00,18:00,none,2,alternate,Dortmund,20,2,",
                        "Cologne,Amsterdam,07:00,18:00,none,3,alternate,Brussels,17,2,")
                .contains("Cologne,Amsterdam,18:00,24:00,none,2,alternate,Brussels,17,2,");
        assertThat(Files.readAllLines(folder.resolve("switch-limits.csv"))).contains("Amsterdam,Dortmund,1,7,3,AD,");
    }

    private List<String> table(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name + ".csv"));
    }

    @Test
    void theTablesOfAHierarchyHaveWholeRoutesSessionsAndClasses() throws IOException {
        InProcess.run("export", CARRIER, CARRIER_DESIGN, "--out", folder).expect(0);

        assertThat(table("switch-routes"))
                .contains(
                        "East,West,00:00,24:00,none,2,alternate,T2,3,1,East,ordinary,East > T2 > West,east-2 > west-2,",
                        "CarrierB,East,00:00,24:00,none,2,alternate,T2,6,0,World,ordinary,CarrierB > T2 > East,sip-b > east-2,",
                        "East,Help,00:00,24:00,none,1,first,T1,4,0,East,emergency,East > T1 > West,east-1 > west-1,")
                .noneMatch(row -> row.contains("unused"));
        assertThat(table("switch-limits"))
                .contains(
                        "East,T1,none,4,0,,east-1,leased,0,1,",
                        "T1,T2,none,3,0,,core,pooled,0,0,",
                        "T1,T2,1,2,0,XY,core,pooled,0,0,");
        assertThat(table("switch-paths")).contains("East,T1,1,4,,east-1,", "T1,T2,2,2,XZ > ZY,core,");
        assertThat(table("switch-prefixes")).contains("44,,World,,", "112,,,emergency,");
        assertThat(table("switch-sessions").get(1)).startsWith("T3,2,0,1,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "kamailio"})
    void aDesignThatMissesItsTargetsSaysSoInEachFile(String format) throws IOException {
        String warnings = InProcess.run("export", SCENARIO, DESIGN, "--format", format, "--out", folder)
                .expect(0)
                .err();

        assertThat(warnings).contains("misses its targets");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content().contains("misses its targets"));
        }
    }

    @Test
    void aDemandWithoutARouteIsAFault() throws IOException {
        ObjectNode design = (ObjectNode) Trunkline.json(CARRIER_DESIGN);
        design.withArrayProperty("routes").remove(4);
        Path file = Files.writeString(folder.resolve("design.json"), design.toString());

        assertThat(InProcess.run("export", CARRIER, file, "--out", folder.resolve("out"))
                        .expect(2)
                        .err())
                .contains("East - Help (emergency)", "no route");
    }

    @Test
    void onlyAChangeThatMattersDrawsAWarning() throws IOException {
        Path design = folder.resolve("design.json");
        InProcess.run("design", SCENARIO, "--method", "direct-only", "--out", folder)
                .expect(0);
        String text = Files.readString(SCENARIO);
        Path moved = Files.writeString(
                folder.resolve("moved.json"),
                text.replace("127.0.51.", "127.0.52.").replace("49201", "49202").replace("18:00", "19:00"));
        Path grown = Files.writeString(folder.resolve("grown.json"), text.replace("[22, 10]", "[44, 10]"));

        assertThat(InProcess.run("export", moved, design, "--out", folder)
                        .expect(0)
                        .err())
                .isEmpty();
        assertThat(table("switch-limits").get(0)).doesNotContain("warning");
        assertThat(InProcess.run("export", grown, design, "--out", folder)
                        .expect(0)
                        .err())
                .contains("The scenario has changed", "misses its targets", "Amsterdam - Brussels");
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
