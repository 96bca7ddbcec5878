package org.trunkline.traffic.internal.designed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.traffic.internal.loads.Statistics;

/**
 * Whether chance explains how the counters differ from what some demands would give. Each test takes a weighted sum of differences
 * day by day, so the scatter between days covers whatever the groups have in common. All tests together raise a false alarm in
 * under one month in forty, by Bonferroni's bound.
 */
final class Differences {
    /** Of each of the five kinds of test. */
    private static final double FALSE_ALARMS = 0.005;

    /** With fewer, the days' scatter says little, and the variation of the scenario is taken, or this one. */
    private static final int FEWEST_DAYS = 5;

    private static final double USUAL_VARIATION = 0.05;

    /** With fewer groups in a period, their median is too easily moved to stand for what they share. */
    private static final int FEWEST_GROUPS = 5;

    /** Formulas are rougher on blocking than on load: it must be this many times what they give, and this much more. */
    private static final double BLOCKING_FACTOR = 2;

    private static final double BLOCKING_MARGIN = 0.002;

    private final List<Observation> observations;
    private final List<Expectation> expectations;
    private final int streams;
    private final double variation;
    private final double[] allowance;

    /** By observation and day: found less expected; and the same without what all groups shared on that day. */
    private final List<Map<Integer, Double>> plain = new ArrayList<>();

    private final List<Map<Integer, Double>> own = new ArrayList<>();
    private final Map<List<Integer>, Double> quantiles = new HashMap<>();

    /**
     * A weighted sum of differences.
     *
     * @param error its standard error
     * @param bound how far from 0 chance and the formulas' roughness may take it
     */
    record Sum(double mean, double error, double allowance, double bound) {
        boolean isSignificant() {
            return Math.abs(mean) > bound;
        }
    }

    /** The expectations are by period. */
    Differences(IntactNetwork network, List<Observation> observations, List<Expectation> expectations) {
        this.observations = observations;
        this.expectations = expectations;
        streams = network.numbers().streams();
        variation = network.scenario()
                .traffic()
                .variation()
                .map(of -> Math.hypot(of.common(), of.pair()))
                .orElse(USUAL_VARIATION);
        allowance = observations.stream()
                .mapToDouble(each -> each.allowance(expectation(each)))
                .toArray();
        for (Observation each : observations) {
            Map<Integer, Double> differences = new HashMap<>();
            each.loads().forEach((day, load) -> differences.put(day, load - each.expected(expectation(each))));
            plain.add(differences);
            own.add(new HashMap<>(differences));
        }
        IntStream.range(0, observations.size())
                .boxed()
                .collect(Collectors.groupingBy(at -> observations.get(at).hour()))
                .values()
                .forEach(this::takeOutShared);
    }

    private Expectation expectation(Observation of) {
        return expectations.get(of.period());
    }

    private double expected(int at) {
        return observations.get(at).expected(expectation(observations.get(at)));
    }

    /** A full group carries little more when all calls grow, and one that takes overflow much more. */
    private double slope(int at) {
        Observation observed = observations.get(at);
        Expectation expectation = expectation(observed);
        return Math.max(
                        0.1 * expected(at),
                        expected(at) - (observed.byOffered() ? 0 : 3 * expectation.ownOverflow(observed.group())))
                + 3 * expectation.overflowCarried(observed.group());
    }

    /** A busy day is busy on all groups. The median of the surer groups tells how busy, and one changed demand does not move it. */
    private void takeOutShared(List<Integer> ofHour) {
        List<Integer> surest = ofHour.stream()
                .filter(at -> expected(at) > 0)
                .sorted(Comparator.comparingDouble(
                        at -> (Math.sqrt(observations.get(at).noise()) + allowance[at]) / slope(at)))
                .limit(Math.max(FEWEST_GROUPS, 2L * ofHour.size() / 3))
                .toList();
        Map<Integer, List<Double>> shares = new HashMap<>();
        surest.forEach(at -> plain.get(at)
                .forEach((day, difference) ->
                        shares.computeIfAbsent(day, any -> new ArrayList<>()).add(difference / slope(at))));
        shares.forEach((day, ofGroups) -> {
            if (ofGroups.size() >= FEWEST_GROUPS) {
                double median = StatUtils.percentile(
                        ofGroups.stream().mapToDouble(Double::doubleValue).toArray(), 50);
                ofHour.forEach(at ->
                        own.get(at).computeIfPresent(day, (any, difference) -> difference - median * slope(at)));
            }
        });
    }

