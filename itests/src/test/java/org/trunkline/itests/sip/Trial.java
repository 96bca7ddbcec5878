package org.trunkline.itests.sip;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.trunkline.itests.sip.ExportedPlan.Pair;

/** What trials of real proxies under Poisson calls share: the export, the calls, and the comparison with {@code simulate}. */
public final class Trial {
    static final int LEAD_SECONDS = 2;

    private static final int KEEP_ALIVE_SECONDS = 1;

    /** Four keep-alives find a failure, and its calls are then ended by timers that tick each second. */
    static final int DETECTION_SECONDS = 4 * KEEP_ALIVE_SECONDS + 3;

    /** Under the 2 s after which a proxy gives up on a trunk. */
    private static final double MOST_SET_UP_SECONDS = 1.5;

    private static final double MOST_DELAY_SHARE = 0.1;
    private static final int GRACE_SECONDS = 10;
    private static final int WARM_UP_HOLDS = 5;
    private static final int MOST_FAULTS_SHOWN = 20;
    private static final int REPLICATIONS = 200;
    private static final ObjectMapper JSON = new ObjectMapper();

    final JsonNode scenario;
    final List<String> breaches = new ArrayList<>();
    final List<String> faults = new ArrayList<>();
    boolean keptUp = true;

    private final Path root;
    private final Path folder;
    private final Settings settings;
    private final SplittableRandom random;
    private final List<String> lines = new ArrayList<>();

