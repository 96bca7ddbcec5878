package org.trunkline.traffic.internal;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.loss.CompiledDesign;
import org.trunkline.toolkit.loss.Numbering;

/** Simulates calls one by one, and counts them as switches do. Given the folder {@code examples}, it writes the counters there. */
final class SimulatedCounters {
    private static final String HEADER = "Date,Hour,Group,Trunks,Peg Count,Overflow,Usage (CCS)\n";
    private static final LocalDate MARCH = LocalDate.of(2026, 3, 2);
    private static final double HOLDING = 180;
    private static final double WARM_UP = 6 * HOLDING;
    private static final double HOUR = 3600;

    /** The loads of 10:00, 11:00 and 14:00, as shares of the busy hour's. */
    private static final double[] PROFILE = {1, 0.88, 0.8};

    private static final String[] HOURS = {"10:00", "11:00", "14:00"};

    private final SplittableRandom random;
    private final StringBuilder rows = new StringBuilder(HEADER);

    /** A group by itself, with the load of its busy hour on the first day, and its growth in a year. */
    record Group(String id, int trunks, double erlangs, double growth) {}

    private SimulatedCounters(long seed) {
        random = new SplittableRandom(seed);
    }

    public static void main(String[] args) {
        Path examples = Path.of(args[0]);
        List<Group> groups = List.of(
                new Group("101", 48, 52, 0),
                new Group("102", 120, 30, 0),
                new Group("103", 96, 62, 0.6),
                new Group("104", 24, 26, 0),
                new Group("105", 24, 12, 0));
        Records.write(examples.resolve("usage/quarter.csv"), alone(groups, LocalDate.of(2026, 1, 5), 60, 0.05, 1));
        Scenario scenario = Usages.scenario(examples.resolve("regional-operator.json"));
        Design design = Usages.design(examples.resolve("usage/design.json"), scenario);
        Pair raised = new Pair("Hull", "Carrier");
        Records.write(
                examples.resolve("usage/march.csv"),
                network(scenario, design, demand -> demand.pair().equals(raised) ? 1.3 : 1, 22, 0.05, 1));
    }

    static List<LocalDate> workingDays(LocalDate first, int count) {
        return first.datesUntil(first.plusYears(9))
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .limit(count)
                .toList();
    }

    /** Three hours of each working day. Each group's load varies from day to day by itself. */
    static String alone(List<Group> groups, LocalDate first, int days, double variation, long seed) {
        SimulatedCounters counters = new SimulatedCounters(seed);
        for (LocalDate date : workingDays(first, days)) {
            for (Group group : groups) {
                double years = (date.toEpochDay() - first.toEpochDay()) / 365.25;
                double load = group.erlangs() * Math.pow(1 + group.growth(), years) * counters.factor(variation);
                LossNetwork network = new LossNetwork(
                        new int[] {group.trunks()},
                        new int[1],
                        new int[1][1],
                        new int[1],
                        new RouteList[] {RouteList.of(new int[] {0}, List.of(), 1)},
                        Optional.empty());
                for (int hour = 0; hour < HOURS.length; hour++) {
                    counters.count(
                            network,
                            new double[] {load * PROFILE[hour]},
                            date + "," + HOURS[hour],
                            List.of(group.id()));
                }
            }
        }
        return counters.rows.toString();
    }

