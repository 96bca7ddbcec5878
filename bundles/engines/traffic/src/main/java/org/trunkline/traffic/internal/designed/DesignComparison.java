package org.trunkline.traffic.internal.designed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.Run;
import org.trunkline.api.host.Planner;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.model.Design;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrunkGroup;
import org.trunkline.traffic.internal.counters.Counters;
import org.trunkline.traffic.internal.servicing.OfferedLoads;

/** Compares the counters with a design, corrects its demands, and replaces each group's own advice by the network's. */
public final class DesignComparison {
    /** A changed demand names the groups that carry this share of it. */
    private static final double MAIN_ROUTE = 0.25;

    private final ComparisonRequest request;
    private final Scenario scenario;
    private final List<TrunkUsage.Group> groups;
    private final BuiltNetwork built;
    private final IntactNetwork network;
    private final List<Expectation> expectations;
    private final List<Observation> observations;
    private final Differences differences;
    private final DemandFit fit;
    private final Run run;

    /** The comparison, and the groups with the advice that follows from it. */
    public record Result(DesignedUsage usage, List<TrunkUsage.Group> groups) {}

    /** The groups are as they were judged by themselves. */
    public DesignComparison(
            ComparisonRequest request,
            Counters counters,
            List<TrunkUsage.Group> groups,
            OfferedLoads loads,
            Consumer<String> warnings,
            Run run) {
        this.request = request;
        this.groups = groups;
        this.run = run;
        scenario = request.design().demandOf(request.scenario());
        built = new BuiltNetwork(scenario, request.design(), groups, warnings);
        network = new IntactNetwork(request.design().networkOf(scenario), built.design());
        expectations = IntStream.range(0, network.periods())
                .mapToObj(period -> network.expect(period, stream -> 1))
                .toList();
        observations = new Observations(network, expectations, built, counters, loads).of(request.hours(), warnings);
        differences = new Differences(network, observations, expectations);
        fit = new DemandFit(network, observations, differences, run);
        fit.fit();
        if (fit.leavesDifferences()) {
            warnings.accept(
                    "No demands explain all the counters, so the corrected ones and what follows from them are rough. Calls may take other"
                            + " routes than the design gives them, a group may have the wrong ends, or the loads may be far from the design.");
        }
        if (fit.isUnbounded()) {
            warnings.accept(
                    "The counters set no upper limit on some demands, as when groups or sessions are nearly always full. No remedy is sought"
                            + " for such loads, and no corrected scenario is written. Augment what is full and measure again, or measure the demands with 'trunkline traffic'.");
        }
    }

    public Result result(Planner planner) {
        List<DesignedUsage.GroupLoad> loads = loads();
        Optional<Scenario> corrected = fit.corrected(scenario);
        Scenario present = corrected.orElse(scenario);
        Design design = request.design();
        boolean isAsMade = corrected.isEmpty()
                && !built.differs()
                && design.promise().isPresent()
                && request.failures().isEmpty();
        List<DesignedUsage.Uncovered> uncovered = isAsMade
                ? List.of()
                : UncoveredStates.of(
                        network.scenario(),
                        design,
                        design.networkOf(present),
                        built.design(),
                        request.heldTo().resolve(network.scenario()),
                        run);
        Remedy remedy = Remedy.NONE;
        if (!uncovered.isEmpty()) {
            remedy = request.seeksRemedy() && !fit.isUnbounded()
                    ? Remedy.mend(request, present, built.design(), planner, run)
                    : Remedy.OPEN;
        } else if (fit.leavesDifferences() && isOverloaded(loads)) {
            remedy = Remedy.OPEN;
        } else if (request.seeksRemedy() && mayHaveSpare(loads)) {
            remedy = Remedy.release(request, present, built.design(), planner, run);
        }
        run.throwIfCancelled();
        List<TrunkUsage.Group> advised = new NetworkAdvice(built, loads, remedy, !request.seeksRemedy()).of(groups);
        return new Result(
                new DesignedUsage(
                        loads,
                        fit.demands(),
                        InseparableDemands.of(network, observations, expectations),
                        fit.alsoFitting(),
                        uncovered,
                        remedy.kind(),
                        corrected.filter(any -> !fit.isUnbounded()),
                        remedy.design()),
                advised);
    }

