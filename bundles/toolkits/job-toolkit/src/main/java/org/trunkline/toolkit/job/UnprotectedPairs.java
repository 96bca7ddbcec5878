package org.trunkline.toolkit.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.Simulation;
import org.trunkline.model.Switch;
import org.trunkline.model.UnprotectedTraffic;

/**
 * The pairs that a failure leaves without a route. No target applies to them, so "the targets hold" misleads without them.
 *
 * @param cutOff those with a working switch at both ends, which new fibre or further groups could protect
 * @param atDeadNodes whether there are others, with an end whose switches are all down
 * @param traffic how much they all offer; absent for a simulation, whose conclusion says so
 */
public record UnprotectedPairs(
        List<Design.Unprotected> cutOff, boolean atDeadNodes, Optional<UnprotectedTraffic> traffic) {

    public UnprotectedPairs {
        cutOff = List.copyOf(cutOff);
    }

    public UnprotectedPairs(List<Design.Unprotected> cutOff, boolean atDeadNodes) {
        this(cutOff, atDeadNodes, Optional.empty());
    }

    public static UnprotectedPairs of(Scenario scenario, Design design) {
        UnprotectedPairs pairs = of(
                scenario,
                design.unprotected(),
                design.promise().stream().flatMap(promise -> promise.failures().stream()));
        return new UnprotectedPairs(
                pairs.cutOff,
                pairs.atDeadNodes,
                UnprotectedTraffic.of(design.demandOf(scenario), design.unprotected(), any -> true));
    }

    public static UnprotectedPairs of(Scenario scenario, Simulation simulation) {
        return of(
                scenario, simulation.unprotected(), simulation.cases().stream().map(SimulatedCase::failure));
    }

    private static UnprotectedPairs of(Scenario scenario, List<Design.Unprotected> all, Stream<Failure> failures) {
        Map<String, Set<String>> deadIn = new HashMap<>();
        failures.forEach(failure -> deadIn.computeIfAbsent(
                failure.id(),
                first -> scenario.switches().stream()
                        .filter(failure::stops)
                        .map(Switch::id)
                        .collect(Collectors.toSet())));
        List<Design.Unprotected> cutOff = all.stream()
                .filter(each -> Stream.of(each.pair().a(), each.pair().b())
                        .map(scenario.hierarchy()::switchesOf)
                        .noneMatch(deadIn.getOrDefault(each.failure(), Set.of())::containsAll))
                .toList();
        return new UnprotectedPairs(cutOff, cutOff.size() < all.size());
    }

    /** How many pairs are cut off in some failure. */
    public int count() {
        return (int) cutOff.stream().map(Design.Unprotected::pair).distinct().count();
    }

    /** What the headline must add, if anything is unprotected. */
    public Optional<String> caveat() {
        return Stream.concat(traffic.map(UnprotectedTraffic::sentence).stream(), pairsCutOff().stream())
                .reduce((one, other) -> one + " " + other);
    }

    private Optional<String> pairsCutOff() {
        List<String> failures =
                cutOff.stream().map(Design.Unprotected::failure).distinct().toList();
        return failures.stream()
                .findFirst()
                .map(first -> (failures.size() == 1
                                ? "The failure of " + first + " leaves "
                                : Words.count(failures.size(), "failure") + ", such as " + first + ", leave ")
                        + Words.count(count(), "pair") + " with no route at all"
                        + (atDeadNodes ? " though both ends work" : "") + ", and no target applies there.");
    }
}
