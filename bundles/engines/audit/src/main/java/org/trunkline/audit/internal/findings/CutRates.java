package org.trunkline.audit.internal.findings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.audit.internal.map.Cut;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Link;
import org.trunkline.model.LinkDefaults;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Availability;
import org.trunkline.toolkit.job.Words;

/**
 * How often each link is cut, and for how long: its own figures, or else the scenario's, or else the built-in ones. Where links
 * share a trench, that part of their cuts is the trench's, and takes them all down at once.
 */
public final class CutRates {
    private static final double CUTS_A_YEAR_PER_KILOMETRE = 0.002;
    private static final double REPAIR_HOURS = 12;

    /** A smaller part of a link's cuts outside its trenches comes only from lengths that were rounded. */
    private static final double ROUNDING = 1e-4;

    private CutRates() {}

    public static List<Availability.OfLink> of(FibreMap map) {
        Scenario scenario = map.scenario();
        LinkDefaults defaults = scenario.linkDefaults();
        double perDistance = defaults.cutsPerYearPerDistance()
                .orElse(CUTS_A_YEAR_PER_KILOMETRE * scenario.distanceUnit().kilometres());
        return scenario.links().stream()
                .map(link -> new Availability.OfLink(
                        link.id(),
                        map.length(link.id()),
                        link.cutsPerYear().orElse(perDistance * map.length(link.id())),
                        link.repairHours().orElse(defaults.repairHours().orElse(REPAIR_HOURS))))
                .toList();
    }

    /**
     * A trench is cut as often for its length, and mended as soon, as the best of its links. Trenches whose lengths add up to more
     * than a link's are shortened, so that no link is down for longer than its own figures say.
     */
    static List<Availability.OfLink> ofTrenches(FibreMap map) {
        Map<String, Availability.OfLink> links =
                of(map).stream().collect(Collectors.toMap(Availability.OfLink::link, link -> link));
        Map<String, Double> inTrenches = new HashMap<>();
        List<RiskGroup> trenches = trenches(map.scenario());
        trenches.forEach(trench -> trench.links()
                .forEach(link -> inTrenches.merge(link, trench.sharedLength().orElseThrow(), Double::sum)));
        return trenches.stream()
                .map(trench -> {
                    double length = trench.sharedLength().orElseThrow();
                    double cuts = Double.POSITIVE_INFINITY;
                    double repair = Double.POSITIVE_INFINITY;
                    for (String id : trench.links()) {
                        Availability.OfLink link = Objects.requireNonNull(links.get(id));
                        double whole = Math.max(link.length(), inTrenches.getOrDefault(id, length));
                        cuts = Math.min(cuts, link.cutsPerYear() * length / whole);
                        repair = Math.min(repair, link.repairHours());
                    }
                    return new Availability.OfLink(trench.id(), length, cuts, repair);
                })
                .toList();
    }

    private static List<RiskGroup> trenches(Scenario scenario) {
        return scenario.riskGroups().stream()
                .filter(risk -> risk.links().size() > 1 && risk.sharedLength().orElse(0) > 0)
                .toList();
    }

    /** What is cut independently of all else: each link outside its trenches, in the scenario's order, and then each trench. */
    static List<Cut> independent(FibreMap map) {
        List<RiskGroup> groups = trenches(map.scenario());
        List<Availability.OfLink> rates = ofTrenches(map);
        List<Cut> trenches = new ArrayList<>();
        Map<String, Double> upInTrenches = new HashMap<>();
        for (int i = 0; i < groups.size(); i++) {
            Cut trench = new Cut(
                    groups.get(i).id(), groups.get(i).links(), rates.get(i).down());
            trenches.add(trench);
            trench.links().forEach(link -> upInTrenches.merge(link, 1 - trench.down(), (one, other) -> one * other));
        }
        Stream<Cut> links = of(map).stream().map(link -> {
            double up = upInTrenches.getOrDefault(link.link(), 1.0);
            double alone = (link.down() - (1 - up)) / up;
            return new Cut(link.link(), List.of(link.link()), alone > ROUNDING * link.down() ? alone : 0);
        });
        return Stream.concat(links, trenches.stream()).toList();
    }

    /** What is taken to fail independently, and what is left out. */
    public static String scope(Scenario scenario) {
        int trenches = trenches(scenario).size();
        List<String> unrated = scenario.riskGroups().stream()
                .filter(risk -> risk.links().size() > 1 && risk.sharedLength().isEmpty())
                .map(RiskGroup::id)
                .toList();
        return "Availability counts cuts of links"
                + (trenches == 0 ? "" : " and of the trenches that they share (" + trenches + ")")
                + ", each independent of the others. Nodes have no failure rate, so their failures come on top."
                + (unrated.isEmpty()
                        ? ""
                        : " So do those of risk groups without a sharedLength, which makes the times cut off too short: "
                                + Words.some(unrated) + ".");
    }

    /** A sentence for each built-in figure that is used. */
    public static List<String> assumptions(Scenario scenario) {
        List<String> sentences = new ArrayList<>();
        List<Link> links = scenario.links();
        long unrated =
                links.stream().filter(link -> link.cutsPerYear().isEmpty()).count();
        if (unrated > 0 && scenario.linkDefaults().cutsPerYearPerDistance().isEmpty()) {
            sentences.add("For " + unrated + " of " + links.size() + " links, cutsPerYear is assumed: 2 for each"
                    + " 1,000 km (3.2 for 1,000 mi). That is a planning figure, not a measurement; it gives a link"
                    + " of 500 km the one cut a year that Net2Plan's availability report assumes.");
        }
        long untimed =
                links.stream().filter(link -> link.repairHours().isEmpty()).count();
        if (untimed > 0 && scenario.linkDefaults().repairHours().isEmpty()) {
            sentences.add("For " + untimed + " of " + links.size() + " links, repairHours is assumed: 12, as in"
                    + " Net2Plan's availability report.");
        }
        return sentences;
    }
}
