package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trunkline.api.BadInputException;
import org.trunkline.traffic.internal.SimulatedRecords.Format;

/** Calls that overflow, fork, ring unanswered and are transferred give back what each trunk did. Give -Dseeds=200 for a closer look. */
class TrunkPropertyTest {
    private static final int CALLS = 300;

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void eachTrunksTimeHeldRefusalsAndPeakAreExact(Format format) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 4); seed++) {
            // Kamailio's transactions have no time of seizure, and a warning says so.
            SimulatedLegs simulated = new SimulatedLegs(seed, CALLS, format != Format.KAMAILIO);
            List<String> rows = new ArrayList<>(simulated.rows(format));
            if (seed % 2 == 1) {
                Collections.shuffle(rows, new Random(seed));
            }
            Path file = Records.write(folder.resolve("records"), SimulatedLegs.header(format) + String.join("", rows));
            String columns = format == Format.FREESWITCH ? "columns=from-trunk=16,to-trunk=17" : "zone=UTC";
            for (String trunk : SimulatedLegs.TRUNKS) {
                assertThat(Records.figures(Records.measureAlone(file, "trunk=" + trunk, columns)))
                        .as("%s with seed %d", trunk, seed)
                        .isEqualTo(simulated.truth(trunk));
            }
            assertThat(simulated.truth("first")).doesNotContain(" 0 refused");
        }
    }

    @Test
    void recordsThatNameNoTrunkAreRefused() {
        Path file = Records.write(
                folder.resolve("records"), String.join("", new SimulatedLegs(1, CALLS, true).rows(Format.FREESWITCH)));

        assertThatThrownBy(() -> Records.measureAlone(file, "trunk=first"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("No row names a trunk that matches \"first\"");
    }
}
