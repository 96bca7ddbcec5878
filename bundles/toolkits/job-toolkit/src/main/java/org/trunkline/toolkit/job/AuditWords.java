package org.trunkline.toolkit.job;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.Failure;
import org.trunkline.model.audit.Audit;
import org.trunkline.model.audit.Availability;
import org.trunkline.model.audit.Bounds;
import org.trunkline.model.audit.CallsLost;
import org.trunkline.model.audit.Diversity;
import org.trunkline.model.audit.EmergencyRoutes;
import org.trunkline.model.audit.SinglePoint;
import org.trunkline.model.audit.Suggestion;

/** An audit's findings as sentences, the same in the terminal and in reports. */
public final class AuditWords {

    private AuditWords() {}

    public static String headline(Audit audit) {
        if (audit.erlangs() == 0) {
            return audit.splits().isEmpty()
                    ? "No single failure splits the map."
                    : "The map is split by any one of " + kinds(audit.splits())
                            + ". It has no traffic to rank them by.";
        }
        List<String> sentences = new ArrayList<>();
        List<String> unrouted = audit.routes().unrouted();
        if (!unrouted.isEmpty()) {
            sentences.add("With nothing down, the design has no route for " + Words.some(unrouted) + ".");
        }
        List<SinglePoint> ofDesign = audit.routes().designPoints();
        List<SinglePoint> ofAny = audit.singlePoints();
        if (!ofDesign.isEmpty()
                && (ofAny.isEmpty() || ofDesign.get(0).erlangs() > ofAny.get(0).erlangs())) {
            sentences.add("The loss of " + loss(ofDesign.get(0), audit) + ".");
        } else if (!ofAny.isEmpty() && audit.routes().judgesSinglePoints()) {
            sentences.add("The loss of " + loss(ofAny.get(0), audit) + ", whatever the design.");
        }
        if (!ofAny.isEmpty()) {
            boolean opens = sentences.isEmpty();
            sentences.add((opens ? "" : "Any design has ") + Words.count(ofAny.size(), "single point") + " of failure: "
                    + kinds(ofAny) + "."
                    + (opens
                            ? " The worst cuts off " + share(ofAny.get(0).erlangs() / audit.erlangs())
                                    + " of the traffic."
                            : ""));
        }
        if (!ofDesign.isEmpty()) {
            sentences.add("This design has " + Words.count(ofDesign.size(), "single point")
                    + " of failure where another could lose less: " + kinds(ofDesign) + ".");
        }
        return sentences.isEmpty() ? noSinglePoint(audit) : String.join(" ", sentences);
    }

    private static String noSinglePoint(Audit audit) {
        if (!audit.routes().judgesSinglePoints()) {
            return "The fibre map has no single point of failure" + undiverse(audit) + ".";
        }
        return audit.method().isPresent()
                ? "The design has no single point of failure: every demand keeps a route while its own switches work."
                : "The groups allowed need have no single point of failure. Audit a design to see whether it has any.";
    }

    /** Such as "the switch T1 stops every call". */
    private static String loss(SinglePoint point, Audit audit) {
        String id = point.failure().id();
        boolean hasPrefix = point.kind() == SinglePoint.Kind.NODE
                || point.kind() == SinglePoint.Kind.LEASE
                || point.failure().switches().stream().map(Failure::ofSwitch).anyMatch(point.failure()::equals);
        double share = point.erlangs() / audit.erlangs();
        return "the " + point.kind().word() + " " + (hasPrefix ? id.substring(id.indexOf(':') + 1) : id)
                + (share > 1 - 1e-12 ? " stops every call" : " cuts off " + share(share) + " of the traffic");
    }

    /** Absent without a design, or without a class of urgent calls. */
    public static Optional<String> emergencyRoutes(Audit audit) {
        List<EmergencyRoutes> all = audit.routes().emergencyRoutes();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        long diverse = all.stream()
                .filter(each -> each.diverse() == EmergencyRoutes.Diverse.YES)
                .count();
        long unknown = all.stream()
                .filter(each -> each.diverse() == EmergencyRoutes.Diverse.UNKNOWN)
                .count();
        return Optional.of(
                "Diverse by link, node, switch, carrier and risk group: the routes of " + diverse + " of "
                        + Words.count(all.size(), "urgent demand") + "."
                        + (unknown == 0
                                ? ""
                                : " For " + unknown
                                        + " more, that depends on where leases run or whose they are, which the scenario does not say."));
    }

    private static String undiverse(Audit audit) {
        long groups = audit.diversity().stream()
                .flatMap(diversity -> diversity.groups().stream())
                .filter(group -> !group.spread().isDiverse())
                .count();
        return groups == 0
                ? ""
                : ", but one failure can take all the circuits of " + Words.count(groups, "trunk group");
    }

