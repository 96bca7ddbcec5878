package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plugins that were built against a release run unchanged, and give what they gave there. {@code widest-first-order} is
 * of 0.1.0. The other jars are of 0.2.0, and hold their sources under {@code OSGI-OPT/src}.
 */
class ReleasedPluginsIT {
    private static final String PLUGINS = " --plugins released/plugins";

    @TempDir
    Path out;

    private void run(String command) {
        assertThat(Trunkline.run(Released.command(command + PLUGINS, "--out", out))
                        .expect(0)
                        .err())
                .doesNotContain(".jar");
    }

    private void assertDesign(String bundle, double cost) {
        JsonNode design = Trunkline.json(out.resolve("design.json"));
        assertThat(design.at("/provenance/plugins").findValuesAsText("bundle")).contains(bundle);
        assertThat(design.at("/cost/total").asDouble()).isCloseTo(cost, within(0.01));
    }

    @Test
    void aFailureOrder() {
        run("design examples/us-backbone.json --order widest-first");

        assertDesign("com.example.widest-first-order", 4_016_387.75);
    }

    @Test
    void aMethodOnTheDesignToolkit() {
        run("design pinned/five-switch.json --method dearest-first");

        assertDesign("com.example.dearest-first-method", 192_926.05);
    }

    @Test
    void aCallRouting() {
        run("simulate pinned/five-switch.json pinned/table.design.json --periods day --routing most-spare"
                + PinnedSimulationsIT.OPTIONS);

        Released.assertKeepsSimulation("most-spare", out);
    }

    /** It outranks the built-in one, and answers for half as much load again, so a design that holds must fail. */
    @Test
    void aSteadyStateSimulator() {
        Object[] check = Released.command("check pinned/five-switch.json pinned/fixed.design.json" + PLUGINS);

        assertThat(Trunkline.run(check).expect(1).out())
                .contains("normal, day, A - B: blocking of 16.1", "AB, day, C - E: blocking of 32.3");
    }

    /** For each routing, with and without variation and retries, it asks the toolkit and the built-in simulator about one cut. */
    @Test
    void aJobOnTheCallToolkitAndTheSteadyStateSimulator() {
        run("first-cut pinned/five-switch-both.json pinned/fixed.design.json");
        Map<String, Object> today = Released.values(Trunkline.json(out.resolve("first-cut.json")));

        Released.values(Trunkline.json(Released.RESOURCES.resolve("pinned/first-cut.json")))
                .forEach((place, released) -> {
                    if (place.contains("/formulas/") && released instanceof Double figure) {
                        // An iteration may stop a step sooner or later.
                        assertThat((Double) today.get(place))
                                .as(place)
                                .isCloseTo(figure, within(1e-6 + 0.005 * Math.abs(figure)));
                    } else {
                        assertThat(today.get(place)).as(place).isEqualTo(released);
                    }
                });
    }
}
