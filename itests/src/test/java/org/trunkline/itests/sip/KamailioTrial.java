package org.trunkline.itests.sip;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import org.trunkline.itests.sip.ExportedPlan.Trunk;
import org.trunkline.itests.sip.Trial.Result;
import org.trunkline.itests.sip.Trial.Settings;

/**
 * Runs a design's exported files in Kamailio, offers its first period's calls with SIPp, cuts a link half way, and sets
 * each pair's blocking beside that of {@code simulate}.
 */
public final class KamailioTrial {
    private final Path root;
    private final Path folder;
    private final Settings settings;
    private final Trial trial;

    /** With the project's root, and a folder for the exported files and all logs. */
    public KamailioTrial(Path root, Path folder, Settings settings) throws IOException {
        this.root = root;
        this.folder = folder;
        this.settings = settings;
        trial = new Trial(root, folder, settings);
    }

    /** Takes the root and the folder, and then the settings in their order. The failure of a switch makes it a {@link HierarchyTrial}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Settings settings = Settings.of(args);
        Path root = Path.of(args[0]);
        Path folder = Path.of(args[1]).toAbsolutePath();
        Result result = settings.failure().startsWith(HierarchyTrial.SWITCH)
                ? new HierarchyTrial(root, folder, settings).run()
                : new KamailioTrial(root, folder, settings).run();
        System.exit(result.print() ? 0 : 1);
    }

    public Result run() throws IOException, InterruptedException {
        ExportedPlan plan = trial.export();
        List<Trunk> cut = plan.trunks.stream()
                .filter(trunk -> trunk.links().contains(settings.failure()))
                .toList();
        if (cut.isEmpty()) {
            throw new IllegalArgumentException("No trunk rides a link " + settings.failure() + ".");
        }
        double warmUp = trial.warmUpSeconds();
        double length = 2 * (warmUp + settings.seconds()) + Trial.DETECTION_SECONDS;
        List<Call> calls;
        double cutAt;
        try (Testbed testbed =
                new Testbed(plan, folder, root.resolve("itests/src/test/resources/sip"), (long) length + 120)) {
            testbed.startProxies(LocalTime.parse(timeOfDay()));
            double start = Trial.now() + Trial.LEAD_SECONDS;
            calls = trial.poissonCalls(plan, start, start + length, 1);
            List<Process> callers = testbed.startCalls(calls, length);
            Trial.sleepUntil(start + warmUp + settings.seconds());
            cutAt = Trial.now();
            for (Trunk trunk : cut) {
                testbed.cut(trunk);
            }
            Trial.awaitEnd(callers, calls);
            testbed.readCalls(calls);
        }
        return judge(plan, calls, cutAt, cutAt + Trial.DETECTION_SECONDS + warmUp);
    }

    private Result judge(ExportedPlan plan, List<Call> planned, double cutAt, double settledAt)
            throws IOException, InterruptedException {
        List<Call> calls = trial.made(planned);
        // A stall between the measured times leaves channels held into the next one. Calls that overflow or are refused
        // may have waited for a cut trunk, and so prove nothing there.
        trial.keptUp &= calls.stream().noneMatch(call -> call.trunks.size() == 1 && Trial.isSlow(call));
        int overflowCalls = 0;
        int fullTrunks = 0;
        for (String state : List.of("normal", settings.failure())) {
            double from = state.equals("normal") ? cutAt - settings.seconds() : settledAt;
            double to = from + settings.seconds();
            CallAudit audit = new CallAudit(calls, from, to, pair -> plan.controls(pair, timeOfDay(), state));
            long full = audit.peaks.entrySet().stream()
                    .filter(peak -> peak.getValue() == peak.getKey().limit())
                    .count();
            trial.compare(state, "", calls, from, 2);
            trial.print(
                    "  %,d calls overflowed. Of %d SIP trunks in use, %d reached their limit. %d calls broke a rule.%n",
                    audit.overflowCalls, audit.peaks.size(), full, audit.breaches.size() + audit.failures.size());
            trial.breaches.addAll(audit.breaches);
            trial.faults.addAll(audit.failures);
            overflowCalls += audit.overflowCalls;
            fullTrunks += (int) full;
        }
        return trial.result(overflowCalls, fullTrunks);
    }

    /** When the first period begins. */
    private String timeOfDay() {
        return trial.scenario
                .path("periodHours")
                .valueStream()
                .filter(hours -> hours.get("period").equals(trial.scenario.at("/periods/0")))
                .map(hours -> hours.get("from").asText())
                .findFirst()
                .orElse("00:00");
    }
}
