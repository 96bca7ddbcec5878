package org.trunkline.simulation.internal;

import java.util.function.Function;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Simulation;

/** Describes a simulation as a document. */
final class SimulationWriter {
    private static final String FORMAT = "trunkline-simulation/1";

    private SimulationWriter() {}

    static Value describe(Scenario scenario, Design design, Simulation simulation, Documents documents) {
        Value.Builder document = Value.object()
                .put("format", FORMAT)
                .put("scenario", scenario.name())
                .put("method", design.method());
        return complete(
                document,
                simulation,
                documents,
                each -> outcome(each)
                        .put("pairs", Value.of(each.pairs(), SimulationWriter::pair))
                        .put("timeline", Value.of(each.timeline(), SimulationWriter::interval))
                        .build());
    }

    static Value outline(Simulation simulation, Documents documents) {
        return complete(
                Value.object(), simulation, documents, each -> outcome(each).build());
    }

    private static Value complete(
            Value.Builder document,
            Simulation simulation,
            Documents documents,
            Function<SimulatedCase, Value> describeCase) {
        document.put("calls", (double) simulation.calls())
                .put("replications", simulation.replications())
                .put("confidence", simulation.confidence())
                .put("repairAt", simulation.repairAt())
                .put("verdict", simulation.verdict().toString())
                .put("hitPairs", Figures.describe(simulation.tally(true)))
                .put("otherPairs", Figures.describe(simulation.tally(false)))
                .put("cases", Value.of(simulation.cases(), describeCase));
        simulation.provenance().ifPresent(provenance -> document.put("provenance", documents.describe(provenance)));
        return document.build();
    }

    private static Value.Builder outcome(SimulatedCase each) {
        Value.Builder entry = Value.object()
                .put("failure", each.failure().id())
                .put("period", each.period())
                .put("trunksLost", (double) each.damage().trunksLost())
                .put("groupsHit", each.damage().groupsHit())
                .put("groupsLost", each.damage().groupsLost())
                .put("abortedCalls", Figures.describe(each.abortedCalls()))
                .put("blocking", Figures.describe(each.blocking()))
                .put("hitBlocking", Figures.describe(each.hitBlocking()))
                .put("otherBlocking", Figures.describe(each.otherBlocking()))
                .put("hitPairs", Figures.describe(each.tally(true)))
                .put("otherPairs", Figures.describe(each.tally(false)))
                .put("unprotectedPairs", each.unprotectedPairs());
        each.surge().ifPresent(surge -> entry.put("surge", surge));
        each.retries()
                .ifPresent(retries -> entry.put("finallyLost", Figures.describe(retries.finallyLost()))
                        .put("attemptsPerCall", Figures.describe(retries.attemptsPerCall())));
        return entry;
    }

    private static Value pair(SimulatedPair pair) {
        return Figures.withClass(Value.object().put(pair.pair()), pair)
                .put("hit", Value.of(pair.hit()))
                .put("blocking", Figures.describe(pair.blocking()))
                .put("target", pair.target())
                .put("verdict", pair.verdict().toString())
                .build();
    }

    private static Value interval(SimulatedCase.Interval interval) {
        return Value.object()
                .put("from", interval.from())
                .put("to", interval.to())
                .put("blocking", Figures.describe(interval.blocking()))
                .build();
    }
}
