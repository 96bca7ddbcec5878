package org.trunkline.itests.sip;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.trunkline.itests.sip.ExportedPlan.Pair;
import org.trunkline.itests.sip.ExportedPlan.Trunk;

/**
 * Runs a design's exported files in Kamailio, offers its first period's calls with SIPp, cuts a link half way, and sets
 * each pair's blocking beside that of {@code simulate}.
 */
public final class KamailioTrial {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int KEEP_ALIVE_SECONDS = 1;
    /** Four keep-alives find a cut, and its calls are then ended by timers that tick each second. */
    private static final int CUT_SECONDS = 4 * KEEP_ALIVE_SECONDS + 3;

    /** Under the 2 s after which a proxy gives up on a trunk. */
    private static final double MOST_SET_UP_SECONDS = 1.5;

    private static final double MOST_DELAY_SHARE = 0.1;
    private static final int LEAD_SECONDS = 2;
    private static final int GRACE_SECONDS = 10;
    private static final int WARM_UP_HOLDS = 5;
    private static final int MOST_FAULTS_SHOWN = 20;
    private static final int REPLICATIONS = 200;

    private final Path root;
    private final Path folder;
    private final Settings settings;
    private final JsonNode scenario;
    private final List<String> lines = new ArrayList<>();
    private final List<String> breaches = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private boolean keptUp = true;

    /**
     * What to run.
     *
     * @param seconds how long each of the two states is measured
     * @param risk the chance that a faultless network fails the comparison, for all pairs and states together
     */
    public record Settings(
            Path scenario, Path design, String cut, double seconds, double holdSeconds, double risk, long seed) {}

    /**
     * A report to print, and what went wrong.
     *
     * @param breaches calls over a limit, on a reserved trunk or off their list, which no delay excuses
     * @param faults all else, which the machine may have caused unless it {@code keptUp} with the calls
     */
    public record Result(
            List<String> lines,
            List<String> breaches,
            List<String> faults,
            boolean keptUp,
            int overflowCalls,
            int fullTrunks) {}

    /** With the project's root, and a folder for the exported files and all logs. */
    public KamailioTrial(Path root, Path folder, Settings settings) throws IOException {
        this.root = root;
        this.folder = folder;
        this.settings = settings;
        scenario = JSON.readTree(settings.scenario().toFile());
    }

