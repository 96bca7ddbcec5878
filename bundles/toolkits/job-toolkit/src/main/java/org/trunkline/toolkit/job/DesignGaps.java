package org.trunkline.toolkit.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

/** What a table of circuits or a design written by hand leaves unsaid, where that would pass for a shortage of trunks or a low cost. */
final class DesignGaps {
    private DesignGaps() {}

    static List<String> of(Scenario scenario, Design design) {
        if (scenario.isFlat()) {
            return List.of();
        }
        Set<Pair> built = design.groups().stream()
                .filter(group -> group.trunks() > 0)
                .map(TrunkGroup::pair)
                .collect(Collectors.toSet());
        List<String> warnings = new ArrayList<>();
        List<String> withoutGroup = scenario.demands().stream()
                .filter(demand -> demand.hasLoad() && !built.contains(demand.pair()))
                .map(demand -> Demand.name(demand.pair(), demand.callClass()))
                .toList();
        if (design.routingPlan().routes().isEmpty() && !withoutGroup.isEmpty()) {
            warnings.add(
                    "The design lists no routes, so all calls are lost where a demand has no group of its own: "
                            + Words.some(withoutGroup)
                            + ". Give it to 'trunkline design' as --existing, which finds routes and says whether these trunks suffice.");
        }
        List<String> withoutSessions = withoutSessions(scenario, design, built);
        if (!withoutSessions.isEmpty()) {
            warnings.add("The design states no sessions for " + Words.some(withoutSessions)
                    + ", where the scenario has a price for them, so all calls there are lost. List the sessions bought:"
                    + " in a design's \"switches\", or in a table's row with the item \"sessions\".");
        }
        if (design.cost().usage().isEmpty()
                && built.stream()
                        .anyMatch(pair -> scenario.hierarchy()
                                        .terms(pair)
                                        .pricePerMinute()
                                        .orElse(0)
                                > 0)) {
            warnings.add("The design states no cost for its minutes, so the cost shown leaves them out.");
        }
        return warnings;
    }

    private static List<String> withoutSessions(Scenario scenario, Design design, Set<Pair> built) {
        Set<String> stated = design.switches().stream()
                .filter(each -> each.sessions().isPresent())
                .map(SwitchSessions::id)
                .collect(Collectors.toSet());
        Set<String> used =
                built.stream().flatMap(pair -> Stream.of(pair.a(), pair.b())).collect(Collectors.toSet());
        return scenario.switches().stream()
                .filter(each -> each.sessionPrice().isPresent())
                .map(Switch::id)
                .filter(id -> used.contains(id) && !stated.contains(id))
                .toList();
    }
}
