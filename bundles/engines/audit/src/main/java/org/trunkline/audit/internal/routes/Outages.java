package org.trunkline.audit.internal.routes;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.model.Demand;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.audit.SinglePoint;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.RouteGraph;
import org.trunkline.toolkit.loss.Survivors;

/** The demands that failures leave without any route that the scenario allows. A set of demands holds the numbers of their streams. */
public final class Outages {
    private final Scenario scenario;
    private final FibreMap map;
    private final RouteGraph graph;
    private final Numbering numbers;
    private final Map<String, Switch> switches = new HashMap<>();

    /** By end. */
    private final Map<String, BitSet> demandsAt = new HashMap<>();

    /** Those with load and some allowed route. */
    private final BitSet served = new BitSet();

    public Outages(Numbering numbers) {
        this.numbers = numbers;
        scenario = numbers.scenario();
        map = new FibreMap(scenario);
        graph = new RouteGraph(numbers);
        scenario.switches().forEach(each -> switches.put(each.id(), each));
        boolean[] unprotected = Survivors.of(Failure.NONE, map, graph).unprotected();
        for (int stream = 0; stream < unprotected.length; stream++) {
            Demand demand = numbers.demandAt(stream);
            if (demand.hasLoad() && !unprotected[stream]) {
                served.set(stream);
                for (String end : List.of(demand.pair().a(), demand.pair().b())) {
                    demandsAt.computeIfAbsent(end, first -> new BitSet()).set(stream);
                }
            }
        }
    }

    RouteGraph graph() {
        return graph;
    }

    Switch switchOf(String id) {
        return Objects.requireNonNull(switches.get(id), id);
    }

    /** Without the demands of a switch of ours that is down, which no network could serve. A carrier's own do count. */
    BitSet atStake(Failure failure) {
        BitSet demands = (BitSet) served.clone();
        scenario.switches().stream()
                .filter(each -> !each.external() && failure.stops(each))
                .forEach(each -> demands.andNot(demandsAt.getOrDefault(each.id(), new BitSet())));
        return demands;
    }

    /** Those {@linkplain #atStake at stake} that no design could give a route. */
    public BitSet cutOff(Failure failure) {
        boolean[] unprotected = Survivors.of(failure, map, graph).unprotected();
        BitSet demands = new BitSet();
        atStake(failure).stream().filter(stream -> unprotected[stream]).forEach(demands::set);
        return demands;
    }

    /** Their load together, in their busiest period. */
    public double erlangs(BitSet demands) {
        return IntStream.range(0, scenario.periods().size())
                .mapToDouble(period -> demands.stream()
                        .mapToDouble(
                                stream -> numbers.demandAt(stream).erlangs().get(period))
                        .sum())
                .max()
                .orElse(0);
    }

    SinglePoint point(Part part, BitSet lost) {
        List<String> isolated = Stream.concat(
                        scenario.switches().stream().map(Switch::id),
                        scenario.hierarchy().destinations().stream().map(each -> each.id()))
                .filter(end -> demandsAt.containsKey(end)
                        && demandsAt.get(end).stream().allMatch(lost::get))
                .toList();
        return new SinglePoint(part.failure(), part.kind(), lost.cardinality(), erlangs(lost), isolated);
    }

    /** The failures that cut off traffic in any design, worst first. */
    public List<SinglePoint> singlePoints() {
        return Part.allOf(scenario).stream()
                .map(part -> point(part, cutOff(part.failure())))
                .filter(point -> point.pairs() > 0)
                .sorted(Part.WORST_FIRST)
                .toList();
    }
}
