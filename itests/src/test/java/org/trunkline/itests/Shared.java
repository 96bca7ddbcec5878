package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The reference material beside the project: real scenarios, and an oracle that shares no code with the product. */
public final class Shared {
    private static final Path FOLDER = Trunkline.ROOT.resolveSibling("shared");

    private Shared() {}

    static boolean isCi() {
        return "true".equals(System.getenv("CI"));
    }

    /** Skips the test if something that it needs is absent, except on CI, where that is a failure. */
    public static void require(boolean present, String what) {
        if (isCi()) {
            assertThat(present).as("CI must have %s", what).isTrue();
        }
        Assumptions.assumeTrue(present, "needs " + what);
    }

    public static Path file(String name) {
        Path file = FOLDER.resolve(name);
        require(Files.exists(file), file.toString());
        return file;
    }

    public static Path scenario(String name) {
        return file("scenarios/" + name + ".json");
    }

    /** Runs one of the oracle's programs. */
    public static Trunkline.Result oracle(String program, Object... args) {
        String script = file("oracle/" + program).toString();
        Optional<String> python = Python.WITH_LIBRARIES;
        require(python.isPresent(), "Python with numpy, scipy and networkx");
        List<String> words = new ArrayList<>(List.of(python.orElseThrow(), script));
        Arrays.stream(args).map(Object::toString).forEach(words::add);
        ProcessBuilder oracle = new ProcessBuilder(words);
        // Its threads would spin on the core that another test needs.
        oracle.environment().put("OPENBLAS_NUM_THREADS", "1");
        return Trunkline.finish(oracle);
    }

    /** Looked for once, at first use. */
    private static final class Python {
        static final Optional<String> WITH_LIBRARIES = Stream.of("python3", "/usr/bin/python3")
                .filter(Shared::hasLibraries)
                .findFirst();
    }

    private static boolean hasLibraries(String python) {
        String probe =
                "import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, ['numpy', 'scipy', 'networkx'])))";
        try {
            return Trunkline.finish(new ProcessBuilder(python, "-c", probe)).exitCode() == 0;
        } catch (UncheckedIOException notInstalled) {
            return false;
        }
    }
}
