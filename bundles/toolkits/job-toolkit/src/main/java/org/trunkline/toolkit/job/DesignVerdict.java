package org.trunkline.toolkit.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trunkline.model.BlockingEstimate;
import org.trunkline.model.Certificate;
import org.trunkline.model.Comparison;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.TrunkGroup;

/**
 * Whether a design keeps its targets, in the words that every summary and report uses. Only a certificate can say yes.
 *
 * @param label two or three words, for a table
 * @param sentence the headline
 * @param caveats sentences that belong in the headline too
 */
public record DesignVerdict(Standing standing, String label, String sentence, List<String> caveats) {

    /** What is known. */
    public enum Standing {
        HOLDS,
        NOT_SHOWN,
        MISSES
    }

    public DesignVerdict {
        caveats = List.copyOf(caveats);
    }

    /** As {@link #of(Design)}, but targets that are kept only with more trunks than the scenario allows do not hold. */
    public static DesignVerdict of(Scenario scenario, Design design) {
        DesignVerdict own = of(design);
        return overLimits(scenario, design)
                .filter(any -> own.standing() != Standing.MISSES)
                .map(groups -> new DesignVerdict(
                        Standing.MISSES,
                        "Not met",
                        "The design has more trunks than allowed: " + groups + ".",
                        own.caveats()))
                .orElse(own);
    }

    /** The groups that have more trunks than their most, such as "north (24, against a most of 12)". */
    public static Optional<String> overLimits(Scenario scenario, Design design) {
        List<String> over = new ArrayList<>();
        for (TrunkGroup group : design.groups()) {
            GroupTerms terms = scenario.hierarchy().terms(group.pair());
            if (group.trunks() > terms.most().orElse(Integer.MAX_VALUE)) {
                over.add(terms.name() + " (" + group.trunks() + ", against a most of "
                        + terms.most().getAsInt() + ")");
            }
        }
        return over.isEmpty() ? Optional.empty() : Optional.of(Words.some(over));
    }

    public static DesignVerdict of(Design design) {
        List<String> caveats = design.certificate().map(Certificate::caveats).orElse(List.of());
        if (!design.unrouted().isEmpty()) {
            return new DesignVerdict(
                    Standing.MISSES,
                    "Not met",
                    "The design does not fit the links, so its targets do not hold.",
                    caveats);
        }
        if (design.certificate().isEmpty()) {
            return design.estimate().filter(estimate -> estimate.over() > 0).isPresent()
                    ? new DesignVerdict(
                            Standing.MISSES,
                            "Missed by estimate",
                            "The design misses its targets, by estimate.",
                            caveats)
                    : new DesignVerdict(
                            Standing.NOT_SHOWN, "Not shown", "The design is not shown to keep its targets.", caveats);
        }
        Certificate certificate = design.certificate().get();
        if (certificate.score().judged() == 0) {
            return new DesignVerdict(Standing.NOT_SHOWN, "No traffic", "There is no traffic to design for.", caveats);
        }
        if (certificate.score().isAllMet()) {
            return new DesignVerdict(
                    Standing.HOLDS,
                    certificate.calls() > 0 ? "Met in simulation" : "Met by Erlang B",
                    "The design keeps its targets " + states(design) + ".",
                    caveats);
        }
        return certificate.score().over() > 0
                ? new DesignVerdict(Standing.MISSES, "Not met", "The design misses its targets.", caveats)
                : new DesignVerdict(
                        Standing.NOT_SHOWN, "Inconclusive", "The design is not shown to keep its targets.", caveats);
    }

    /** The label of a design in a comparison: its own, unless the comparison's simulation has shown otherwise. */
    public static String label(Comparison.Entry entry) {
        DesignVerdict own = of(entry.design());
        return switch (entry.verdict()) {
            case OVER ->
                entry.design().unrouted().isEmpty() && entry.simulation().verdict() == SimulatedPair.Verdict.OVER
                        ? "Missed in simulation"
                        : own.label();
            case INCONCLUSIVE -> own.standing() == Standing.NOT_SHOWN ? own.label() : "Inconclusive";
            case MET, UNPROTECTED, UNPROMISED -> own.standing() == Standing.HOLDS ? own.label() : "Met in simulation";
        };
    }

    /** The states that a design was made for, such as "intact and in 4 failures". */
    public static String states(Design design) {
        int failures =
                design.promise().map(promise -> promise.failures().size()).orElse(0);
        return failures == 0 ? "while nothing fails" : "intact and in " + Words.count(failures, "failure");
    }

    /** What formulas expect of a design that has no certificate. */
    public static Optional<String> estimate(Design design) {
        return design.estimate()
                .filter(estimate -> estimate.judged() > 0)
                .map(estimate -> String.format(
                                Locale.ROOT,
                                "By Erlang's formulas, %,d of %s (a pair in one state and period) %s over target.",
                                estimate.over(),
                                Words.count(estimate.judged(), "pair result"),
                                estimate.over() == 1 ? "is" : "are")
                        + estimate.worst().stream()
                                .findFirst()
                                .map(DesignVerdict::worst)
                                .orElse(""));
    }

    private static String worst(BlockingEstimate.Result result) {
        return String.format(
                Locale.ROOT,
                " The worst is %s in %s, %s: %.2f%% against %.2f%%.",
                Demand.name(result.pair(), result.callClass()),
                result.failure(),
                result.period(),
                100 * result.blocking(),
                100 * result.target());
    }

    /** What a certificate rests on. */
    public static String conditions(Certificate certificate) {
        return "The figures are for the call routing "
                + certificate.conditions().routing() + ", "
                + certificate.conditions().trafficModel() + " traffic, and the control plan.";
    }

    /** How far the traffic may grow. */
    public static Optional<String> headroom(Certificate certificate) {
        return certificate
                .headroom()
                .map(headroom -> "By estimate, all loads may grow by " + Words.percent(headroom.growth()) + " before "
                        + Demand.name(headroom.pair(), headroom.callClass()) + " misses its target (in "
                        + Words.inCase(headroom.failure(), headroom.period(), headroom.surge())
                        + ").");
    }

    /** The lower bound, the gap, and what it is a bound on. */
    public static Optional<String> bound(Design.Cost cost) {
        return cost.bound().stream()
                .mapToObj(bound -> "Bound " + Words.money(bound) + ", gap " + gap(cost)
                        + (cost.continuous().isPresent() ? " before rounding." : ".")
                        + cost.boundOn().map(on -> " It bounds " + on + ".").orElse(""))
                .findFirst();
    }

    /** The share of the cost that lies above the bound; empty without one. */
    public static String gap(Design.Cost cost) {
        return cost.gap().stream()
                .mapToObj(share -> String.format(Locale.ROOT, share < 0.01 ? "%.3f%%" : "%.1f%%", 100 * share))
                .findFirst()
                .orElse("");
    }
}
