package org.trunkline.sheets.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.model.Demand;
import org.trunkline.model.Scenario;

/** The growth of demands, as planners head and type it. */
class GrowthColumnTest {

    @TempDir
    Path parent;

    private static List<OptionalDouble> growth(Scenario scenario) {
        return scenario.demands().stream().map(Demand::growth).toList();
    }

    private TableFolder with(String heading, String first, String second) throws IOException {
        TableFolder tables = new TableFolder(parent);
        tables.put(
                "demands",
                "a;b;morning;%s/Paris;Lyon;12;%s/Paris;Nîmes;20;%s/Lyon;Nîmes;10;".formatted(heading, first, second));
        return tables;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            growth                | 15%  | -2.5%
            GROWTH                | 0.15 | -0.025
            Annual growth (%)     | 15   | -2,5
            CAGR                  | +15 % | -2,5 %
            Growth per year, in % | 15%  | -2.5
            growth factor         | 1.15 | 0.975
            """)
    void aYearlyRateIsReadInAnyUsualForm(String heading, String first, String second) throws IOException {
        TableFolder tables = with(heading, first, second);

        Scenario scenario = tables.read();

        assertThat(growth(scenario))
                .containsExactly(OptionalDouble.of(1.15), OptionalDouble.of(0.975), OptionalDouble.empty());
        assertThat(scenario.periods()).containsExactly("morning");
        assertThat(tables.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            growth            | 5%  | 15
            growth            | 5%  | 1.5
            growth            | 5%  | high
            growth            | 5%  | -100%
            monthly growth    | 1%  | 2%
            growth until 2030 | 50% | 20%
            """)
    void anUnclearColumnIsLeftOutWholeWithAWarning(String heading, String first, String second) throws IOException {
        TableFolder tables = with(heading, first, second);

        assertThat(growth(tables.read())).containsOnly(OptionalDouble.empty());
        assertThat(tables.warnings).anyMatch(warning -> warning.contains("a plan goes without this column"));
    }

    @Test
    void ofTwoDirectionsTheHigherGrowthHolds() throws IOException {
        TableFolder tables = new TableFolder(parent);
        tables.put("demands", "a,b,erlangs,growth/Paris,Lyon,12,20%/Lyon,Paris,7,10%");

        assertThat(growth(tables.read("matrix=per-direction"))).containsExactly(OptionalDouble.of(1.2));
        assertThat(tables.warnings).anyMatch(warning -> warning.contains("the higher was taken"));
    }
}
