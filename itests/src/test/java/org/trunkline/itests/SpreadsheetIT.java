package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios and results as workbooks, CSV files and YAML, through the packaged command. */
class SpreadsheetIT {
    @TempDir
    Path folder;

    @Test
    void everyFormatGivesTheSameDesign() throws IOException {
        Path json = Trunkline.example("us-backbone.json");
        InProcess.run("design", json, "--method", "diverse", "--out", folder.resolve("json"))
                .expect(0);
        for (String name : List.of("us", "us.xlsx", "us.yaml")) {
            Path out = folder.resolve("from-" + name);
            InProcess.run("convert", json, "--out", folder.resolve(name)).expect(0);
            InProcess.run("design", folder.resolve(name), "--method", "diverse", "--out", out)
                    .expect(0);
            assertThat(out.resolve("design.json")).hasSameBinaryContentAs(folder.resolve("json/design.json"));
        }
        assertThat(Trunkline.json(folder.resolve("json/map.geojson")).get("features"))
                .hasSize(27 + 18);

        String links = Files.readString(folder.resolve("us/links.csv"));
        assertThat(InProcess.run("design", folder.resolve("us"), "--out", folder.resolve("us"))
                        .expect(2)
                        .err())
                .contains("write over");
        assertThat(folder.resolve("us/links.csv")).hasContent(links);
    }

    @Test
    void theShortTemplateGivesABillAndItsCircuitsAreAnExistingNetwork() throws IOException {
        Path book = folder.resolve("sites.xlsx");
        InProcess.run("template", "--leased", "--out", book).expect(0);
        Path first = folder.resolve("first");
        InProcess.run("design", book, "--effort=0.5", "--out", first).expect(0);
        Path grown = folder.resolve("grown");
        InProcess.run(
                        "design",
                        book,
                        "--existing",
                        first.resolve("circuits.csv"),
                        "--growth",
                        "20%",
                        "--effort=0.5",
                        "--out",
                        grown)
                .expect(0);

        List<String[]> bill = Files.readAllLines(grown.resolve("bill.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(bill.stream()
                        .mapToDouble(line -> Double.parseDouble(line[7]))
                        .sum())
                .isCloseTo(
                        Trunkline.json(grown.resolve("design.json"))
                                .at("/cost/total")
                                .asDouble(),
                        within(0.0051));
        assertThat(bill)
                .extracting(line -> line[0])
                .contains("channels", "minutes")
                .doesNotContain("other");
        assertThat(bill.stream()
                        .filter(line -> line[0].equals("channels"))
                        .mapToInt(line -> Integer.parseInt(line[10]))
                        .sum())
                .as("the channels before")
                .isEqualTo(Trunkline.json(first.resolve("design.json"))
                        .get("trunks")
                        .asInt());
    }

    @Test
    void theTemplateDesignsAndItsResultsAreAnExistingNetwork() {
        Path book = folder.resolve("network.xlsx");
        Trunkline.run("template", "--out", book).expect(0);
        assertThat(InProcess.run("template", "--out", book).expect(2).err()).contains("may hold your work");
        Trunkline.run("design", book, "--out", folder, "--tables", "xlsx", "--method", "cheapest")
                .expect(0);
        Path again = folder.resolve("again");
        InProcess.run(
                        "design",
                        book,
                        "--existing",
                        folder.resolve("results.xlsx"),
                        "--out",
                        again,
                        "--method",
                        "cheapest")
                .expect(0);
        assertThat(Trunkline.json(again.resolve("design.json"))
                        .at("/cost/added")
                        .asDouble(-1))
                .isZero();
    }

    @Test
    void aPlannersFolderHoldsItsOwnExistingCircuits() {
        Path iberia = Trunkline.example("spreadsheets/iberia");
        assertThat(InProcess.run("design", iberia, "--existing", iberia, "--out", folder)
                        .expect(0)
                        .err())
                .doesNotContain("not used");
        var cost = Trunkline.json(folder.resolve("design.json")).get("cost");
        assertThat(cost.get("added").asDouble())
                .isPositive()
                .isLessThan(cost.get("total").asDouble() - 360 * 600);
    }
}