    private static String kinds(List<SinglePoint> points) {
        List<String> counts = new ArrayList<>();
        for (SinglePoint.Kind kind : SinglePoint.Kind.values()) {
            long count = points.stream().filter(point -> point.kind() == kind).count();
            if (count > 0) {
                counts.add(
                        kind == SinglePoint.Kind.SWITCH
                                ? Words.count(count, "switch", "switches")
                                : Words.count(count, kind.word()));
            }
        }
        String last = counts.remove(counts.size() - 1);
        return counts.isEmpty() ? last : String.join(", ", counts) + " and " + last;
    }

    /** A percentage that does not round to none or all. */
    public static String share(double share) {
        if (share > 0 && share < 0.0005) {
            return "under 0.1%";
        }
        return share > 0.9995 && share < 1 ? "over 99.9%" : Words.percent(share);
    }

    /** Of the pairs with traffic, if any has some. */
    public static Optional<Availability.OfPair> worstPair(Audit audit) {
        return audit.availability().pairs().stream()
                .filter(pair -> pair.erlangs() > 0 || audit.erlangs() == 0)
                .findFirst();
    }

    /** A share of time as hours, minutes or seconds of a year, with both bounds where they read differently. */
    public static String timeAYear(Bounds share) {
        double hours = share.high() * Availability.HOURS_A_YEAR;
        int perHour = hours >= 1 ? 1 : hours * 60 >= 1 ? 60 : 3600;
        Bounds time = new Bounds(share.low() * Availability.HOURS_A_YEAR * perHour, hours * perHour);
        return range(time).orElse(rounded(time.high())) + (perHour == 1 ? " h" : perHour == 60 ? " min" : " s");
    }

    /** To three digits, which is as far as cut rates go. */
    public static String rounded(double amount) {
        BigDecimal digits = new BigDecimal(amount, new MathContext(3)).stripTrailingZeros();
        return Math.abs(amount) >= 100 ? Words.money(digits.doubleValue()) : digits.toPlainString();
    }

    public static String sharedRoutes(Audit audit) {
        long separating = audit.sharedRoutes().stream()
                .filter(route -> route.erlangs() > 0)
                .count();
        return "Links run close together in " + Words.count(audit.sharedRoutes().size(), "set")
                + ", offered as risk groups" + (separating == 0 ? "." : "; " + separating + " would cut off traffic.");
    }

    /** Of switches or of groups. */
    public static String diversity(List<Diversity.Spread> spreads, String one, String many) {
        long diverse = spreads.stream().filter(Diversity.Spread::isDiverse).count();
        long avoidable = spreads.stream().filter(Diversity.Spread::avoidable).count();
        return "Diverse by link, node and risk group: " + Words.whole((double) diverse) + " of "
                + Words.count(spreads.size(), one, many) + "."
                + (diverse == spreads.size()
                        ? ""
                        : avoidable == 0
                                ? " For the others, the map has no way round."
                                : " The map has a way round a meeting place for " + Words.whole((double) avoidable)
                                        + " of the others.");
    }

    public static String callsLost(CallsLost lost) {
        return "Cuts lose about " + rounded(lost.toCuts()) + " calls a year"
                + range(lost.bounds()).map(range -> " (" + range + ")").orElse("") + ", besides "
                + rounded(lost.ordinary()) + " blocked in normal service, of " + rounded(lost.offered()) + " offered.";
    }

    /** Both bounds, unless they read the same. */
    public static Optional<String> range(Bounds bounds) {
        String low = rounded(bounds.low());
        String high = rounded(bounds.high());
        return low.equals(high) ? Optional.empty() : Optional.of(low + " to " + high);
    }

    public static String suggestion(Suggestion suggestion, DistanceUnit unit) {
        Suggestion.Step chosen = suggestion.chosen();
        if (suggestion.exposure() == 0) {
            return "No span is needed: none of the failures to protect against cuts off traffic.";
        }
        if (chosen.links().isEmpty()) {
            return suggestion.curve().size() > 1
                    ? "No span that protects traffic is within the budget."
                    : "No span that could be proposed protects any traffic.";
        }
        return "Build " + Words.count(chosen.links().size(), "span") + ", " + Words.money(chosen.length()) + " "
                + unit.symbol() + " in all, for " + Words.money(chosen.cost()) + ". That protects "
                + (chosen.singlePoints().isEmpty()
                        ? "all traffic against " + suggestion.against() + "."
                        : share(chosen.protectedShare()) + " of the traffic exposed to " + suggestion.against()
                                + ", and leaves "
                                + Words.count(chosen.singlePoints().size(), "single point") + ".");
    }
}
