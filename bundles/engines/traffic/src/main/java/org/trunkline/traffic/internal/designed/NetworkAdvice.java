package org.trunkline.traffic.internal.designed;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.model.Pair;
import org.trunkline.toolkit.job.Words;

/** Each group's advice once the design is known. A group may then overflow on purpose, or stand half empty for a failure. */
final class NetworkAdvice {
    private final BuiltNetwork built;
    private final Remedy remedy;
    private final boolean comparedOnly;
    private final Map<Pair, DesignedUsage.Finding> findings = new HashMap<>();

    NetworkAdvice(BuiltNetwork built, List<DesignedUsage.GroupLoad> loads, Remedy remedy, boolean comparedOnly) {
        this.built = built;
        this.remedy = remedy;
        this.comparedOnly = comparedOnly;
        loads.stream()
                .filter(load -> load.finding() != DesignedUsage.Finding.AS_DESIGNED)
                .forEach(load -> findings.merge(
                        load.ends(), load.finding(), (one, other) -> one == DesignedUsage.Finding.LOWER ? other : one));
    }

    List<TrunkUsage.Group> of(List<TrunkUsage.Group> groups) {
        return groups.stream()
                .map(group -> group.with(group.ends()
                        .filter(built.measured()::contains)
                        .map(ends -> inDesign(group, ends))
                        .orElseGet(() -> outside(group))))
                .toList();
    }

    private static TrunkUsage.Advice outside(TrunkUsage.Group group) {
        return group.advice().action() == TrunkUsage.Action.REDUCE
                ? TrunkUsage.Advice.keep(
                        "It has trunks to spare, but is not in the design, which might need them in a failure.")
                : group.advice();
    }

    private TrunkUsage.Advice inDesign(TrunkUsage.Group group, Pair ends) {
        DesignedUsage.Finding finding = findings.getOrDefault(ends, DesignedUsage.Finding.AS_DESIGNED);
        String found = switch (finding) {
            case AS_DESIGNED -> "Its load is as designed.";
            case HIGHER -> "Its load is higher than designed.";
            case LOWER -> "Its load is lower than designed.";
            case MORE_BLOCKING ->
                "It refuses more calls than its load explains: look for faults, and for trunks that do not work.";
        };
        int change = remedy.change(ends, built.trunks(ends));
        // Of several groups between two switches, the fullest gets new trunks and the emptiest gives some up.
        boolean isChosen = group.equals(Collections.max(
                built.parts(ends),
                Comparator.comparingInt(part -> Integer.signum(change) * (part.required() - part.trunks()))));
        TrunkUsage.Action alone = group.advice().action();
        if (change > 0 && isChosen) {
            return new TrunkUsage.Advice(
                    TrunkUsage.Action.AUGMENT,
                    Math.max(0, change - group.outOfService()),
                    found + " The network needs " + Words.count(change, "more trunk")
                            + " in service here to keep its targets."
                            + (group.outOfService() > 0
                                    ? " Restore the " + group.outOfService() + " out of service first."
                                    : ""));
        }
        if (change < 0 && isChosen && alone == TrunkUsage.Action.REDUCE) {
            int spare = Math.min(-change, -group.advice().change());
            return new TrunkUsage.Advice(
                    TrunkUsage.Action.REDUCE,
                    -spare,
                    found + " No failure needs " + spare + " of its trunks."
                            + (spare < -change
                                    ? " The work order releases " + -change
                                            + ", which leaves less room for a busier month."
                                    : ""));
        }
        if (change < 0 && isChosen) {
            return TrunkUsage.Advice.keep(found + " The work order releases " + -change
                    + " of its trunks, but by itself it is not empty enough to be reduced.");
        }
        if (remedy.kind() == DesignedUsage.Remedy.OPEN
                && alone == TrunkUsage.Action.AUGMENT
                && finding == DesignedUsage.Finding.HIGHER) {
            return new TrunkUsage.Advice(
                    alone,
                    group.advice().change(),
                    found + " By itself: " + group.advice().reason());
        }
        return TrunkUsage.Advice.keep(found
                + switch (alone) {
                    case AUGMENT ->
                        finding == DesignedUsage.Finding.MORE_BLOCKING
                                ? ""
                                : " What it refuses has other routes, or is within the design's targets.";
                    case REDUCE ->
                        comparedOnly
                                ? " Whether a failure needs its spare trunks was not worked out."
                                : " Its spare trunks are kept for failures.";
                    case KEEP -> "";
                });
    }
}
