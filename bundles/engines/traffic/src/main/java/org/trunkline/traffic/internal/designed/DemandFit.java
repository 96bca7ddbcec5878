package org.trunkline.traffic.internal.designed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.api.Limits;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.model.Demand;
import org.trunkline.model.Scenario;

/**
 * Corrects the demands to fit the counters, with as little change as will do. It tries one factor on all demands, and a change in one
 * demand, then in two or three. If those leave differences that chance does not explain, every demand changes, each in proportion to
 * its load, as in Kruithof's method.
 */
final class DemandFit {
    private static final int MOST_SINGLE_DEMANDS = 3;

    /** The standard deviation of the change that a demand of average size is expected to have had, and that of one singled out. */
    private static final double USUAL_CHANGE = 0.3;

    private static final double FREE_CHANGE = 3;

    /** A demand explains the counters as well as the best if its squared score is within this: a likelihood ratio of about 7. */
    private static final double AS_GOOD = 4;

    /** The least score of a demand that is singled out. Growth of all demands alike seldom gives any of them so much. */
    private static final double STANDS_OUT = 3;

    private static final double MOST_CREDIBLE = 10;

    private static final int ROUNDS = 12;
    private static final int MOST_SWEEPS = 2_000;
    private static final double SETTLED = 1e-4;

    /** Of a factor's logarithm, in one round and in all. */
    private static final double LONGEST_STEP = 0.7;

    private static final double FURTHEST = 3;

    private final IntactNetwork network;
    private final List<Observation> observations;
    private final Differences designed;
    private final Run run;

    /** Whether all periods share each factor, as they must where each group is seen in its own busy hour alone. */
    private final boolean sharesFactors;

    /** The logarithms of the factors: by period, of all demands; and by period and stream. */
    private final double[] common;

    private final double[][] own;
    private final List<Integer> singled = new ArrayList<>();
    private final Set<Integer> alsoFitting = new TreeSet<>();
    private Differences left;

    DemandFit(IntactNetwork network, List<Observation> observations, Differences designed, Run run) {
        this.network = network;
        this.observations = observations;
        this.designed = designed;
        this.run = run;
        sharesFactors = observations.get(0).hour().isEmpty();
        common = new double[network.periods()];
        own = new double[network.periods()][network.numbers().streams()];
        left = designed;
    }

    /** Changes nothing where chance explains the differences. */
    void fit() {
        if (designed.total().isSignificant() && commonFactorExplains()) {
            return;
        }
        reset();
        List<Attempt> attempts = new ArrayList<>();
        while (singled.size() < MOST_SINGLE_DEMANDS && leavesDifferences() && singleOut()) {
            settle(stream -> singled.contains(stream) ? FREE_CHANGE : 0, true);
            attempts.add(new Attempt());
        }
        if (!left.anyOwn() && left.anyPlain()) {
            fitCommon();
            settle(stream -> singled.contains(stream) ? FREE_CHANGE : 0, false);
        }
        if (leavesDifferences() && !commonFactorExplains()) {
            double usual = IntStream.range(0, own[0].length)
                    .mapToDouble(this::load)
                    .filter(load -> load > 0)
                    .average()
                    .orElse(1);
            settle(stream -> Math.min(1, USUAL_CHANGE * Math.sqrt(usual / Math.max(1e-9, load(stream)))), false);
        }
        if (leavesDifferences()) {
            // Far from the design, the fit of all demands can end further from the counters than that of a few.
            attempts.add(new Attempt());
            Collections.min(attempts, Comparator.comparingDouble(Attempt::misfit))
                    .restore();
        }
    }

    /** The factors as they stand. */
    private final class Attempt {
        private final double[] ofAll = common.clone();
        private final double[][] ofEach =
                Arrays.stream(own).map(double[]::clone).toArray(double[][]::new);
        private final List<Integer> streams = List.copyOf(singled);
        private final Set<Integer> alike = Set.copyOf(alsoFitting);
        private final Differences remaining = left;

        /** Chance moves a load by its square root. */
        double misfit() {
            return IntStream.range(0, observations.size())
                    .mapToDouble(at -> Math.pow(remaining.of(at).mean(), 2)
                            / (1 + observations.get(at).mean()))
                    .sum();
        }

        void restore() {
            reset();
            System.arraycopy(ofAll, 0, common, 0, common.length);
            System.arraycopy(ofEach, 0, own, 0, own.length);
            singled.addAll(streams);
            alsoFitting.addAll(alike);
            left = remaining;
        }
    }