    /**
     * What to run.
     *
     * @param seconds how long each state is measured
     * @param risk the chance that a faultless network fails the comparison, for all demands and states together
     */
    public record Settings(
            Path scenario, Path design, String failure, double seconds, double holdSeconds, double risk, long seed) {
        /** From the third word on. */
        static Settings of(String[] args) {
            return new Settings(
                    Path.of(args[2]),
                    Path.of(args[3]),
                    args[4],
                    Double.parseDouble(args[5]),
                    Double.parseDouble(args[6]),
                    Double.parseDouble(args[7]),
                    Long.parseLong(args[8]));
        }
    }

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
            int fullTrunks) {
        /** Tells whether all went well. */
        boolean print() {
            lines.forEach(System.out::println);
            Stream.concat(breaches.stream(), faults.stream())
                    .limit(MOST_FAULTS_SHOWN)
                    .forEach(System.out::println);
            System.out.println("Faults: " + (breaches.size() + faults.size()));
            if (!keptUp) {
                System.out.println("Signalling was slow on this machine. Give the calls a longer HOLD.");
            }
            return breaches.isEmpty() && faults.isEmpty();
        }
    }

    Trial(Path root, Path folder, Settings settings) throws IOException {
        this.root = root;
        this.folder = folder;
        this.settings = settings;
        scenario = JSON.readTree(settings.scenario().toFile());
        random = new SplittableRandom(settings.seed());
    }

    ExportedPlan export() throws IOException, InterruptedException {
        trunkline("export", "--format", "csv");
        trunkline("export", "--format", "kamailio", "--keep-alive", KEEP_ALIVE_SECONDS);
        return new ExportedPlan(folder);
    }

    double warmUpSeconds() {
        return WARM_UP_HOLDS * settings.holdSeconds();
    }

    /** In order of time, with the ordinary load multiplied by a factor. Between two proxies, half the calls go each way. */
    List<Call> poissonCalls(ExportedPlan plan, double from, double to, double factor) {
        List<Call> calls = new ArrayList<>();
        for (JsonNode demand : scenario.get("demands")) {
            SplittableRandom own = random.split();
            String a = demand.get("a").asText();
            String b = demand.get("b").asText();
            String callClass = demand.path("class").asText(Call.ORDINARY);
            double gap = settings.holdSeconds()
                    / demand.at("/erlangs/0").asDouble()
                    / (callClass.equals(Call.ORDINARY) ? factor : 1);
            for (double time = from + gap * own.nextExponential(); time < to; time += gap * own.nextExponential()) {
                boolean forth = (own.nextBoolean() || !plan.isProxy(b)) && plan.isProxy(a);
                calls.add(new Call(
                        forth ? a : b, forth ? b : a, callClass, time, settings.holdSeconds() * own.nextExponential()));
            }
        }
        calls.sort(Comparator.comparingDouble(call -> call.start));
        return calls;
    }

    static void awaitEnd(List<Process> callers, List<Call> calls) throws InterruptedException {
        double last = calls.stream()
                .mapToDouble(call -> call.start + call.holdSeconds)
                .max()
                .orElse(0);
        for (Process caller : callers) {
            caller.waitFor((long) (1000 * (last + GRACE_SECONDS - now())), TimeUnit.MILLISECONDS);
        }
    }

    /** Those that SIPp made, in the order of their INVITE. */
    List<Call> made(List<Call> planned) {
        List<Call> calls = planned.stream()
                .filter(call -> !Double.isNaN(call.invited))
                .sorted(Comparator.comparingDouble(call -> call.invited))
                .toList();
        if (calls.size() < planned.size()) {
            faults.add("SIPp made " + calls.size() + " of " + planned.size() + " calls.");
        }
        return calls;
    }

    static boolean isSlow(Call call) {
        return call.decided() - call.start > MOST_SET_UP_SECONDS;
    }

    /**
     * Sets the calls of one measured time beside the range in which one more replication of the same length falls.
     *
     * @param surge its id, or empty
     * @param states how many such times share the risk
     */
    void compare(String state, String surge, List<Call> all, double from, int states)
            throws IOException, InterruptedException {
        List<Call> calls = all.stream()
                .filter(call -> call.invited >= from && call.invited < from + settings.seconds())
                .toList();
        // Signalling makes a call hold its trunks longer than it talks.
        double delay = calls.stream()
                .filter(call -> !Double.isNaN(call.released))
                .mapToDouble(call -> call.released - call.invited - call.holdSeconds)
                .average()
                .orElse(0);
        double hold = settings.holdSeconds() + delay;
        keptUp &= delay < MOST_DELAY_SHARE * settings.holdSeconds()
                && calls.stream().noneMatch(Trial::isSlow);
        trunkline(
                "simulate",
                "--failures",
                settings.failure(),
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
                1 - settings.risk() / (states * scenario.get("demands").size()));
        String name = surge.isEmpty() ? state : state + ", " + surge;
        print("%s: %,d calls, lengthened %.0f ms by signalling", name, calls.size(), 1000 * delay);
        print("  %-28s %7s %9s %20s", "demand", "calls", "measured", "simulated");
        for (JsonNode each :
                JSON.readTree(folder.resolve("simulation.json").toFile()).get("cases")) {
            if (each.get("failure").asText().equals(state)
                    && each.path("surge").asText().equals(surge)) {
                each.get("pairs").forEach(demand -> compare(name, demand, calls));
            }
        }
    }

    private void compare(String state, JsonNode simulated, List<Call> calls) {
        Pair pair = Pair.of(simulated.get("a").asText(), simulated.get("b").asText());
        String callClass = simulated.path("class").asText(Call.ORDINARY);
        String name = callClass.equals(Call.ORDINARY) ? pair.toString() : pair + " (" + callClass + ")";
        List<Call> offered = calls.stream()
                .filter(call -> call.pair().equals(pair) && call.callClass.equals(callClass))
                .toList();
        double measured = offered.stream()
                .mapToInt(call -> call.isAnswered() ? 0 : 1)
                .average()
                .orElse(0);
        double mean = simulated.at("/blocking/mean").asDouble();
        double halfWidth = simulated.at("/blocking/halfWidth").asDouble() * Math.sqrt(REPLICATIONS + 1.0);
        print(
                "  %-28s %,7d %8.2f%% %9.2f%% +- %5.2f%%%s",
                name,
                offered.size(),
                100 * measured,
                100 * mean,
                100 * halfWidth,
                simulated.get("hit").asBoolean() ? "  hit" : "");
        if (Math.abs(measured - mean) > halfWidth) {
            faults.add("The blocking of " + name + " in " + state + " is outside its interval.");
        }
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

    void print(String format, Object... values) {
        lines.add(String.format(Locale.ROOT, format, values));
    }

    Result result(int overflowCalls, int fullTrunks) {
        return new Result(lines, breaches, faults, keptUp, overflowCalls, fullTrunks);
    }

    static double now() {
        return System.currentTimeMillis() / 1000.0;
    }

    static void sleepUntil(double time) throws InterruptedException {
        Thread.sleep(Math.max(0, (long) (1000 * (time - now()))));
    }
}
