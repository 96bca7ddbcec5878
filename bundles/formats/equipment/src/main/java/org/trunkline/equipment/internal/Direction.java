package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.Choice;
import org.trunkline.api.equipment.EquipmentPlan.Choices;
import org.trunkline.api.equipment.EquipmentPlan.DemandPlan;

/** The calls of a demand that go one way. */
record Direction(DemandPlan demand, String from, String to) {
    /** Both of every demand; none in a flat network. */
    static List<Direction> allOf(EquipmentPlan plan) {
        return plan.demands().orElse(List.of()).stream()
                .flatMap(demand -> Stream.of(
                        new Direction(demand, demand.ends().a(), demand.ends().b()),
                        new Direction(demand, demand.ends().b(), demand.ends().a())))
                .toList();
    }

    /** The routes of one of the demand's lists, each with its switches in the order in which these calls pass them. */
    List<Choice> choices(Choices list, int period) {
        List<Choice> choices = list.byPeriod().get(period);
        return from.equals(demand.ends().a())
                ? choices
                : choices.stream().map(Direction::reversed).toList();
    }

    private static Choice reversed(Choice choice) {
        List<String> switches = new ArrayList<>(choice.switches());
        Collections.reverse(switches);
        return new Choice(switches, choice.first());
    }
}
