package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.model.CallClass;
import org.trunkline.model.Certificate;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedPair.Verdict;
import org.trunkline.model.Switch;
import org.trunkline.model.TrunkGroup;
import org.trunkline.model.UnprotectedTraffic;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.Words;

/** A certificate in a few lines. */
final class CertificateSummary {

    private CertificateSummary() {}

    /** Takes the existing network that the design started from, if any. */
    static List<String> lines(Scenario scenario, Certificate certificate, Optional<Design> existing) {
        List<String> lines = new ArrayList<>(List.of(score(certificate)));
        Predicate<Certificate.Entry> ordinary = entry -> entry.callClass().equals(CallClass.ORDINARY);
        String pairs = scenario.classes().isEmpty() ? "pairs" : "ordinary pairs";
        if (scenario.gos().failureFor() == GradeOfService.FailureFor.ALL) {
            closest(certificate, ordinary).ifPresent(worst -> lines.add("Worst of the " + pairs + ": " + worst));
        } else {
            closest(certificate, ordinary.and(entry -> !entry.hit()))
                    .ifPresent(worst -> lines.add("Worst of the " + pairs + " not hit: " + worst));
            closest(certificate, ordinary.and(Certificate.Entry::hit))
                    .ifPresent(worst -> lines.add("Worst of the hit " + pairs + ": " + worst));
        }
        lines.add(DesignVerdict.conditions(certificate));
        DesignVerdict.headroom(certificate).ifPresent(lines::add);
        certificate
                .controlsAlone()
                .ifPresent(alone -> lines.add(
                        existing.filter(CertificateSummary::hasControls).isPresent()
                                ? "With no new trunk, by short runs, the present controls leave "
                                        + misses(alone.before()) + "; the best found leave " + misses(alone.after())
                                        + "."
                                : "The existing network was given without routes or reservations. With no new trunk, by short runs, the best found leave "
                                        + misses(alone.after()) + "."));
        return lines;
    }

    private static boolean hasControls(Design design) {
        return !design.routingPlan().routes().isEmpty()
                || design.groups().stream().anyMatch(TrunkGroup::hasControls)
                || design.switches().stream()
                        .anyMatch(each -> !each.reservedAgainst().isEmpty());
    }

    /** For each class above the ordinary one, most urgent first: its worst result, and where it is unprotected. */
    static List<String> urgentClasses(
            Scenario scenario, Certificate certificate, List<Design.Unprotected> unprotected) {
        List<String> lines = new ArrayList<>();
        for (CallClass each : scenario.classes()) {
            closest(certificate, entry -> entry.callClass().equals(each.id()))
                    .ifPresent(worst -> lines.add("Worst of the class " + each.id() + ": " + worst));
            UnprotectedTraffic.of(scenario, unprotected, each.id()::equals)
                    .ifPresent(most -> lines.add("Unprotected in it: " + most.clause("its traffic") + "."));
        }
        return lines;
    }

    static String score(Certificate certificate) {
        Certificate.Score score = certificate.score();
        return String.format(
                Locale.ROOT,
                "Targets are met in %,d of %s (a pair in one state and period), %s%s.",
                score.met(),
                Words.count(score.judged(), "pair result"),
                certificate.calls() > 0
                        ? "in a simulation of " + Words.count(certificate.calls(), "call")
                        : "by Erlang B",
                score.isAllMet() ? "" : "; " + misses(score));
    }

    /** What to tell a planner whose design is not shown to keep its targets. */
    static Optional<String> shortfall(Scenario scenario, Design design) {
        return design.certificate()
                .map(Certificate::score)
                .filter(score -> !score.isAllMet())
                .map(score -> "No design was found that is shown to keep every target: " + misses(score)
                        + ". The certificate lists them. " + remedy(scenario, design));
    }

    /** More groups are no help where a switch's sessions or a group's most are what is short. */
    static String remedy(Scenario scenario, Design design) {
        List<List<String>> routes = routesOfMisses(design);
        List<String> switches = scenario.switches().stream()
                .filter(each -> routes.isEmpty() || routes.stream().anyMatch(route -> route.contains(each.id())))
                .filter(each -> each.sessions().isPresent()
                        && design.switches().stream()
                                .noneMatch(bought -> bought.id().equals(each.id())
                                        && bought.sessions().orElse(Integer.MAX_VALUE)
                                                < each.sessions().getAsInt()))
                .map(Switch::id)
                .toList();
        Set<Pair> used = routes.stream()
                .flatMap(route ->
                        IntStream.range(1, route.size()).mapToObj(hop -> new Pair(route.get(hop - 1), route.get(hop))))
                .collect(Collectors.toSet());
        Map<Pair, Integer> trunks =
                design.groups().stream().collect(Collectors.toMap(TrunkGroup::pair, TrunkGroup::trunks));
        List<String> groups = new ArrayList<>();
        for (GroupTerms terms : scenario.hierarchy().groupTerms().values()) {
            int has = trunks.getOrDefault(terms.pair(), 0);
            // A group that may have no trunks is on no route.
            if ((routes.isEmpty() || has == 0 || used.contains(terms.pair()))
                    && has + terms.module().orElse(design.module())
                            > terms.most().orElse(Integer.MAX_VALUE)) {
                groups.add(terms.name());
            }
        }
        return (switches.isEmpty() ? "" : "The sessions of " + Words.some(switches) + " may be too few. ")
                + (groups.isEmpty() ? "" : Words.some(groups) + " can have no more trunks. ")
                + (switches.isEmpty() && groups.isEmpty() ? "Allow" : "Raise those limits, allow")
                + " more trunk groups, or relax those targets.";
    }

    /** The whole routes that the design lists for the demands that are over their targets. */
    private static List<List<String>> routesOfMisses(Design design) {
        Set<String> missed = design.certificate().stream()
                .flatMap(certificate -> certificate.cases().stream())
                .flatMap(in -> in.pairs().stream())
                .filter(entry -> entry.verdict() == Verdict.OVER)
                .map(entry -> Demand.name(entry.pair(), entry.callClass()))
                .collect(Collectors.toSet());
        return design.routingPlan().routes().stream()
                .filter(listed -> missed.contains(Demand.name(listed.pair(), listed.callClass())))
                .flatMap(listed -> listed.choices().orElse(List.of()).stream())
                .toList();
    }

    private static String misses(Certificate.Score score) {
        return String.format(
                Locale.ROOT,
                "%s over target and %,d inconclusive",
                Words.count(score.over(), "pair result"),
                score.inconclusive());
    }

    private static Optional<String> closest(Certificate certificate, Predicate<Certificate.Entry> wanted) {
        return certificate.cases().stream()
                .flatMap(in -> in.pairs().stream().map(entry -> Map.entry(in, entry)))
                .filter(each -> wanted.test(each.getValue())
                        && each.getValue().verdict().isJudged())
                .max(Comparator.comparingDouble(each -> each.getValue().shareOfTarget()))
                .map(worst -> {
                    Certificate.Case in = worst.getKey();
                    Certificate.Entry entry = worst.getValue();
                    return entry.pair() + " in " + Words.inCase(in.failure(), in.period(), in.surge()) + ", at most "
                            + Words.blocking(entry.blocking().high(), entry.target()) + " against "
                            + Words.blocking(entry.target(), entry.target()) + ".";
                });
    }
}