    /**
     * An hour for each period of the intact network, from 10:00 and nine hours apart in all. Demands are multiplied by their factors,
     * and vary from day to day both in common and each by itself.
     */
    static String network(
            Scenario scenario, Design design, ToDoubleFunction<Demand> factor, int days, double variation, long seed) {
        SimulatedCounters counters = new SimulatedCounters(seed);
        CompiledDesign compiled = new CompiledDesign(scenario, design);
        Numbering numbers = compiled.numbers();
        List<String> ids = IntStream.range(0, numbers.groups())
                .mapToObj(group ->
                        scenario.hierarchy().terms(numbers.groupAt(group)).name())
                .toList();
        int periods = scenario.periods().size();
        List<LossNetwork> networks = IntStream.range(0, periods)
                .mapToObj(period -> compiled.compile(Failure.NONE, period).network())
                .toList();
        for (LocalDate date : workingDays(MARCH, days)) {
            double common = counters.factor(variation);
            double[] factors = IntStream.range(0, numbers.streams())
                    .mapToDouble(stream ->
                            common * counters.factor(variation) * factor.applyAsDouble(numbers.demandAt(stream)))
                    .toArray();
            for (int period = 0; period < periods; period++) {
                double[] erlangs = new double[factors.length];
                for (int stream = 0; stream < erlangs.length; stream++) {
                    erlangs[stream] =
                            factors[stream] * numbers.demandAt(stream).erlangs().get(period);
                }
                int hour = 10 + 9 * period / Math.max(1, periods - 1);
                counters.count(networks.get(period), erlangs, date + "," + hour + ":00", ids);
            }
        }
        return counters.rows.toString();
    }

    private double factor(double variation) {
        return Math.max(0.1, 1 + variation * random.nextGaussian());
    }

    /** Writes one hour's row for each of the first resources, which are the groups. */
    private void count(LossNetwork network, double[] erlangs, String time, List<String> ids) {
        Hour hour = new Hour(network);
        double total = 0;
        double[] upTo = new double[erlangs.length];
        for (int stream = 0; stream < erlangs.length; stream++) {
            total += erlangs[stream];
            upTo[stream] = total;
        }
        for (hour.now = -WARM_UP; ; ) {
            double rate = total + hour.calls.size();
            hour.now += HOLDING * random.nextExponential() / rate;
            if (hour.now >= HOUR) {
                break;
            }
            double draw = random.nextDouble(rate);
            if (draw < total) {
                hour.offer(-Arrays.binarySearch(upTo, draw) - 1);
            } else {
                hour.release((int) (draw - total));
            }
        }
        for (int group = 0; group < ids.size(); group++) {
            if (network.capacity()[group] > 0) {
                rows.append(String.format(
                        Locale.ROOT,
                        "%s,%s,%d,%d,%d,%.0f\n",
                        time,
                        ids.get(group),
                        network.capacity()[group],
                        hour.attempts[group],
                        hour.overflow[group],
                        hour.seconds[group] / 100));
            }
        }
    }

    /** The calls in progress, and the counts since the time 0. */
    private static final class Hour {
        private final LossNetwork network;
        private final List<List<int[]>> routes;
        private final List<int[]> calls = new ArrayList<>();
        private final int[] busy;
        private final int[] attempts;
        private final int[] overflow;
        private final double[] seconds;
        private double now;

        Hour(LossNetwork network) {
            this.network = network;
            routes = Arrays.stream(network.routes())
                    .map(list -> list.routes(network.noResource()))
                    .toList();
            busy = new int[network.resources()];
            attempts = new int[busy.length];
            overflow = new int[busy.length];
            seconds = new double[busy.length];
        }

        void offer(int stream) {
            for (int[] route : routes.get(stream)) {
                if (isOpen(route, stream)) {
                    calls.add(route);
                    hold(route, 1);
                    return;
                }
            }
        }

        /** A call tries the groups of its route in turn, and the first that is full counts the overflow. */
        private boolean isOpen(int[] route, int stream) {
            boolean isFirst = route == network.routes()[stream].first();
            int counts = now < 0 ? 0 : 1;
            for (int resource : route) {
                attempts[resource] += counts;
                if (network.capacity()[resource] - busy[resource] <= network.keptBack(resource, stream, isFirst)) {
                    overflow[resource] += counts;
                    return false;
                }
            }
            return true;
        }

        void release(int call) {
            hold(calls.get(call), -1);
            calls.set(call, calls.get(calls.size() - 1));
            calls.remove(calls.size() - 1);
        }

        /** A call is booked to the end of the hour, and its release takes the rest back. */
        private void hold(int[] route, int change) {
            for (int resource : route) {
                busy[resource] += change;
                seconds[resource] += change * (HOUR - Math.max(0, now));
            }
        }
    }
}
