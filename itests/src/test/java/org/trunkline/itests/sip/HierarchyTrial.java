package org.trunkline.itests.sip;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trunkline.itests.sip.Trial.Result;
import org.trunkline.itests.sip.Trial.Settings;

/**
 * Runs a hierarchy's exported files in Kamailio, with SIPp for its callers and carriers. It measures four times: at the usual load
 * and in the scenario's first surge, and both again after one switch's processes are killed.
 */
final class HierarchyTrial {
    static final String SWITCH = "switch:";

    private final Path root;
    private final Path folder;
    private final Settings settings;
    private final Trial trial;

    /** One measured time, which begins at {@code from}. */
    private record Phase(String state, String surge, double from) {}

    HierarchyTrial(Path root, Path folder, Settings settings) throws IOException {
        this.root = root;
        this.folder = folder;
        this.settings = settings;
        trial = new Trial(root, folder, settings);
    }

    Result run() throws IOException, InterruptedException {
        ExportedPlan plan = trial.export();
        JsonNode surge = trial.scenario.at("/surges/0");
        double lead = Trial.DETECTION_SECONDS + trial.warmUpSeconds();
        double each = lead + settings.seconds();
        List<Phase> phases = new ArrayList<>();
        List<Call> calls = new ArrayList<>();
        try (Testbed testbed =
                new Testbed(plan, folder, root.resolve("itests/src/test/resources/sip"), (long) (4 * each) + 120)) {
            testbed.startProxies(LocalTime.NOON);
            double start = Trial.now() + Trial.LEAD_SECONDS;
            for (String state : List.of("normal", settings.failure())) {
                for (String id : List.of("", surge.get("id").asText())) {
                    double begin = start + phases.size() * each;
                    calls.addAll(trial.poissonCalls(
                            plan,
                            begin,
                            begin + each,
                            id.isEmpty() ? 1 : surge.get("factor").asDouble()));
                    phases.add(new Phase(state, id, begin + lead));
                }
            }
            List<Process> callers = testbed.startCalls(calls, 3 * each);
            Trial.sleepUntil(start + 2 * each);
            testbed.kill(settings.failure().substring(SWITCH.length()));
            Trial.awaitEnd(callers, calls);
            testbed.readCalls(calls);
        }
        List<Call> made = trial.made(calls);
        int full = 0;
        for (Phase phase : phases) {
            trial.compare(phase.state(), phase.surge(), made, phase.from(), phases.size());
            full += checkLimits(plan.limits(), made, phase);
        }
        return trial.result(0, full);
    }

    /** By the callers' logs: a call surely holds its route from its answer to its release. Returns how many limits were reached. */
    private int checkLimits(Map<String, Integer> limits, List<Call> calls, Phase phase) {
        Map<String, Integer> peaks = new HashMap<>();
        List<Call> up = new ArrayList<>();
        List<Call> answered = calls.stream()
                .filter(call -> call.answered < phase.from() + settings.seconds() && call.released > phase.from())
                .sorted((one, other) -> Double.compare(one.answered, other.answered))
                .toList();
        for (Call call : answered) {
            up.removeIf(other -> other.released < call.answered);
            up.add(call);
            for (String name : held(call)) {
                peaks.merge(
                        name,
                        (int) up.stream()
                                .filter(other -> held(other).contains(name))
                                .count(),
                        Math::max);
            }
        }
        peaks.keySet().retainAll(limits.keySet());
        peaks.forEach((name, peak) -> {
            if (peak > limits.get(name)) {
                trial.breaches.add(name + " carried " + peak + " calls, over its limit of " + limits.get(name) + ".");
            }
        });
        int full = (int) peaks.keySet().stream()
                .filter(name -> peaks.get(name).equals(limits.get(name)))
                .count();
        trial.print("  Of %d groups and switches in use, %d reached their limit.%n", peaks.size(), full);
        return full;
    }

    /** The names of its groups and switches. */
    private static List<String> held(Call call) {
        return call.trunks.stream()
                .flatMap(trunk -> Stream.of(
                        trunk.pair().toString(), trunk.pair().a(), trunk.pair().b()))
                .distinct()
                .toList();
    }
}
