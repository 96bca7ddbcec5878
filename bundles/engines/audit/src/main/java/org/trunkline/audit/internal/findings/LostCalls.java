package org.trunkline.audit.internal.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.Run;
import org.trunkline.api.simulation.BlockingEstimator;
import org.trunkline.api.simulation.BlockingEstimator.PairBlocking;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.audit.internal.map.Cut;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Availability;
import org.trunkline.model.audit.Bounds;
import org.trunkline.model.audit.CallsLost;
import org.trunkline.model.audit.CallsLost.Cause;

/** The calls that a design loses in a year, by enumerating states: every single cut, and the likeliest double cuts. */
public final class LostCalls {
    /** An estimate's work grows with the switches cubed, and the periods. */
    private static final double WORK = 2e7;

    private static final int FEWEST_DOUBLES = 50;
    private static final int MOST_DOUBLES = 2000;

    /** The double cuts that cut off most traffic are estimated however unlikely they are. */
    private static final int SEPARATING_DOUBLES = 20;

    private static final int STATES_AT_ONCE = 20;

    /** Calls that a state would lose in a whole year. */
    private record Loss(double cutOff, double blocked) {
        double calls() {
            return cutOff + blocked;
        }

        Loss plus(Loss other) {
            return new Loss(cutOff + other.cutOff, blocked + other.blocked);
        }
    }

    private final Scenario scenario;
    private final Design design;
    private final TrafficYear year;
    private final Run run;

    /** The links and trenches that can be cut and carry circuits, by their ids, likeliest first. */
    private final Map<String, Cut> down = new LinkedHashMap<>();

    /** The calls that each demand loses in the intact network. */
    private final Map<String, Double> ordinary = new HashMap<>();

    private final Map<List<String>, Loss> losses = new LinkedHashMap<>();

    public LostCalls(Scenario scenario, Design design, TrafficYear year, Run run) {
        this.scenario = scenario;
        this.design = design;
        this.year = year;
        this.run = run;
    }

    /** With a number of double cuts, or as many as suit the network's size. */
    public CallsLost estimate(Availability availability, Optional<Integer> doubles) {
        Set<String> used = design.linkLoads().keySet();
        CutRates.independent(new FibreMap(scenario)).stream()
                .filter(cut -> cut.down() > 0 && cut.links().stream().anyMatch(used::contains))
                .sorted(Comparator.comparingDouble(cut -> -cut.down()))
                .forEach(cut -> down.put(cut.id(), cut));
        callsLost(List.of(Failure.NONE)).get(0).forEach((demand, loss) -> ordinary.put(demand, loss.calls()));
        List<List<String>> states = states(availability, doubles.orElseGet(this::affordableDoubles));
        for (int done = 0; done < states.size(); done += STATES_AT_ONCE) {
            run.throwIfCancelled();
            run.listener().progress("Estimating the calls lost", done, states.size());
            List<List<String>> batch = states.subList(done, Math.min(states.size(), done + STATES_AT_ONCE));
            List<Failure> failures =
                    batch.stream().map(ids -> Cut.together(cuts(ids))).toList();
            List<Map<String, Loss>> lost = callsLost(failures);
            IntStream.range(0, batch.size())
                    .forEach(each -> losses.put(batch.get(each), beyondOrdinary(lost.get(each))));
        }
        return summary();
    }

    private int affordableDoubles() {
        double work =
                Math.pow(scenario.switches().size(), 3) * scenario.periods().size();
        return (int) Math.max(FEWEST_DOUBLES, Math.min(MOST_DOUBLES, WORK / work));
    }