    /** Takes the root and the folder, and then the settings in their order. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Settings settings = new Settings(
                Path.of(args[2]),
                Path.of(args[3]),
                args[4],
                Double.parseDouble(args[5]),
                Double.parseDouble(args[6]),
                Double.parseDouble(args[7]),
                Long.parseLong(args[8]));
        Result result = new KamailioTrial(Path.of(args[0]), Path.of(args[1]).toAbsolutePath(), settings).run();
        result.lines().forEach(System.out::println);
        List<String> all = Stream.concat(result.breaches().stream(), result.faults().stream())
                .toList();
        all.stream().limit(MOST_FAULTS_SHOWN).forEach(System.out::println);
        System.out.println("Faults: " + all.size());
        if (!result.keptUp()) {
            System.out.println("Signalling was slow on this machine. Give the calls a longer HOLD.");
        }
        System.exit(all.isEmpty() ? 0 : 1);
    }

    public Result run() throws IOException, InterruptedException {
        trunkline("export", "--format", "csv");
        trunkline("export", "--format", "kamailio", "--keep-alive", KEEP_ALIVE_SECONDS);
        ExportedPlan plan = new ExportedPlan(folder);
        List<Trunk> cut = plan.trunks.stream()
                .filter(trunk -> trunk.links().contains(settings.cut()))
                .toList();
        if (cut.isEmpty()) {
            throw new IllegalArgumentException("No trunk rides a link " + settings.cut() + ".");
        }
        double warmUp = WARM_UP_HOLDS * settings.holdSeconds();
        double length = 2 * (warmUp + settings.seconds()) + CUT_SECONDS;
        List<Call> calls;
        double cutAt;
        try (Testbed testbed =
                new Testbed(plan, folder, root.resolve("itests/src/test/resources/sip"), (long) length + 120)) {
            testbed.startProxies(LocalTime.parse(timeOfDay()));
            double start = now() + LEAD_SECONDS;
            calls = poissonCalls(start, start + length);
            List<Process> callers = testbed.startCalls(calls, length);
            sleepUntil(start + warmUp + settings.seconds());
            cutAt = now();
            for (Trunk trunk : cut) {
                testbed.cut(trunk);
            }
            double last = calls.stream()
                    .mapToDouble(call -> call.start + call.holdSeconds)
                    .max()
                    .orElse(start);
            for (Process caller : callers) {
                double left = last + GRACE_SECONDS - now();
                caller.waitFor((long) (1000 * left), TimeUnit.MILLISECONDS);
            }
            testbed.readCalls(calls);
        }
        return judge(plan, calls, cutAt, cutAt + CUT_SECONDS + warmUp);
    }

    private Result judge(ExportedPlan plan, List<Call> planned, double cutAt, double settledAt)
            throws IOException, InterruptedException {
        List<Call> calls = planned.stream()
                .filter(call -> !Double.isNaN(call.invited))
                .sorted(Comparator.comparingDouble(call -> call.invited))
                .toList();
        if (calls.size() < planned.size()) {
            faults.add("SIPp made " + calls.size() + " of " + planned.size() + " calls.");
        }
        // A stall between the measured times leaves channels held into the next one. Calls that overflow or are refused
        // may have waited for a cut trunk, and so prove nothing there.
        keptUp &= calls.stream().noneMatch(call -> call.trunks.size() == 1 && isSlow(call));
        int overflowCalls = 0;
        int fullTrunks = 0;
        for (String state : List.of("normal", settings.cut())) {
            double from = state.equals("normal") ? cutAt - settings.seconds() : settledAt;
            double to = from + settings.seconds();
            CallAudit audit = new CallAudit(calls, from, to, pair -> plan.controls(pair, timeOfDay(), state));
            long full = audit.peaks.entrySet().stream()
                    .filter(peak -> peak.getValue() == peak.getKey().limit())
                    .count();
            compare(
                    state,
                    calls.stream()
                            .filter(call -> call.invited >= from && call.invited < to)
                            .toList());
            print(
                    "  %,d calls overflowed. Of %d SIP trunks in use, %d reached their limit. %d calls broke a rule.%n",
                    audit.overflowCalls, audit.peaks.size(), full, audit.breaches.size() + audit.failures.size());
            breaches.addAll(audit.breaches);
            faults.addAll(audit.failures);
            overflowCalls += audit.overflowCalls;
            fullTrunks += (int) full;
        }
        return new Result(lines, breaches, faults, keptUp, overflowCalls, fullTrunks);
    }

    private static boolean isSlow(Call call) {
        return call.decided() - call.start > MOST_SET_UP_SECONDS;
    }

    /** The interval is the range in which one more replication of the same length falls. */
    private void compare(String state, List<Call> calls) throws IOException, InterruptedException {
        // Signalling makes a call hold its trunks longer than it talks.
        double delay = calls.stream()
                .filter(call -> !Double.isNaN(call.released))
                .mapToDouble(call -> call.released - call.invited - call.holdSeconds)
                .average()
                .orElse(0);
        double hold = settings.holdSeconds() + delay;
        keptUp &= delay < MOST_DELAY_SHARE * settings.holdSeconds()
                && calls.stream().noneMatch(KamailioTrial::isSlow);
        trunkline(
                "simulate",
                "--failures",
                settings.cut(),
                "--periods",
                scenario.at("/periods/0").asText(),
                "--holding-time",
                hold + "s",
                "--overload",
                hold / settings.holdSeconds(),
                "--warm-up",
                20 * hold + "s",
                "--before",
                hold + "s",
                "--settling",
                10 * hold + "s",
                "--after",
                settings.seconds() + "s",
                "--replications",
                REPLICATIONS,
                "--test-calls",
                0,
                "--confidence",
                1 - settings.risk() / (2 * scenario.get("demands").size()));
        print("%s: %,d calls, lengthened %.0f ms by signalling", state, calls.size(), 1000 * delay);
        print("  %-24s %7s %9s %20s", "pair", "calls", "measured", "simulated");
        for (JsonNode each :
                JSON.readTree(folder.resolve("simulation.json").toFile()).get("cases")) {
            if (each.get("failure").asText().equals(state)) {
                each.get("pairs").forEach(pair -> compare(state, pair, calls));
            }
        }
    }

