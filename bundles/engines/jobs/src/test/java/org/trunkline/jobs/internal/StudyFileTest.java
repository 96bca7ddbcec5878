package org.trunkline.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.OptionValues;

class StudyFileTest {
    @TempDir
    Path folder;

    private StudyFile forDesign(String text, OptionValues flags) throws IOException {
        return StudyFile.read(
                Files.writeString(folder.resolve("plan.study"), text),
                DesignJob.DESCRIPTION,
                flags,
                List.of(DesignJob.DESCRIPTION, SimulateJob.DESCRIPTION));
    }

    @Test
    void takesListsSwitchesAndFilesAndPassesOverOtherCommandsOptions() throws IOException {
        String text = "failures = all , nodes\ncombined\nexisting = old/design.json\nreplications = 5\n";

        assertThat(forDesign(text, OptionValues.NONE).values())
                .containsOnly(
                        entry("failures", List.of("all", "nodes")),
                        entry("combined", List.of("true")),
                        entry(
                                "existing",
                                List.of(folder.resolve("old/design.json").toString())));
    }

    @Test
    void listsEveryFaultWithItsLine() {
        assertThatThrownBy(() -> forDesign("modul = 24\npaths = many\nout = here\ngrowth =\n", OptionValues.NONE))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.faults())
                                .map(Fault::toString)
                                .satisfiesExactly(
                                        fault -> assertThat(fault).contains("line 1", "Did you mean \"module\"?"),
                                        fault -> assertThat(fault).contains("line 2", "many"),
                                        fault -> assertThat(fault).contains("line 3", "on the command line"),
                                        fault -> assertThat(fault).contains("line 4", "missing")));
    }

    @Test
    void aLaterFaultNamesTheLineUnlessAFlagReplacedIt() throws IOException {
        StudyFile study = forDesign("module = 24\nfailures = L9\n", OptionValues.NONE.with("module", "30"));

        assertThat(study.locate(new Fault("--failures", "No such.", "")).place())
                .endsWith("line 2");
        assertThat(study.locate(new Fault("--module", "Too large.", "")).place())
                .isEqualTo("--module");
    }
}
