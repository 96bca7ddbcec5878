package org.trunkline.simulation.internal;

import java.util.List;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Simulation;
import org.trunkline.model.Tally;

/** The tables of cases, of pairs, and of blocking over time. */
final class SimulationTables {

    /** The columns {@code surge} and {@code class} are there only where some row has one. */
    private final boolean hasSurges;

    private final boolean hasClasses;
    private final List<SimulatedCase> cases;

    private SimulationTables(Simulation simulation) {
        cases = simulation.cases();
        hasSurges = cases.stream().anyMatch(each -> each.surge().isPresent());
        hasClasses = cases.stream()
                .flatMap(each -> each.pairs().stream())
                .anyMatch(pair -> !pair.callClass().equals(CallClass.ORDINARY));
    }

    static List<Table> of(Simulation simulation) {
        SimulationTables tables = new SimulationTables(simulation);
        return List.of(
                cases(simulation),
                Row.table("pairs", tables.cases.stream().flatMap(tables::pairs)),
                Row.table("timeline", tables.cases.stream().flatMap(tables::timeline)));
    }

    static Table cases(Simulation simulation) {
        return Row.table("cases", simulation.cases().stream().map(new SimulationTables(simulation)::outcome));
    }

    private Row outcome(SimulatedCase each) {
        Tally hit = each.tally(true);
        Tally others = each.tally(false);
        Row row = name(each)
                .put("trunksLost", (double) each.damage().trunksLost())
                .put("groupsHit", each.damage().groupsHit())
                .put("groupsLost", each.damage().groupsLost())
                .put("abortedCalls", each.abortedCalls())
                .put("blocking", each.blocking())
                .put("hitBlocking", hit.worst().map(any -> each.hitBlocking()))
                .put("hit", hit)
                .put("otherBlocking", others.worst().map(any -> each.otherBlocking()))
                .put("other", others)
                .put("unprotected", each.unprotectedPairs());
        return each.retries()
                .map(retries ->
                        row.put("finallyLost", retries.finallyLost()).put("attemptsPerCall", retries.attemptsPerCall()))
                .orElse(row);
    }

    private Row name(SimulatedCase each) {
        Row row = new Row().put("failure", each.failure().id()).put("period", each.period());
        return hasSurges ? row.put("surge", each.surge().orElse("")) : row;
    }

    private Row name(SimulatedCase each, SimulatedPair pair) {
        Row row = name(each).put("a", pair.pair().a()).put("b", pair.pair().b());
        return hasClasses ? row.put("class", pair.callClass()) : row;
    }

    private Stream<Row> pairs(SimulatedCase each) {
        return each.pairs().stream()
                .map(pair -> name(each, pair)
                        .put("erlangs", Figures.rounded(pair.erlangs()))
                        .put("hit", Value.of(pair.hit()))
                        .put("target", pair.target())
                        .put("blocking", pair.blocking())
                        .put("verdict", pair.verdict().toString()));
    }

    private Stream<Row> timeline(SimulatedCase each) {
        return each.timeline().stream()
                .map(interval -> name(each)
                        .put("fromSeconds", interval.from())
                        .put("toSeconds", interval.to())
                        .put("blocking", interval.blocking()));
    }
}
