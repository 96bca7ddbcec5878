package org.trunkline.itests;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A seed gives the figures that it gave in release 0.2.0, to the last digit. That release made the designs and the
 * simulations under {@code pinned}. {@link ReleasedPluginsIT} pins the steady-state simulator.
 */
class PinnedSimulationsIT {
    static final String OPTIONS = " --failures AB,node:C --seed 7 --replications 4"
            + " --warm-up 30m --before 30m --after 1h --statistics-interval 30m ";

    @TempDir
    Path out;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            table | five-switch | table | --periods day,evening
            table-retries | five-switch-retries | table | --periods day
            table-variation | five-switch-variation | table | --periods day
            fixed | five-switch | fixed | --periods day,evening
            fixed-retries | five-switch-retries | fixed | --periods evening
            fixed-both | five-switch-both | fixed | --periods day
            sticky | five-switch | sticky | --periods day,evening
            sticky-variation | five-switch-variation | sticky | --periods evening
            sticky-both | five-switch-both | sticky | --periods day
            repaired | five-switch | sequential | --periods day --overload 1.2 --settling 5m --repair-after 40m --table-size 1 --update-interval 60s --reservation 0.1
            direct-only | five-switch | sequential | --periods day --routing direct-only
            """)
    void aSeededSimulationGivesTheSameFigures(String name, String scenario, String design, String options) {
        String files = "simulate pinned/" + scenario + ".json pinned/" + design + ".design.json";
        InProcess.run(Released.command(files + OPTIONS + options, "--out", out)).expect(0);

        Released.assertKeepsSimulation(name, out);
    }
}
