package org.trunkline.report.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.trunkline.api.host.WebViews;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.DesignVerdict.Standing;

/** A design's verdict once simulations have been made of it. A miss that they show outweighs any estimate or certificate. */
final class SimulatedVerdict {
    private SimulatedVerdict() {}

    static DesignVerdict of(Scenario scenario, Design design, WebViews.Findings findings) {
        DesignVerdict own = DesignVerdict.of(scenario, design);
        Map<String, Integer> over = findings.pairsOver();
        if (!design.unrouted().isEmpty()
                || DesignVerdict.overLimits(scenario, design).isPresent()) {
            return own;
        }
        boolean holds = own.standing() == Standing.HOLDS || findings.allMet();
        String keeps = "The design keeps its targets " + DesignVerdict.states(design) + ".";
        if (over.isEmpty()) {
            return holds && own.standing() != Standing.HOLDS
                    ? new DesignVerdict(Standing.HOLDS, "Met in simulation", keeps, own.caveats())
                    : own;
        }
        Map<String, Integer> planned = new HashMap<>(over);
        planned.keySet().removeIf(state -> !isPlanned(design, state));
        if (holds && planned.isEmpty()) {
            return new DesignVerdict(
                    Standing.HOLDS,
                    "Met only as planned",
                    keeps,
                    with(own, "It misses them in what it was not made for: " + worst(over) + "."));
        }
        return new DesignVerdict(
                Standing.MISSES,
                "Missed in simulation",
                "The design misses its targets: " + worst(holds ? planned : over) + ".",
                own.standing() == Standing.HOLDS
                        ? with(
                                own,
                                "Its certificate says otherwise; that is for the steady state, and these simulations include the minutes after the cut.")
                        : own.caveats());
    }

    private static boolean isPlanned(Design design, String state) {
        return state.equals(Failure.NONE.id())
                || design.promise().stream()
                        .flatMap(promise -> promise.failures().stream())
                        .anyMatch(failure -> failure.id().equals(state));
    }

    private static String worst(Map<String, Integer> over) {
        Map.Entry<String, Integer> worst =
                Collections.max(new TreeMap<>(over).entrySet(), Map.Entry.comparingByValue());
        return Phrases.count(worst.getValue(), "pair") + (worst.getValue() == 1 ? " is" : " are") + " over target "
                + (worst.getKey().equals(Failure.NONE.id())
                        ? "while nothing fails"
                        : "in the failure of "
                                + worst.getKey().replace("node:", "node ").replace("+", " and "))
                + (over.size() > 1 ? ", and some in " + Phrases.count(over.size() - 1, "more state") : "");
    }

    private static List<String> with(DesignVerdict verdict, String caveat) {
        return Stream.concat(Stream.of(caveat), verdict.caveats().stream()).toList();
    }
}