    private void compare(String state, JsonNode simulated, List<Call> calls) {
        Pair pair = Pair.of(simulated.get("a").asText(), simulated.get("b").asText());
        List<Call> offered =
                calls.stream().filter(call -> call.pair().equals(pair)).toList();
        double measured = offered.stream()
                .mapToInt(call -> call.isAnswered() ? 0 : 1)
                .average()
                .orElse(0);
        double mean = simulated.at("/blocking/mean").asDouble();
        double halfWidth = simulated.at("/blocking/halfWidth").asDouble() * Math.sqrt(REPLICATIONS + 1.0);
        print(
                "  %-24s %,7d %8.2f%% %9.2f%% +- %5.2f%%%s",
                pair,
                offered.size(),
                100 * measured,
                100 * mean,
                100 * halfWidth,
                simulated.get("hit").asBoolean() ? "  hit" : "");
        if (Math.abs(measured - mean) > halfWidth) {
            faults.add("The blocking of " + pair + " in " + state + " is outside its interval.");
        }
    }

    /** In order of time. Half of a pair's calls go each way. */
    private List<Call> poissonCalls(double from, double to) {
        SplittableRandom random = new SplittableRandom(settings.seed());
        List<Call> calls = new ArrayList<>();
        for (JsonNode demand : scenario.get("demands")) {
            SplittableRandom own = random.split();
            double gap = settings.holdSeconds() / demand.at("/erlangs/0").asDouble();
            for (double time = from + gap * own.nextExponential(); time < to; time += gap * own.nextExponential()) {
                boolean forth = own.nextBoolean();
                calls.add(new Call(
                        demand.get(forth ? "a" : "b").asText(),
                        demand.get(forth ? "b" : "a").asText(),
                        time,
                        settings.holdSeconds() * own.nextExponential()));
            }
        }
        calls.sort(Comparator.comparingDouble(call -> call.start));
        return calls;
    }

    /** When the first period begins. */
    private String timeOfDay() {
        return scenario.path("periodHours")
                .valueStream()
                .filter(hours -> hours.get("period").equals(scenario.at("/periods/0")))
                .map(hours -> hours.get("from").asText())
                .findFirst()
                .orElse("00:00");
    }

    private void trunkline(String command, Object... options) throws IOException, InterruptedException {
        Stream<Object> words = Stream.of(
                root.resolve("launcher/target/trunkline/bin/trunkline"),
                command,
                settings.scenario(),
                settings.design(),
                "--out",
                folder);
        Path log = Files.createDirectories(folder).resolve(command + ".txt");
        Process process = new ProcessBuilder(Stream.concat(words, Stream.of(options))
                        .map(Object::toString)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed:\n" + Files.readString(log));
        }
    }

    private void print(String format, Object... values) {
        lines.add(String.format(Locale.ROOT, format, values));
    }

    private static double now() {
        return System.currentTimeMillis() / 1000.0;
    }

    private static void sleepUntil(double time) throws InterruptedException {
        Thread.sleep(Math.max(0, (long) (1000 * (time - now()))));
    }
}
