package org.trunkline.server.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.model.Provenance.PluginUse;

/** Which plugin the server names when a worker dies without a word. */
class RunningPluginsTest {
    private static final PluginUse BUILT_IN =
            new PluginUse("simulator", "call-by-call", "org.trunkline.simulation", "1.0.0");
    private static final PluginUse ADDED = new PluginUse("call routing", "mine", "com.example.mine", "2.0.0");

    @TempDir
    Path worker;

    @Test
    void anAddedPluginIsNamedBeforeABuiltInOneThatItCalls() throws IOException {
        RunningPlugins running = new RunningPlugins(worker);
        running.entered(ADDED, true);
        running.entered(BUILT_IN, false);

        assertThat(RunningPlugins.read(worker))
                .isEqualTo(" The call routing \"mine\" (com.example.mine 2.0.0) was running.");
        assertThat(running.finish()).as("whether every call has returned").isFalse();
    }

    @Test
    void oneThatHasReturnedStaysUnderSuspicionUntilItsJobEnds() throws IOException {
        RunningPlugins running = new RunningPlugins(worker);
        running.entered(BUILT_IN, false);
        running.entered(ADDED, true);
        running.left(ADDED);
        assertThat(RunningPlugins.read(worker)).contains("The simulator", "had called the call routing \"mine\"");

        running.left(BUILT_IN);
        assertThat(RunningPlugins.read(worker)).isEmpty();
        assertThat(running.finish()).isTrue();
        running.entered(BUILT_IN, false);
        assertThat(RunningPlugins.read(worker)).contains("The simulator").doesNotContain("mine");
    }
}
