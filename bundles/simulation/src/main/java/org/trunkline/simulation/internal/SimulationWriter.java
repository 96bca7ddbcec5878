package org.trunkline.simulation.internal;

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
        summarise(document, simulation)
                .put(
                        "cases",
                        Value.of(
                                simulation.cases(),
                                each -> outcome(each)
                                        .put("pairs", Value.of(each.pairs(), SimulationWriter::pair))
                                        .put("timeline", Value.of(each.timeline(), SimulationWriter::interval))
                                        .build()));
        simulation.provenance().ifPresent(provenance -> document.put("provenance", documents.describe(provenance)));
        return document.build();
    }

    /** Adds what holds for the simulation as a whole. */
    static Value.Builder summarise(Value.Builder entry, Simulation simulation) {
        return entry.put("calls", (double) simulation.calls())
                .put("replications", simulation.replications())
                .put("confidence", simulation.confidence())
                .put("repairAt", simulation.repairAt())
                .put("verdict", simulation.verdict().toString())
                .put("hitPairs", Figures.describe(simulation.tally(true)))
                .put("otherPairs", Figures.describe(simulation.tally(false)));
    }

    /** A case without its pairs and timeline. */
    static Value.Builder outcome(SimulatedCase each) {
        return Value.object()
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
    }

    private static Value pair(SimulatedPair pair) {
        return Value.object()
                .put(pair.pair())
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
