package org.trunkline.toolkit.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.Simulation;
import org.trunkline.model.Switch;

/**
 * The pairs that a failure leaves without a route. No target applies to them, so "the targets hold" misleads without them.
 *
 * @param cutOff those whose switches both still work, and which new fibre could protect
 * @param atDeadNodes whether there are others, with a switch at a node that has failed
 */
public record UnprotectedPairs(List<Design.Unprotected> cutOff, boolean atDeadNodes) {

    public UnprotectedPairs {
        cutOff = List.copyOf(cutOff);
    }

    public static UnprotectedPairs of(Scenario scenario, Design design) {
        return of(
                scenario,
                design.unprotected(),
                design.promise().stream().flatMap(promise -> promise.failures().stream()));
    }

    public static UnprotectedPairs of(Scenario scenario, Simulation simulation) {
        return of(
                scenario, simulation.unprotected(), simulation.cases().stream().map(SimulatedCase::failure));
    }

    private static UnprotectedPairs of(Scenario scenario, List<Design.Unprotected> all, Stream<Failure> failures) {
        Map<String, String> nodeOf = scenario.switches().stream().collect(Collectors.toMap(Switch::id, Switch::node));
        Map<String, List<String>> deadIn = new HashMap<>();
        failures.forEach(failure -> deadIn.put(failure.id(), failure.nodes()));
        List<Design.Unprotected> cutOff = all.stream()
                .filter(each -> deadIn.getOrDefault(each.failure(), List.of()).stream()
                        .noneMatch(node -> node.equals(nodeOf.get(each.pair().a()))
                                || node.equals(nodeOf.get(each.pair().b()))))
                .toList();
        return new UnprotectedPairs(cutOff, cutOff.size() < all.size());
    }

    /** How many pairs are cut off in some failure. */
    public int count() {
        return (int) cutOff.stream().map(Design.Unprotected::pair).distinct().count();
    }

    /** A sentence for the headline, if any pair is cut off. */
    public Optional<String> caveat() {
        List<String> failures =
                cutOff.stream().map(Design.Unprotected::failure).distinct().toList();
        return failures.stream()
                .findFirst()
                .map(first -> (failures.size() == 1
                                ? "The failure of " + first + " leaves "
                                : Words.count(failures.size(), "failure") + ", such as " + first + ", leave ")
                        + Words.count(count(), "pair") + " with no route at all, and no target applies there.");
    }
}
