package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the packaged command as a user would. */
public final class Trunkline {
    public static final Path ROOT =
            Path.of(System.getProperty("trunkline.root")).toAbsolutePath().normalize();
    public static final Path HOME = ROOT.resolve("launcher/target/trunkline");
    public static final ObjectMapper JSON = new ObjectMapper();

    private static final long MOST_MINUTES = 10;

    private Trunkline() {}

    /** What a process left behind. */
    public record Result(int exitCode, String out, String err) {

        /** Asserts the exit code, and that no stack trace was shown. */
        public Result expect(int code) {
            assertThat(exitCode)
                    .as("exit code of a run that printed:%n%s%s", out, err)
                    .isEqualTo(code);
            assertThat(out + err).doesNotContain("\tat ");
            return this;
        }
    }

    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    public static Result run(Object... args) {
        return finish(command(HOME, args));
    }

    /** The command of the installation at {@code home}, not yet started. */
    public static ProcessBuilder command(Path home, Object... args) {
        List<String> words =
                new ArrayList<>(List.of(home.resolve("bin/trunkline").toString()));
        Arrays.stream(args).map(Object::toString).forEach(words::add);
        ProcessBuilder command = new ProcessBuilder(words);
        // Short runs are over before the optimising compiler pays.
        command.environment().put("TRUNKLINE_OPTS", "-XX:TieredStopAtLevel=1");
        return command;
    }

    /** Runs any process to its end. */
    public static Result finish(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("itest", ".out");
            Path err = Files.createTempFile("itest", ".err");
            Process process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertThat(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES))
                        .as("%s ends", command.command())
                        .isTrue();
                return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public static JsonNode json(Path file) {
        try {
            return JSON.readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