    /** Demands that do not fit the counters cannot vouch for a group that has more load than designed, and is short by itself. */
    private boolean isOverloaded(List<DesignedUsage.GroupLoad> loads) {
        return loads.stream()
                .filter(load -> load.finding() == DesignedUsage.Finding.HIGHER)
                .flatMap(load -> built.parts(load.ends()).stream())
                .anyMatch(group -> group.advice().action() == TrunkUsage.Action.AUGMENT);
    }

    /** A protected group is under half full on purpose, so only one that is emptier than a method left it is worth a search. */
    private boolean mayHaveSpare(List<DesignedUsage.GroupLoad> loads) {
        return loads.stream()
                .filter(load -> request.design().promise().isEmpty()
                        || load.finding() == DesignedUsage.Finding.LOWER
                        || load.found().trunks() > load.expected().trunks())
                .flatMap(load -> built.parts(load.ends()).stream())
                .anyMatch(group -> group.advice().action() == TrunkUsage.Action.REDUCE);
    }

    private List<DesignedUsage.GroupLoad> loads() {
        Map<Integer, Differences.Sum> byGroup = differences.byGroup();
        // One large demand can lift the total by itself, which says nothing of the groups that it does not use.
        boolean allDiffer = differences.total().isSignificant() && fit.changesAll();
        Map<Pair, Integer> designedTrunks =
                request.design().groups().stream().collect(Collectors.toMap(TrunkGroup::pair, TrunkGroup::trunks));
        List<DesignedUsage.GroupLoad> loads = new ArrayList<>();
        for (int at = 0; at < observations.size(); at++) {
            Observation observed = observations.get(at);
            Expectation expected = expectations.get(observed.period());
            Pair pair = network.numbers().groupAt(observed.group());
            loads.add(new DesignedUsage.GroupLoad(
                    scenario.hierarchy().terms(pair).name(),
                    pair,
                    built.parts(pair).stream().map(TrunkUsage.Group::id).toList(),
                    scenario.periods().get(observed.period()),
                    observed.hour(),
                    new DesignedUsage.Figures(
                            designedTrunks.getOrDefault(pair, 0),
                            expected.carried(observed.group()),
                            expected.offered(observed.group()),
                            expected.blocking(observed.group())),
                    observed.found(),
                    finding(at, Objects.requireNonNull(byGroup.get(observed.group())), allDiffer)));
        }
        return loads;
    }

    /** Where several groups together differ beyond chance, each that plainly has a part in that is named. */
    private DesignedUsage.Finding finding(int at, Differences.Sum ofGroup, boolean allDiffer) {
        Observation observed = observations.get(at);
        Differences.Sum plain = differences.of(at);
        boolean hasPart = Math.abs(plain.mean()) > plain.error() + plain.allowance();
        double sign = plain.isSignificant()
                        || (hasPart && (allDiffer || (ofGroup.isSignificant() && ofGroup.mean() * plain.mean() > 0)))
                ? plain.mean()
                : 0;
        for (int stream : fit.singled()) {
            double used = expectations.get(observed.period()).uses(stream).getOrDefault(observed.group(), 0.0);
            double change = fit.factor(observed.period(), stream) - 1;
            if (sign == 0
                    && used > 0
                    && used >= MAIN_ROUTE * network.erlangs(observed.period(), stream)
                    && change * differences.ownOf(at).mean() > 0) {
                sign = change;
            }
        }
        if (sign != 0) {
            return sign > 0 ? DesignedUsage.Finding.HIGHER : DesignedUsage.Finding.LOWER;
        }
        return differences.refusesMore(at) ? DesignedUsage.Finding.MORE_BLOCKING : DesignedUsage.Finding.AS_DESIGNED;
    }
}
