package org.trunkline.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TokensTest {
    @TempDir
    Path data;

    private Tokens tokens() {
        return Tokens.in(DataFolder.make(data));
    }

    @Test
    void eachTokenKeepsItsRoleThroughARestartAndNothingElseHasOne() {
        Tokens first = tokens();
        Tokens second = tokens();

        assertThat(second.roleOf(first.planner())).isEqualTo(Role.PLANNER);
        assertThat(second.roleOf(first.operator())).isEqualTo(Role.OPERATOR);
        assertThat(second.roleOf(first.operator().substring(1))).isEqualTo(Role.ANYONE);
        assertThat(second.roleOf("")).isEqualTo(Role.ANYONE);
    }

    @Test
    void aShortTokenOrOneForBothRolesIsRefused() throws IOException {
        Tokens made = tokens();

        Files.writeString(made.operatorFile(), "secret\n");
        assertThatThrownBy(this::tokens).hasMessageContaining("32 or more");
        Files.writeString(made.operatorFile(), made.planner());
        assertThatThrownBy(this::tokens).hasMessageContaining("planners' token too");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aRestoredTokenIsClosedToOthersAgain() throws IOException {
        Path file = tokens().operatorFile();
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));

        assertThat(Files.getPosixFilePermissions(tokens().operatorFile()))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
}