    /** Weights are by observation. So many tests of this kind are made. */
    private Sum sum(Map<Integer, Double> weights, List<Map<Integer, Double>> differences, int tests) {
        Map<Integer, Double> byDay = new HashMap<>();
        double mean = 0;
        double allowed = 0;
        double noise = 0;
        double swing = 0;
        double days = 0;
        double weight = 0;
        for (Map.Entry<Integer, Double> each : weights.entrySet()) {
            int at = each.getKey();
            Map<Integer, Double> daily = differences.get(at);
            double own = daily.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .orElseThrow();
            daily.forEach((day, difference) ->
                    byDay.merge(day, each.getValue() * (difference - own) / daily.size(), Double::sum));
            mean += each.getValue() * own;
            allowed += each.getValue() * allowance[at];
            noise += Math.pow(each.getValue(), 2) * observations.get(at).noise() / daily.size();
            swing += each.getValue()
                    * (Math.sqrt(observations.get(at).noise()) + variation * slope(at))
                    / Math.sqrt(daily.size());
            days += each.getValue() * daily.size();
            weight += each.getValue();
        }
        int count = (int) Math.round(days / weight);
        double scatter =
                byDay.values().stream().mapToDouble(part -> part * part).sum() * count / Math.max(1, count - 1);
        // Days that happen to agree must not make a group seem surer than its calls allow.
        double error = count < FEWEST_DAYS ? swing : Math.sqrt(Math.max(scatter, noise / 2));
        return new Sum(mean, error, allowed, quantile(count, tests) * error + allowed);
    }

    private double quantile(int days, int tests) {
        return quantiles.computeIfAbsent(
                List.of(days, tests),
                any -> -new TDistribution(null, days < FEWEST_DAYS ? 1e3 : days - 1)
                        .inverseCumulativeProbability(FALSE_ALARMS / 2 / tests));
    }

    Sum of(int at) {
        return sum(Map.of(at, 1.0), plain, observations.size());
    }

    /** The same, without what all groups share. */
    Sum ownOf(int at) {
        return sum(Map.of(at, 1.0), own, observations.size());
    }

    /** Of all groups together. */
    Sum total() {
        return sum(
                IntStream.range(0, observations.size()).boxed().collect(Collectors.toMap(at -> at, at -> 1.0)),
                plain,
                1);
    }

    /** By group, over its periods, without what all groups share. */
    Map<Integer, Sum> byGroup() {
        Map<Integer, Map<Integer, Double>> weights = new TreeMap<>();
        IntStream.range(0, observations.size())
                .forEach(at -> weights.computeIfAbsent(observations.get(at).group(), any -> new HashMap<>())
                        .put(at, 1.0));
        Map<Integer, Sum> sums = new TreeMap<>();
        weights.forEach((group, ofGroup) -> sums.put(group, sum(ofGroup, own, weights.size())));
        return sums;
    }

    /** By stream and observation: how much the expected load would rise if the stream's doubled, to a first approximation. */
    List<Map<Integer, Double>> responses() {
        Map<List<Integer>, Integer> places = new HashMap<>();
        IntStream.range(0, observations.size())
                .forEach(at -> places.put(
                        List.of(
                                observations.get(at).period(),
                                observations.get(at).group()),
                        at));
        List<Map<Integer, Double>> responses = new ArrayList<>();
        for (int stream = 0; stream < streams; stream++) {
            Map<Integer, Double> response = new TreeMap<>();
            for (int period = 0; period < expectations.size(); period++) {
                for (Map.Entry<Integer, Double> use :
                        expectations.get(period).uses(stream).entrySet()) {
                    Integer at = places.get(List.of(period, use.getKey()));
                    if (at != null) {
                        response.put(at, use.getValue() * observations.get(at).response(expectations.get(period)));
                    }
                }
            }
            responses.add(response);
        }
        return responses;
    }

