package org.trunkline.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.host.ResultFolders;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobDescription.Output;
import org.trunkline.api.job.JobOutput;
import org.trunkline.toolkit.job.ScenarioInput;

class ResultFilesTest {
    private static final Option<Path> EXISTING = Option.file("existing", "DESIGN", "");

    @TempDir
    Path folder;

    private OptionValues values = OptionValues.NONE;

    private static final class PlainFolders implements ResultFolders {
        @Override
        public void requireWritable(Path place) {
            // A temporary folder is.
        }

        @Override
        public void replace(Path place, List<ResultFile> files) {
            try {
                for (ResultFile file : files) {
                    Files.write(place.resolve(file.name()), file.bytes());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private ResultFiles results(String command, Output kind) {
        JobDescription job =
                JobDescription.of(command, "").withOutput(kind).withOptions(ScenarioInput.SCENARIO, EXISTING);
        return new ResultFiles(Optional.of(folder), job, values, new PlainFolders());
    }

    private static JobOutput files(String content, String... names) {
        return JobOutput.of(
                List.of(),
                Stream.of(names)
                        .map(name -> new ResultFile(name, out -> out.write(content.getBytes(StandardCharsets.UTF_8))))
                        .toList());
    }

    private JobOutput write(String command, String content, String... names) {
        return results(command, Output.FOLDER).store(files(content, names));
    }

    private String[] held() {
        return folder.toFile().list();
    }

    @Test
    void aDesignTakesAwayThePartsOfTheOneThatItReplaces() throws IOException {
        write("design", "old", "design.json", "groups.csv", "certificate.csv", "model-D-L03.lp", "results.xlsx");
        Files.writeString(folder.resolve("notes.csv"), "mine");

        JobOutput output = write("design", "new", "design.json", "groups.csv");

        assertThat(held()).containsExactlyInAnyOrder("design.json", "groups.csv", "notes.csv");
        assertThat(output.summary())
                .singleElement()
                .asString()
                .contains("certificate.csv, model-D-L03.lp, results.xlsx");
        assertThat(output.warnings()).isEmpty();
    }

    @Test
    void nothingGoesUnlessAnotherResultIsReplaced() throws IOException {
        Files.writeString(folder.resolve("work-order.csv"), "mine");
        write("design", "same", "design.json", "groups.csv");
        write("design", "same", "design.json", "results.xlsx");
        write("export", "tables", "switch-routes.csv");
        write("export", "proxies", "proxies.csv");

        assertThat(held()).hasSize(6);
    }

    @Test
    void anInputAndWhatAnotherCommandMayHaveWrittenAreNamedAndStay() {
        write("design", "old", "design.json", "circuits.csv", "grown-scenario.json");
        write("simulate", "old", "simulation.json", "results.xlsx");
        values = values.with(EXISTING, folder.resolve("circuits.csv"))
                .with(ScenarioInput.SCENARIO, folder.resolve("grown-scenario.json"));

        assertThat(write("design", "new", "design.json").warnings())
                .singleElement()
                .asString()
                .contains("simulation.json, circuits.csv, grown-scenario.json, results.xlsx");
        assertThat(held()).hasSize(5);
    }

    @Test
    void filesThatStandAloneAreOnlyNamed() {
        write("export", "old", "Bern.cfg", "Basel.cfg", "proxies.csv");
        write("price", "old", "price.json", "failure-5.design.json");

        assertThat(write("export", "new", "Bern.cfg", "proxies.csv").warnings().get(0))
                .contains("holds Basel.cfg,");
        assertThat(write("price", "new", "price.json").warnings().get(0)).contains("failure-5.design.json");
        assertThat(held()).hasSize(5);
    }

    @Test
    void aTableThatWouldJoinTheScenarioIsNamed() {
        values = values.with(Job.OUTPUT_NAME, "");
        ResultFiles convert = results("convert", Output.SCENARIO);

        assertThat(convert.store(files("old", "links.csv", "risk groups.csv")).warnings())
                .isEmpty();
        assertThat(convert.store(files("new", "links.csv")).warnings().get(0))
                .contains("risk groups.csv", "part of this scenario");
        assertThat(convert.store(files("new", "scenario.json")).warnings()).isEmpty();
    }

    @Test
    void inputsAndTemplatesAreNeverWrittenOver() throws IOException {
        Path book = Files.writeString(folder.resolve("network.xlsx"), "mine");
        values = OptionValues.NONE.with(ScenarioInput.SCENARIO, book).with(Job.OUTPUT_NAME, "network.xlsx");
        assertThatThrownBy(results("convert", Output.SCENARIO)::requireWritable).hasMessageContaining("write over");
        assertThatThrownBy(() -> results("template", Output.TEMPLATE).store(files("example", "network.xlsx")))
                .hasMessageContaining("may hold your work");

        values = OptionValues.NONE.with(ScenarioInput.SCENARIO, folder);
        assertThatThrownBy(results("design", Output.FOLDER)::requireWritable)
                .hasMessageContaining("write over the scenario");
        assertThat(book).hasContent("mine");
    }
}
