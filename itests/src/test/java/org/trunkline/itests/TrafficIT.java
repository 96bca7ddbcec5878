package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code traffic}, as users meet it. */
class TrafficIT {
    private static final Path NETWORK = Trunkline.example("calls/network.json");

    @TempDir
    Path folder;

    @Test
    void aRealMonthGivesItsKnownFigures() {
        Path month = Shared.file("calls/bank-1999-02.csv");

        assertThat(InProcess.run("traffic", month).expect(0).out())
                .contains("33,344 used", "20 working days (Sun Mon Tue Wed Thu)", "6,522,463 s")
                .contains("09:45 to 10:45, 8.414 erlangs, with a variance of 2.870")
                .contains("mean 9.552, normal load (fourth highest) 10.549, high load (second highest) 11.378");

        Path high = folder.resolve("high.json");
        InProcess.run("traffic", month, "--load", "high", "--days", "sun-thu", "--out", high)
                .expect(0);
        assertThat(Trunkline.json(high).at("/demands/0/erlangs/0").asDouble()).isCloseTo(11.378, within(0.0005));
        assertThat(Trunkline.json(high).at("/traffic").has("variation")).isFalse();
    }

    @Test
    void theExampleGoesFromRecordsToADesignWithoutShowingANumber() throws IOException {
        Path measured = folder.resolve("measured.json");
        Trunkline.Result result = Trunkline.run(
                        "traffic",
                        NETWORK,
                        Trunkline.example("calls/records"),
                        "--zone",
                        "Europe/Madrid",
                        "--out",
                        measured,
                        "--verbose")
                .expect(0);
        InProcess.run("design", measured, "--method", "direct-only", "--out", folder.resolve("design"))
                .expect(0);

        JsonNode scenario = Trunkline.json(measured);
        assertThat(scenario.get("periods")).hasSize(2);
        assertThat(scenario.at("/traffic/retry/probability").asDouble()).isCloseTo(0.6, within(0.05));
        assertThat(result.out()
                        + result.err()
                        + scenario
                        + Files.readString(folder.resolve("measured.traffic.json"))
                        + Files.readString(folder.resolve("measured.report.html")))
                .doesNotContainPattern("9991[0-2]\\d{6}|Doe, Jo|SEP0000");
    }

    @Test
    void theExampleWithoutItsZoneIsRefused() {
        assertThat(InProcess.run("traffic", NETWORK, Trunkline.example("calls/records"))
                        .expect(2)
                        .err())
                .contains("barcelona-Master.csv.gz", "madrid-cdr.gz", "1 hour earlier", "--zone");
    }

    @Test
    void aFolderOfTablesIsAScenarioEvenWithHoursOrColumns() throws IOException {
        Path tables = folder.resolve("tables");
        Path calls = Files.writeString(folder.resolve("calls.csv"), """
                Begin,duration,caller,called
                2026-03-02 10:00:00,360,99910100001,99911100001
                2026-03-02 20:00:00,360,99910100002,99911100002
                """);
        Path measured = folder.resolve("measured.json");
        InProcess.run("traffic", NETWORK, calls, "--columns", "start=Begin", "--hours", "10:00,20:00", "--out", tables)
                .expect(0);
        assertThat(tables.resolve("period hours.csv")).exists();

        InProcess.run("traffic", tables, calls, "--columns", "start=Begin", "--hours", "10:00", "--out", measured)
                .expect(0);
        assertThat(Trunkline.json(measured).at("/demands/0/erlangs/0").asDouble())
                .isEqualTo(0.1);
        assertThat(Files.readString(folder.resolve("measured.traffic.json"))
                        + Files.readString(folder.resolve("measured.report.html")))
                .contains("calls.csv")
                .doesNotContain(String.valueOf(folder.getFileName()));
    }

    @Test
    void recordsInThePlaceOfTheScenarioAreNotQuoted() throws IOException {
        Path records = Files.writeString(folder.resolve("calls.csv"), "Jo Doe,99910123456,yesterday\n");

        assertThat(InProcess.run("traffic", records, NETWORK).expect(2).err())
                .contains("--columns")
                .doesNotContain("Doe", "99910");
    }
}