    /** Of each observation's own difference, with the formulas' roughness. */
    double[] variances() {
        return IntStream.range(0, observations.size())
                .mapToDouble(at -> Math.pow(ownOf(at).error(), 2) + Math.pow(allowance[at], 2) / 4 + 1e-6)
                .toArray();
    }

    /** The change in one stream that its groups suggest, as a share of its load. The response is its own, or a part of that. */
    private Sum ofStream(Map<Integer, Double> response, double[] variances, List<Map<Integer, Double>> differences) {
        double scale = information(response, variances);
        Map<Integer, Double> weights = new HashMap<>();
        response.forEach((at, load) -> weights.put(at, load / variances[at] / scale));
        return sum(weights, differences, streams);
    }

    /** The loads that the counters allow a stream with this response and load, at 95%, while the others stay. */
    Measurement.Interval range(Map<Integer, Double> response, double[] variances, double load) {
        Sum change = ofStream(response, variances, plain);
        double halfWidth = Statistics.Z * change.error() + change.allowance();
        return new Measurement.Interval(
                load,
                load * Math.max(0, Math.min(1, 1 + change.mean() - halfWidth)),
                load * Math.max(1, 1 + change.mean() + halfWidth));
    }

    /** By stream, for those that the counters show. */
    private Map<Integer, Sum> byStream() {
        double[] variances = variances();
        List<Map<Integer, Double>> responses = responses();
        return IntStream.range(0, streams)
                .filter(stream -> !responses.get(stream).isEmpty())
                .boxed()
                .collect(Collectors.toMap(
                        stream -> stream,
                        stream -> ofStream(responses.get(stream), variances, own),
                        (one, other) -> one,
                        TreeMap::new));
    }

    /**
     * By stream, how well a change in it alone explains what the groups do not share: the root of the fall in the weighted sum of
     * squares, with the sign of the change. A stream that would have to fall by more than it has is left out.
     */
    Map<Integer, Double> scores() {
        double[] variances = variances();
        List<Map<Integer, Double>> responses = responses();
        Map<Integer, Double> scores = new TreeMap<>();
        byStream().forEach((stream, change) -> {
            if (change.mean() > -1 - 2 * change.error()) {
                scores.put(stream, change.mean() * Math.sqrt(information(responses.get(stream), variances)));
            }
        });
        return scores;
    }

    private static double information(Map<Integer, Double> response, double[] variances) {
        return response.entrySet().stream()
                .mapToDouble(each -> Math.pow(each.getValue(), 2) / variances[each.getKey()])
                .sum();
    }

    /** Whether any group or stream differs from the others beyond chance. */
    boolean anyOwn() {
        return Stream.concat(byGroup().values().stream(), byStream().values().stream())
                .anyMatch(Sum::isSignificant);
    }

    /** Whether the level of any group, or of all, is off beyond chance. */
    boolean anyPlain() {
        return total().isSignificant()
                || IntStream.range(0, observations.size()).anyMatch(at -> of(at).isSignificant());
    }

    boolean refusesMore(int at) {
        Observation observed = observations.get(at);
        double[] shares = observed.refusedShares().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double most = BLOCKING_FACTOR * expectation(observed).mostBlocking(observed.group()) + BLOCKING_MARGIN;
        return shares.length >= FEWEST_DAYS
                && Statistics.mean(shares) - most
                        > quantile(shares.length, observations.size())
                                * Math.sqrt(Statistics.variance(shares) / shares.length);
    }
}
