package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.itests.fuzz.Fuzzer;

/** A few seconds of {@code itests/benchmarks/fuzz}: a fixed number of inputs, so the same ones on any machine. */
class FuzzIT {
    private static final List<String> TARGETS = List.of("workbooks", "records", "units", "dates", "gml", "sndlib");

    @Test
    void damagedFilesEndInAResultOrAFault(@TempDir Path folder) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Trunkline.HOME.resolve("lib/trunkline.jar")
                        + File.pathSeparator
                        + Trunkline.ROOT.resolve("itests/target/test-classes"),
                Fuzzer.class.getName(),
                Trunkline.ROOT.toString(),
                folder.toString(),
                "1",
                "600",
                "50"));
        command.addAll(TARGETS);
        // Inputs that were all refused would show only that the seeds are out of date.
        assertThat(Trunkline.finish(new ProcessBuilder(command)).expect(0).out().lines())
                .hasSameSizeAs(TARGETS)
                .allMatch(line -> line.matches("\\w+: 50 inputs, [1-9]\\d* results, \\d+ refusals, 0 failures"));
    }
}
