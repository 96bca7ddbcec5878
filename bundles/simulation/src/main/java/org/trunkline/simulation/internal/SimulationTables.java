package org.trunkline.simulation.internal;

import java.util.List;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.Simulation;
import org.trunkline.model.Tally;

/** The tables of cases, of pairs, and of blocking over time. */
final class SimulationTables {

    private SimulationTables() {}

    static List<Table> of(Simulation simulation) {
        List<SimulatedCase> cases = simulation.cases();
        return List.of(
                Row.table("cases", cases.stream().map(each -> outcome(new Row(), each))),
                Row.table("pairs", cases.stream().flatMap(SimulationTables::pairs)),
                Row.table("timeline", cases.stream().flatMap(SimulationTables::timeline)));
    }

    /** Adds all that is known of a case as a whole. */
    static Row outcome(Row row, SimulatedCase each) {
        Tally hit = each.tally(true);
        Tally others = each.tally(false);
        return name(row, each)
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
    }

    private static Row name(Row row, SimulatedCase each) {
        return row.put("failure", each.failure().id()).put("period", each.period());
    }

    private static Stream<Row> pairs(SimulatedCase each) {
        return each.pairs().stream()
                .map(pair -> name(new Row(), each)
                        .put("a", pair.pair().a())
                        .put("b", pair.pair().b())
                        .put("erlangs", Figures.rounded(pair.erlangs()))
                        .put("hit", Value.of(pair.hit()))
                        .put("target", pair.target())
                        .put("blocking", pair.blocking())
                        .put("verdict", pair.verdict().toString()));
    }

    private static Stream<Row> timeline(SimulatedCase each) {
        return each.timeline().stream()
                .map(interval -> name(new Row(), each)
                        .put("fromSeconds", interval.from())
                        .put("toSeconds", interval.to())
                        .put("blocking", interval.blocking()));
    }
}