    private void reset() {
        singled.clear();
        alsoFitting.clear();
        Arrays.fill(common, 0);
        Arrays.stream(own).forEach(ofPeriod -> Arrays.fill(ofPeriod, 0));
        left = designed;
    }

    private boolean commonFactorExplains() {
        reset();
        fitCommon();
        return !leavesDifferences();
    }

    private double load(int stream) {
        return IntStream.range(0, network.periods())
                .mapToDouble(period -> network.erlangs(period, stream))
                .max()
                .orElseThrow();
    }

    /** Whether another demand stands out. */
    private boolean singleOut() {
        Map<Integer, Double> scores = left.scores();
        singled.forEach(scores::remove);
        Optional<Map.Entry<Integer, Double>> best = scores.entrySet().stream()
                .filter(each -> Math.abs(each.getValue()) >= STANDS_OUT)
                .max(Comparator.comparingDouble(each -> Math.abs(each.getValue())));
        best.ifPresent(chosen -> {
            singled.add(chosen.getKey());
            double highest = chosen.getValue();
            scores.forEach((stream, score) -> {
                if (score * highest > 0 && score * score >= highest * highest - AS_GOOD) {
                    alsoFitting.add(stream);
                }
            });
        });
        return best.isPresent();
    }

    private int slot(int period) {
        return sharesFactors ? 0 : period;
    }

    /** The factor on all demands of a period at which its groups' loads add up to what was found. */
    private void fitCommon() {
        for (int round = 0; round < ROUNDS; round++) {
            double[] found = new double[common.length];
            double[] expected = new double[common.length];
            for (int at = 0; at < observations.size(); at++) {
                Observation observed = observations.get(at);
                found[slot(observed.period())] += observed.mean();
                expected[slot(observed.period())] +=
                        observed.mean() - left.of(at).mean();
            }
            double longest = 0;
            for (int slot = 0; slot < common.length; slot++) {
                double step = expected[slot] > 0 ? limited(Math.log(found[slot] / expected[slot]), LONGEST_STEP) : 0;
                common[slot] = limited(common[slot] + step, FURTHEST);
                longest = Math.max(longest, Math.abs(step));
            }
            left = differences();
            if (longest < 10 * SETTLED) {
                return;
            }
        }
    }

    private static double limited(double value, double most) {
        return Math.max(-most, Math.min(most, value));
    }

