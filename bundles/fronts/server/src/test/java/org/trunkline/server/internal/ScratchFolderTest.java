package org.trunkline.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.Fault;

class ScratchFolderTest {
    @ParameterizedTest
    @ValueSource(strings = {" ", "..", ".request.json", "plans/a.csv", "plans\\a.csv", "C:a.csv", "a\nb.csv"})
    void refusesMoreThanAName(String name) {
        assertThatThrownBy(() -> ScratchFolder.plain(name)).hasMessageContaining("no plain file name");
    }

    @Test
    void aNamesLengthIsCountedInBytes() {
        assertThat(ScratchFolder.plain("a".repeat(150))).hasSize(150);
        assertThatThrownBy(() -> ScratchFolder.plain("ü".repeat(150))).hasMessageContaining("no plain file name");
    }

    @Test
    void faultsNameFilesAsTheSenderDoesAndNothingIsLeft(@TempDir Path parent) {
        try (ScratchFolder scratch = new ScratchFolder(parent.resolve("4711"))) {
            Path file = scratch.write("links.csv", new byte[1]);

            assertThat(scratch.scrubFaults(
                            List.of(new Fault(file + ":3", scratch.path() + ": No nodes.", "See " + file))))
                    .containsExactly(new Fault("links.csv:3", "No nodes.", "See links.csv"));
        }
        assertThat(parent).isEmptyDirectory();
    }
}
