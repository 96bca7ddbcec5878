package org.trunkline.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The traffic of one class between two ends, both directions summed. An end is a switch or a {@link Destination}.
 *
 * @param erlangs the offered load of each period
 * @param gos the targets of each period; empty where it states none. {@link Scenario#gos(Demand, int)} gives those that hold
 * @param own the parts of {@code gos} that the demand states; for the others its class's apply, or the scenario's
 * @param growth the factor on its loads for each year of a plan; absent where the plan's applies
 */
public record Demand(
        Pair pair,
        List<Double> erlangs,
        List<GradeOfService> gos,
        Set<GradeOfService.Part> own,
        String callClass,
        OptionalDouble growth) {
    public Demand {
        erlangs = List.copyOf(erlangs);
        gos = List.copyOf(gos);
        own = gos.isEmpty() ? Set.of() : Set.copyOf(own);
    }

    /** Without a growth of its own. */
    public Demand(
            Pair pair, List<Double> erlangs, List<GradeOfService> gos, Set<GradeOfService.Part> own, String callClass) {
        this(pair, erlangs, gos, own, callClass, OptionalDouble.empty());
    }

    /** Ordinary calls, with both targets their own unless {@code gos} is empty. */
    public Demand(Pair pair, List<Double> erlangs, List<GradeOfService> gos) {
        this(pair, erlangs, gos, Set.of(GradeOfService.Part.NORMAL, GradeOfService.Part.FAILURE), CallClass.ORDINARY);
    }

    /** Whether any period offers calls. */
    public boolean hasLoad() {
        return erlangs.stream().anyMatch(load -> load > 0);
    }

    public Demand withErlangs(List<Double> others) {
        return new Demand(pair, others, gos, own, callClass, growth);
    }

    public Demand withGrowth(OptionalDouble factor) {
        return new Demand(pair, erlangs, gos, own, callClass, factor);
    }

    /** The load in its busiest period. */
    public double peak() {
        return erlangs.stream().mapToDouble(load -> load).max().orElse(0);
    }

    /** Such as "A - B", or "A - B (emergency)". */
    public static String name(Pair pair, String callClass) {
        return callClass.equals(CallClass.ORDINARY) ? pair.toString() : pair + " (" + callClass + ")";
    }
}
