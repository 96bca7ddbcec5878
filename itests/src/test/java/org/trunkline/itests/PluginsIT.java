package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an operator sees of plugins, settings and features through the packaged command. */
class PluginsIT {
    private static final Path FOUR_NODE = Trunkline.example("four-node.json");

    @TempDir
    Path site;

    private Trunkline.Result run(Object... args) {
        ProcessBuilder command = Trunkline.command(Trunkline.HOME, args);
        command.environment().put("TRUNKLINE_SITE", site.toString());
        command.environment().remove("TRUNKLINE_JSCIP_HOME");
        return Trunkline.finish(command);
    }

    private Path put(String name, byte[] content) throws IOException {
        Files.createDirectories(site.resolve(name).getParent());
        return Files.write(site.resolve(name), content);
    }

    private static String line(String text, String... words) {
        return text.lines()
                .filter(line -> Arrays.stream(words).allMatch(line::contains))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No line has " + List.of(words) + " in:\n" + text));
    }

    @Test
    void explainsEverythingThatIsNotActive() throws IOException {
        put("plugins/half.jar", PluginJar.fixture("half", 1).half());
        put("plugins/plain.jar", PluginJar.plain().bytes());
        put(
                "plugins/needy.jar",
                PluginJar.fixture("needy", 1)
                        .importing("com.example.maths;version=\"[2,3)\"")
                        .bytes());
        put(
                "plugins/future.jar",
                PluginJar.fixture("future", 1)
                        .with("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                        .bytes());
        put("plugins/stillborn.jar", PluginJar.fixture("stillborn", 1).bytes());
        put("plugins/quitter.jar", PluginJar.fixture("quitter", 1).bytes());
        put("plugins/idle.jar", PluginJar.fixture("idle", 1).bytes());
        put("plugins/glop.jar", PluginJar.shipped("trunkline-solver-glop").bytes());
        put("plugins/a.jar", PluginJar.fixture("twice", 10).bytes());
        put("more plugins/b.jar", PluginJar.fixture("twice", 9).bytes());
        put("etc/native-solvers.disabled", new byte[0]);
        put("etc/org.trunkline.host.cfg", "calSeconds = 5".getBytes(StandardCharsets.UTF_8));

        Trunkline.Result result =
                run("--plugins", site.resolve("more plugins"), "plugins").expect(0);

        String out = result.out();
        assertThat(result.err()).isEmpty();
        assertThat(line(out, "half.jar")).contains("broken", "half copied");
        assertThat(line(out, "plain.jar")).contains("broken", "not an OSGi bundle");
        assertThat(line(out, "needy.jar"))
                .contains("waiting", "package com.example.maths (version 2.0.0 to below 3.0.0)");
        assertThat(line(out, "future.jar")).contains("needs Java 99");
        assertThat(line(out, "stillborn.jar")).contains("broken", "no licence file");
        assertThat(line(out, "quitter.jar")).contains("broken", "called System.exit(0)", "set aside");
        assertThat(line(out, "idle.jar")).contains("offers no plugin");
        assertThat(line(out, "glop.jar")).contains("waits for the service", "OrTools");
        assertThat(line(out, "failure order", "twice", " 9.0.0")).contains("superseded", "higher version 10.0.0");
        assertThat(line(out, "failure order", "twice", " active ")).contains("10.0.0");
        assertThat(line(out, "solver", "jscip")).contains("unavailable", "TRUNKLINE_JSCIP_HOME");
        assertThat(line(out, "org.trunkline.host.cfg")).contains("Did you mean \"callSeconds\"?");
    }

    @Test
    void usesAPluginUntilItsJarIsDeleted() throws IOException {
        Path jar = put("plugins/mine.jar", PluginJar.fixture("mine", 2).bytes());
        put("plugins/half.jar", PluginJar.fixture("half", 1).half());
        Path out = site.resolve("out");

        assertThat(run("design", FOUR_NODE, "--order", "mine", "--out", out)
                        .expect(0)
                        .err())
                .contains("warning", "half.jar");
        JsonNode design = Trunkline.json(out.resolve("design.json"));
        assertThat(design.at("/states/1/id").asText()).isEqualTo("CD");
        assertThat(design.at("/provenance/plugins").toString()).contains("com.example.mine", "2.0.0");

        Files.delete(jar);
        assertThat(run("design", FOUR_NODE, "--order", "mine", "--out", out)
                        .expect(2)
                        .err())
                .contains("No failure order \"mine\"");
    }

    @Test
    void anAssuredDesignHoldsUnderARoutingThatTakesThePlaceOfTheTable() throws IOException {
        Path scenario = Trunkline.example("four-switch.json");
        Path usual = site.resolve("usual");
        InProcess.run("design", scenario, "--method", "assured", "--out", usual).expect(0);
        put("plugins/routing.jar", PluginJar.fixture("no-alternates", 1).bytes());
        Path out = site.resolve("out");

        run("design", scenario, "--method", "assured", "--out", out).expect(0);

        assertThat(Trunkline.json(out.resolve("design.json"))
                        .at("/provenance/plugins")
                        .toString())
                .contains("com.example.no-alternates");
        assertThat(run("check", scenario, out).expect(0).out()).contains("72 of 72");
        run("simulate", scenario, out, "--out", out).expect(0);
        JsonNode simulated = Trunkline.json(out.resolve("simulation.json"));
        assertThat(List.of(simulated.get("hitPairs"), simulated.get("otherPairs")))
                .allMatch(pairs ->
                        pairs.get("judged").asInt() > 0 && pairs.get("over").asInt() == 0);
        assertThat(run("check", scenario, usual).expect(1).out()).contains("over its target");
    }

    @ParameterizedTest
    @CsvSource({
        "--order, thrower, out of ideas",
        "--order, dropper, AB is missing",
        "--order, hanger, no answer in 3 s",
        "--solver, lazy-solver, gave a wrong answer"
    })
    void aPluginThatMisbehavesFailsTheRunUnderItsName(String option, String id, String message) throws IOException {
        Path folder = put("vendor/bad.jar", PluginJar.fixture(id, 1).bytes()).getParent();
        if (id.equals("hanger")) {
            run("settings", "org.trunkline.host", "callSeconds=3").expect(0);
        }
        Path out = site.resolve("out");

        assertThat(run("design", "--plugins", folder, FOUR_NODE, option, id, "--out", out)
                        .expect(3)
                        .err())
                .contains("\"" + id + "\" (com.example." + id + " 1.0.0)", message);
        assertThat(out.resolve("design.json")).doesNotExist();
    }

    @Test
    void aFileFormatThatExitsFailsOneCommandAndIsThenSetAside() throws IOException {
        put("plugins/format.jar", PluginJar.fixture("quitting-format", 1).bytes());
        Path scenario = Trunkline.example("four-node.yaml");

        assertThat(run("check", scenario).expect(3).err())
                .contains("file format \"quitting-format\"", "called System.exit(0)");
        assertThat(run("check", scenario).expect(0).err()).contains("format.jar", "set aside until");
    }

    @Test
    void anExitThatCannotBeRefusedIsNamedAndIsNoSuccess() throws IOException {
        put("plugins/quitter.jar", PluginJar.fixture("reflective-quitter", 1).bytes());

        assertThat(run("erlang", "--load", 2, "--trunks", 5).expect(3).err())
                .contains("FixtureActivator", "System.exit");
    }

    @Test
    void aDisabledFeatureIsNotStarted() {
        run("features", "disable", "native-solvers").expect(0);
        assertThat(run("design", FOUR_NODE, "--solver", "glop", "--out", site.resolve("out"))
                        .expect(2)
                        .err())
                .contains("No solver \"glop\"", "features enable native-solvers");
        run("features", "enable", "native-solvers").expect(0);
        assertThat(line(run("features").expect(0).out(), "native-solvers")).contains(" enabled ");
    }
}
