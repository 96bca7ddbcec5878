package org.trunkline.host.internal.existing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrunkGroup;

/** How much of its highest load each group and switch of a design has in an earlier stage, since demands grow at different rates. */
public final class LoadShares {

    private final Map<Pair, Load> byGroup = new HashMap<>();
    private final Load whole;

    private record Load(double now, double highest) {

        Load plus(Load other) {
            return new Load(now + other.now, highest + other.highest);
        }

        Load times(double weight) {
            return new Load(weight * now, weight * highest);
        }

        double share() {
            return highest > 0 ? now / highest : 1;
        }
    }

    /** The scenario in which each demand has its highest load of any stage, period by period. */
    public static Scenario peak(List<Scenario> stages) {
        Scenario first = stages.get(0);
        return first.withDemands(IntStream.range(0, first.demands().size())
                .mapToObj(place -> first.demands()
                        .get(place)
                        .withErlangs(IntStream.range(0, first.periods().size())
                                .mapToObj(period -> stages.stream()
                                        .map(stage -> stage.demands()
                                                .get(place)
                                                .erlangs()
                                                .get(period))
                                        .reduce(0.0, Math::max))
                                .toList()))
                .toList());
    }

    /** The design is for the peak. */
    LoadShares(Scenario stage, Scenario peak, Design design) {
        Map<String, List<List<String>>> choices = new HashMap<>();
        design.routingPlan()
                .routes()
                .forEach(route -> route.choices()
                        .ifPresent(
                                routes -> choices.putIfAbsent(Demand.name(route.pair(), route.callClass()), routes)));
        Set<Pair> groups = design.groups().stream()
                .filter(group -> group.trunks() > 0)
                .map(TrunkGroup::pair)
                .collect(Collectors.toSet());
        Load sum = new Load(0, 0);
        for (int place = 0; place < peak.demands().size(); place++) {
            Demand demand = peak.demands().get(place);
            Pair ends = demand.pair();
            Load load = new Load(stage.demands().get(place).peak(), demand.peak());
            sum = sum.plus(load);
            List<List<String>> routes = choices.get(Demand.name(ends, demand.callClass()));
            if (routes != null) {
                offer(routes, load);
            } else if (groups.contains(ends)) {
                byGroup.merge(ends, load, Load::plus);
            } else {
                groups.stream()
                        .filter(group -> isAt(group, ends.a()) || isAt(group, ends.b()))
                        .forEach(group -> byGroup.merge(group, load, Load::plus));
            }
        }
        whole = sum;
    }

    /** Each later choice counts half as much as the one before: it is sized for overflow and failures alone. */
    private void offer(List<List<String>> routes, Load load) {
        Load offered = load;
        for (List<String> route : routes) {
            for (int hop = 1; hop < route.size(); hop++) {
                byGroup.merge(new Pair(route.get(hop - 1), route.get(hop)), offered, Load::plus);
            }
            offered = offered.times(0.5);
        }
    }

    private static boolean isAt(Pair group, String switchId) {
        return group.a().equals(switchId) || group.b().equals(switchId);
    }

    double ofGroup(Pair group) {
        return byGroup.getOrDefault(group, whole).share();
    }

    double ofSwitch(String id) {
        return byGroup.keySet().stream()
                .filter(group -> isAt(group, id))
                .sorted()
                .map(byGroup::get)
                .reduce(Load::plus)
                .orElse(whole)
                .share();
    }
}
