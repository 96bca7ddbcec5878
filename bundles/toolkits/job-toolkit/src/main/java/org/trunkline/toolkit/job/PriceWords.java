package org.trunkline.toolkit.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trunkline.model.Design;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Pair;
import org.trunkline.model.PriceCurve;
import org.trunkline.model.Scenario;

/** The price of survivability in sentences, for summaries and reports alike. */
public final class PriceWords {

    private PriceWords() {}

    /** The points whose designs are shown to keep their targets. */
    public static List<PriceCurve.Point> holding(PriceCurve curve) {
        return curve.points().stream()
                .filter(point -> DesignVerdict.of(point.design()).standing() == DesignVerdict.Standing.HOLDS)
                .toList();
    }

    /** Where only hit pairs get the failure target, and amounts have no currency. */
    public static String headline(PriceCurve curve) {
        return headline(curve, "hit pairs", design -> Words.money(design.cost().total()));
    }

    public static String headline(Scenario scenario, PriceCurve curve) {
        return headline(
                curve,
                isForAll(scenario) ? "blocking in a failure" : "hit pairs",
                design -> CostWords.cost(scenario, design));
    }

    /** Whether every pair gets the failure target, hit or not. */
    public static boolean isForAll(Scenario scenario) {
        return scenario.gos().failureFor() == GradeOfService.FailureFor.ALL;
    }

    private static String headline(PriceCurve curve, String kept, Function<Design, String> money) {
        List<PriceCurve.Point> holding = holding(curve);
        if (holding.isEmpty()) {
            return "No design is shown to keep its targets, so these costs are not the price of keeping them.";
        }
        int others = curve.points().size() - holding.size();
        return "Keeping " + kept + " within " + price(curve, holding.get(0), money)
                + (holding.size() > 1 ? "; within " + price(curve, holding.get(holding.size() - 1), money) : "") + "."
                + (others > 0 ? " For " + Words.count(others, "target") + " no design is shown to hold." : "");
    }

    private static String price(PriceCurve curve, PriceCurve.Point point, Function<Design, String> money) {
        return Words.share(point.target()) + " costs "
                + money.apply(point.design())
                + curve.premium(point)
                        .map(share -> " (" + Words.signedPercent(share) + ")")
                        .orElse("");
    }

    public static String explanation(Scenario scenario, PriceCurve curve) {
        return "Each design is by the method " + curve.intact().method() + ", "
                + DesignVerdict.states(curve.points().get(0).design())
                + (isForAll(scenario) ? "; the intact network keeps " : "; pairs that are not hit keep ")
                + Words.share(scenario.gos().normal()) + ". The premium is over the design for no failure.";
    }

    /** What must be read with the figures. */
    public static List<String> notes(Scenario scenario, PriceCurve curve) {
        Map<String, List<Double>> targetsByNote = new LinkedHashMap<>();
        for (PriceCurve.Point point : curve.points()) {
            List<String> own = new ArrayList<>(DesignVerdict.of(point.design()).caveats());
            if (point.designedFor() != point.target()) {
                own.add("The design made for " + Words.share(point.designedFor())
                        + " was the better one, and is shown.");
            }
            if (point.target() < scenario.gos().normal()) {
                own.add("That is stricter than the normal target.");
            }
            own.forEach(note -> targetsByNote
                    .computeIfAbsent(note, first -> new ArrayList<>())
                    .add(point.target()));
        }
        List<String> notes = new ArrayList<>();
        DesignVerdict.of(curve.intact()).caveats().forEach(note -> notes.add("For no failure: " + note));
        targetsByNote.forEach((note, targets) ->
                notes.add(targets.stream().map(Words::share).collect(Collectors.joining(", ", "At ", ": ")) + note));
        notes.addAll(unmovedTargets(scenario));
        curve.points().stream()
                .flatMap(point -> point.design().cost().boundOn().stream())
                .findFirst()
                .ifPresent(on -> notes.add("The bound is on " + on + "."));
        return notes;
    }

    /** Says which failure targets the curve does not move. */
    private static List<String> unmovedTargets(Scenario scenario) {
        List<String> notes = new ArrayList<>();
        if (scenario.demands().stream()
                .filter(demand -> demand.own().contains(GradeOfService.Part.FAILURE))
                .flatMap(demand -> demand.gos().stream())
                .anyMatch(own -> own.failure() != scenario.gos().failure())) {
            notes.add("Pairs with a failure target of their own keep it.");
        }
        scenario.classes().stream()
                .filter(each -> each.own().contains(GradeOfService.Part.FAILURE))
                .forEach(each -> notes.add("The class " + each.id() + " keeps its failure target of "
                        + Words.share(each.gos().failure()) + "."));
        Set<Pair> groups = Set.copyOf(scenario.allowedGroups());
        if (!scenario.demands().isEmpty()
                && scenario.demands().stream()
                        .allMatch(demand -> !groups.contains(demand.pair())
                                && scenario.gos(demand, 0).failureFor() == GradeOfService.FailureFor.HIT)) {
            notes.add(
                    "No demand has a group of its own, so none is ever hit and the target changes nothing. Set gos.failureFor to \"all\".");
        }
        return notes;
    }
}