    /**
     * The likeliest factors, by weighted least squares on a linear model that is renewed each round.
     *
     * @param spread by stream, the standard deviation of its change before the counters are seen; 0 holds it
     * @param besideOthers whether what all groups share is left as it is
     */
    private void settle(IntToDoubleFunction spread, boolean besideOthers) {
        double[] variances = designed.variances();
        for (int round = 0; round < ROUNDS; round++) {
            double[] gaps = IntStream.range(0, observations.size())
                    .mapToDouble(at -> (besideOthers ? left.ownOf(at) : left.of(at)).mean())
                    .toArray();
            List<Unknown> unknowns = unknowns(spread);
            for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
                if (unknowns.stream()
                                .mapToDouble(unknown -> unknown.improve(gaps, variances))
                                .reduce(0, Math::max)
                        < SETTLED / 10) {
                    break;
                }
            }
            double longest = 0;
            for (Unknown unknown : unknowns) {
                double step = limited(unknown.step, LONGEST_STEP);
                own[unknown.slot][unknown.stream] = limited(own[unknown.slot][unknown.stream] + step, FURTHEST);
                longest = Math.max(longest, Math.abs(step));
            }
            left = differences();
            if (longest < 10 * SETTLED) {
                return;
            }
        }
    }

    private List<Unknown> unknowns(IntToDoubleFunction spread) {
        List<Map<Integer, Double>> responses = left.responses();
        List<Unknown> unknowns = new ArrayList<>();
        for (int stream = 0; stream < responses.size(); stream++) {
            for (int slot = 0; slot < common.length && spread.applyAsDouble(stream) > 0; slot++) {
                Map<Integer, Double> response = inSlot(responses.get(stream), slot);
                if (!response.isEmpty()) {
                    unknowns.add(new Unknown(slot, stream, response, spread.applyAsDouble(stream)));
                }
            }
        }
        return unknowns;
    }

    private Map<Integer, Double> inSlot(Map<Integer, Double> response, int slot) {
        Map<Integer, Double> part = new TreeMap<>(response);
        part.keySet().removeIf(at -> slot(observations.get(at).period()) != slot);
        return part;
    }

    /** One factor, and the step by which a round moves it. */
    private final class Unknown {
        private final int slot;
        private final int stream;
        private final int[] places;
        private final double[] responses;
        private final double stiffness;
        private double step;

        Unknown(int slot, int stream, Map<Integer, Double> response, double spread) {
            this.slot = slot;
            this.stream = stream;
            places = response.keySet().stream().mapToInt(Integer::intValue).toArray();
            responses =
                    response.values().stream().mapToDouble(Double::doubleValue).toArray();
            stiffness = 1 / (spread * spread);
        }

        /** Moves to the best value for the others as they are, and returns how far. */
        double improve(double[] gaps, double[] variances) {
            double pull = -stiffness * (own[slot][stream] + step);
            double curvature = stiffness;
            for (int i = 0; i < places.length; i++) {
                pull += responses[i] * gaps[places[i]] / variances[places[i]];
                curvature += responses[i] * responses[i] / variances[places[i]];
            }
            double change = pull / curvature;
            for (int i = 0; i < places.length; i++) {
                gaps[places[i]] -= change * responses[i];
            }
            step += change;
            return Math.abs(change);
        }
    }

    private Differences differences() {
        run.throwIfCancelled();
        return new Differences(
                network,
                observations,
                IntStream.range(0, network.periods())
                        .mapToObj(period -> network.expect(period, stream -> factor(period, stream)))
                        .toList());
    }

    double factor(int period, int stream) {
        return Math.exp(common[slot(period)] + own[slot(period)][stream]);
    }

    /** Whether single demands did not explain the counters. */
    boolean changesAll() {
        return Arrays.stream(common).anyMatch(factor -> factor != 0);
    }

    /** The streams whose change alone explains the counters; empty if none changed, or all did. */
    List<Integer> singled() {
        return singled;
    }

    List<String> alsoFitting() {
        return alsoFitting.stream()
                .filter(stream -> !singled.contains(stream))
                .map(network::name)
                .toList();
    }

    /** Whether differences remain that no demands explain. */
    boolean leavesDifferences() {
        return left.anyOwn() || left.anyPlain();
    }

    /** Whether it raised a demand tenfold and still does not fit. Where all is full, no load would show in the counters. */
    boolean isUnbounded() {
        return leavesDifferences()
                && IntStream.range(0, network.periods())
                        .anyMatch(period -> IntStream.range(0, own[0].length)
                                .anyMatch(stream ->
                                        network.erlangs(period, stream) > 0 && factor(period, stream) > MOST_CREDIBLE));
    }

    /** Each demand with load, in each period. */
    List<DesignedUsage.DemandLoad> demands() {
        List<Map<Integer, Double>> responses = left.responses();
        double[] variances = left.variances();
        List<DesignedUsage.DemandLoad> demands = new ArrayList<>();
        for (int stream = 0; stream < responses.size(); stream++) {
            for (int period = 0; period < network.periods(); period++) {
                double designedLoad = network.erlangs(period, stream);
                if (designedLoad > 0) {
                    Demand demand = network.numbers().demandAt(stream);
                    double load = erlangs(period, stream);
                    Optional<Measurement.Interval> allowed = Optional.of(inSlot(responses.get(stream), slot(period)))
                            .filter(response -> !response.isEmpty())
                            .map(response -> left.range(response, variances, load));
                    demands.add(new DesignedUsage.DemandLoad(
                            demand.pair(),
                            demand.callClass(),
                            network.scenario().periods().get(period),
                            designedLoad,
                            allowed,
                            load != designedLoad));
                }
            }
        }
        return demands;
    }

    /** As corrected, to four digits. */
    private double erlangs(int period, int stream) {
        double load = network.erlangs(period, stream);
        return factor(period, stream) == 1
                ? load
                : new BigDecimal(Math.min(Limits.ERLANGS, load * factor(period, stream)), new MathContext(4))
                        .doubleValue();
    }

    /** The scenario with the corrected demands; absent if none changed. */
    Optional<Scenario> corrected(Scenario given) {
        List<Demand> demands = given.demands().stream()
                .map(demand -> demand.withErlangs(IntStream.range(0, network.periods())
                        .mapToObj(
                                period -> erlangs(period, network.numbers().stream(demand.pair(), demand.callClass())))
                        .toList()))
                .toList();
        return demands.equals(given.demands()) ? Optional.empty() : Optional.of(given.withDemands(demands));
    }
}
