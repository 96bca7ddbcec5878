package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The packaged command in the environments that users have. */
class StartScriptIT {
    private static final Pattern JAVA_17_OR_LATER = Pattern.compile("(?m)^JAVA_VERSION=\"(1[7-9]|[2-9]\\d)");

    @TempDir
    Path folder;

    /** The JDK of this test, Debian's, and those that CI services name in variables such as JAVA_HOME_21_X64. */
    static Set<Path> jdks() throws IOException {
        Set<Path> places = new TreeSet<>(Set.of(Path.of(System.getProperty("java.home"))));
        System.getenv().forEach((name, value) -> {
            if (name.startsWith("JAVA_HOME_")) {
                places.add(Path.of(value));
            }
        });
        if (Files.isDirectory(Path.of("/usr/lib/jvm"))) {
            try (Stream<Path> installed = Files.list(Path.of("/usr/lib/jvm"))) {
                installed.forEach(places::add);
            }
        }
        Set<Path> jdks = new TreeSet<>();
        for (Path place : places) {
            Path release = place.resolve("release");
            if (Files.exists(release)
                    && JAVA_17_OR_LATER.matcher(Files.readString(release)).find()) {
                jdks.add(place.toRealPath());
            }
        }
        // Every other test runs on this test's own.
        if (jdks.size() > 1) {
            jdks.remove(Path.of(System.getProperty("java.home")).toRealPath());
        }
        return jdks;
    }

    private static Trunkline.Result run(Map<String, String> environment, Object... args) {
        ProcessBuilder command = Trunkline.command(Trunkline.HOME, args);
        command.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        command.environment().putAll(environment);
        return Trunkline.finish(command).expect(0);
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void theCommandsAndTheServerRunOn(Path jdk) throws IOException {
        Map<String, String> java = Map.of("JAVA_HOME", jdk.toString(), "TRUNKLINE_CDS", "off");
        Path scenario = folder.resolve("network.xlsx");
        Path design = folder.resolve("design.json");

        assertThat(Stream.of(
                        run(java, "convert", Trunkline.example("four-node.yaml"), "--out", scenario),
                        run(java, "design", scenario, "--out", folder),
                        run(java, "simulate", scenario, design, "--replications", 2, "--out", folder)))
                .allSatisfy(result -> assertThat(result.err()).doesNotContain("WARNING", "unavailable"));
        ServerProcess.configure(folder, ServerProcess.ONE_WORKER);
        try (ServerProcess server = new ServerProcess(folder, java)) {
            String job = server.start("design", server.upload(scenario), "");
            server.finish(job, "done");
            assertThat(server.result(job, "design.json").at("/cost/total").asInt())
                    .isEqualTo(216_700);
        }
        assertThat(folder.resolve("errors.txt")).isEmptyFile();
    }

    /** The name is made by the shell, since this test may itself run under the C locale. */
    @ParameterizedTest
    @CsvSource({"LANG, xx_XX.UTF-8", "LC_TIME, xx_XX.UTF-8", "LC_ALL, C"})
    void opensNamesOutsideAsciiWhateverTheLocale(String variable, String locale) {
        String script = "name=$(printf 'Z\\303\\274rich.json') && cp \"$1\" \"$name\" && \"$0\" check \"$name\""
                + " && rm \"$name\"";
        ProcessBuilder command = Trunkline.command(Trunkline.HOME, Trunkline.example("four-node.json"));
        command.command().addAll(0, Stream.of("sh", "-c", script).toList());
        command.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        command.environment().put("LANG", "C.UTF-8");
        command.environment().put(variable, locale);

        assertThat(Trunkline.finish(command.directory(folder.toFile()))
                        .expect(0)
                        .out())
                .contains("3 switches");
    }

    @Test
    void takesTheUsersCollector() {
        String options = "-XX:+UseG1GC -XX:+PrintCommandLineFlags";

        assertThat(run(Map.of("TRUNKLINE_OPTS", options), "--version").out())
                .contains("+UseG1GC")
                .doesNotContain("+UseSerialGC");
    }

    @ParameterizedTest
    @CsvSource({
        "design a.json, false",
        "design a.json --method=assured, true",
        "check design-1.json, false",
        "check design-1-assured.json, true",
        "traffic a.json calls.csv, true"
    })
    void keepsTheOptimisingCompilerForLongCommands(String words, boolean optimising) {
        ProcessBuilder command = Trunkline.command(Trunkline.HOME, (Object[]) words.split(" "));
        // Java stops at -version, so no command runs.
        command.environment().put("TRUNKLINE_OPTS", "-XX:+PrintCommandLineFlags -version");
        command.directory(
                Trunkline.ROOT.resolve("itests/src/test/resources/formats").toFile());

        assertThat(Trunkline.finish(command).expect(0).out().contains("TieredStopAtLevel=1"))
                .isNotEqualTo(optimising);
    }
}