    /** Each by the ids of what is cut. */
    private List<List<String>> states(Availability availability, int doubles) {
        List<String> links = List.copyOf(down.keySet());
        List<List<String>> likely = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            // At least this many double cuts are as likely as that of links i and j.
            for (int j = i + 1; j < links.size() && (i + 1) * (j - i) <= doubles; j++) {
                likely.add(List.of(links.get(i), links.get(j)));
            }
        }
        Stream<List<String>> separating = availability.doubleCuts().stream()
                .map(cut -> List.of(cut.first(), cut.second()))
                .filter(down.keySet()::containsAll)
                .limit(Math.min(doubles, SEPARATING_DOUBLES));
        Set<List<String>> states = new LinkedHashSet<>();
        links.forEach(link -> states.add(List.of(link)));
        Stream.concat(
                        likely.stream()
                                .sorted(Comparator.comparingDouble(both -> -share(both)))
                                .limit(doubles),
                        separating)
                .map(both -> both.stream().sorted().toList())
                .forEach(states::add);
        return List.copyOf(states);
    }

    /** For each state, each demand's calls lost if it lasted all year. */
    private List<Map<String, Loss>> callsLost(List<Failure> states) {
        int periods = scenario.periods().size();
        List<Simulator.Case> cases = states.stream()
                .flatMap(state -> IntStream.range(0, periods).mapToObj(period -> new Simulator.Case(state, period)))
                .toList();
        List<List<PairBlocking>> results =
                run.plugin(BlockingEstimator.class, BlockingEstimator.DEFAULT).estimate(scenario, design, cases, run);
        List<Map<String, Loss>> lost = new ArrayList<>();
        for (int each = 0; each < cases.size(); each++) {
            if (each % periods == 0) {
                lost.add(new LinkedHashMap<>());
            }
            for (PairBlocking pair : results.get(each)) {
                double calls = pair.erlangs() * year.callsPerErlang(each % periods);
                lost.get(each / periods)
                        .merge(
                                Demand.name(pair.pair(), pair.callClass()),
                                pair.unprotected() ? new Loss(calls, 0) : new Loss(0, calls * pair.blocking()),
                                Loss::plus);
            }
        }
        return lost;
    }

    private Loss beyondOrdinary(Map<String, Loss> lost) {
        Loss sum = new Loss(0, 0);
        for (Map.Entry<String, Loss> demand : lost.entrySet()) {
            double more = demand.getValue().calls() - ordinary.getOrDefault(demand.getKey(), 0.0);
            sum = sum.plus(demand.getValue().cutOff() > 0 ? new Loss(more, 0) : new Loss(0, more));
        }
        return sum;
    }

    private List<Cut> cuts(List<String> ids) {
        return ids.stream().map(down::get).toList();
    }

    private double share(List<String> ids) {
        return cuts(ids).stream().mapToDouble(Cut::down).reduce(1, (one, other) -> one * other);
    }

    private CallsLost summary() {
        double offered = scenario.demands().stream().mapToDouble(this::calls).sum();
        double usual = scenario.demands().stream()
                .mapToDouble(demand -> ordinary.getOrDefault(Demand.name(demand.pair(), demand.callClass()), 0.0))
                .sum();
        double allUp = down.values().stream().mapToDouble(cut -> 1 - cut.down()).reduce(1, (one, other) -> one * other);
        double notEstimated = 1 - allUp;
        double low = 0;
        List<Cause> singles = new ArrayList<>();
        List<Cause> doubles = new ArrayList<>();
        for (Map.Entry<List<String>, Loss> state : losses.entrySet()) {
            List<String> links = state.getKey();
            double justThese = allUp * share(links);
            for (String link : links) {
                justThese /= 1 - share(List.of(link));
            }
            notEstimated -= justThese;
            low += justThese * state.getValue().calls();
            Loss own = links.size() == 1 ? state.getValue() : beyondEachAlone(links, state.getValue());
            double blocking = offered > 0 ? (usual + state.getValue().calls()) / offered : 0;
            double share = share(links);
            (links.size() == 1 ? singles : doubles)
                    .add(new Cause(
                            String.join("+", links), share, blocking, share * own.cutOff(), share * own.blocked()));
        }
        notEstimated = Math.max(0, notEstimated);
        double toCuts = Stream.concat(singles.stream(), doubles.stream())
                .mapToDouble(Cause::calls)
                .sum();
        Bounds bounds = new Bounds(Math.min(low, toCuts), Math.max(toCuts, low + notEstimated * (offered - usual)));
        Comparator<Cause> worstFirst = Comparator.comparingDouble(cause -> -cause.calls());
        singles.sort(worstFirst);
        doubles.sort(worstFirst);
        return new CallsLost(offered, usual, singles, doubles, toCuts, bounds, notEstimated);
    }

    private Loss beyondEachAlone(List<String> links, Loss together) {
        Loss first = Objects.requireNonNull(losses.get(links.subList(0, 1)));
        Loss second = Objects.requireNonNull(losses.get(links.subList(1, 2)));
        return new Loss(
                together.cutOff() - first.cutOff() - second.cutOff(),
                together.blocked() - first.blocked() - second.blocked());
    }

    private double calls(Demand demand) {
        return IntStream.range(0, demand.erlangs().size())
                .mapToDouble(period -> demand.erlangs().get(period) * year.callsPerErlang(period))
                .sum();
    }
}
