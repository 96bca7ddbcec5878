package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trunkline.api.Run;
import org.trunkline.api.lp.LinearProgram;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.api.rules.VirtualTrunkRule;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Link;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrunkGroup;

/** The rules of a valid design, written out plainly and apart from the design bundle, to hold it to them. */
record Validity(Scenario scenario, Design design, Run run) {

    void assertLayoutIsSound() {
        FibreMap map = new FibreMap(scenario);
        for (TrunkGroup group : design.groups()) {
            assertThat(scenario.allowedGroups()).contains(group.pair());
            assertThat(group.circuits())
                    .allMatch(circuits -> circuits.count() > 0 && map.joins(group.pair(), circuits.path()));
        }
        for (Link link : scenario.links()) {
            assertThat(design.linkLoads().getOrDefault(link.id(), 0L))
                    .as(link.id())
                    .isLessThanOrEqualTo(link.capacity().orElse(Integer.MAX_VALUE));
        }
    }

    /** The virtual trunks that cannot be routed in a state, counting unrouted trunks as if they had a path. */
    double unroutable(Failure failure) {
        Map<Pair, Double> working = new HashMap<>();
        Set<Pair> hit = new HashSet<>();
        design.unrouted().forEach(each -> working.put(each.pair(), (double) each.count()));
        for (TrunkGroup group : design.groups()) {
            working.merge(group.pair(), (double) (group.trunks() - group.trunksLost(failure)), Double::sum);
            if (group.trunksLost(failure) > 0) {
                hit.add(group.pair());
            }
        }
        LinearProgram.Builder program = LinearProgram.builder();
        for (int period = 0; period < scenario.periods().size(); period++) {
            Map<Pair, Integer> rows = new HashMap<>();
            scenario.pairs().forEach(pair -> rows.put(pair, program.addRowAtMost(working.getOrDefault(pair, 0.0))));
            for (Demand demand : scenario.demands()) {
                if (!design.unprotected().contains(new Design.Unprotected(failure.id(), demand.pair()))) {
                    addDemand(
                            program,
                            rows,
                            demand.pair(),
                            virtualTrunks(demand, period, failure, hit.contains(demand.pair())));
                }
            }
        }
        try (LpSession session = run.plugin(LpSolver.class, "glop").open(LpSolver.Usage.COLD)) {
            return session.solve(program.build()).objective();
        }
    }

    private double virtualTrunks(Demand demand, int period, Failure failure, boolean hit) {
        double target = scenario.gos(demand, period).target(hit);
        if (design.method().equals("sequential-relaxed") && !hit && !failure.equals(Failure.NONE)) {
            target = Math.max(target, 0.05);
        }
        return run.plugin(VirtualTrunkRule.class, VirtualTrunkRule.DEFAULT)
                .virtualTrunks(demand.erlangs().get(period), target, hit, scenario.virtualTrunk());
    }

    private void addDemand(LinearProgram.Builder program, Map<Pair, Integer> rows, Pair pair, double trunks) {
        List<List<Pair>> routes = new ArrayList<>(List.of(List.of(pair)));
        scenario.switches().stream()
                .filter(via ->
                        via.transit() && !via.id().equals(pair.a()) && !via.id().equals(pair.b()))
                .forEach(via -> routes.add(List.of(new Pair(pair.a(), via.id()), new Pair(via.id(), pair.b()))));
        int row = program.addRowAtLeast(trunks);
        program.addEntry(row, program.addColumn(1), 1);
        for (List<Pair> route : routes) {
            int column = program.addColumn(0);
            program.addEntry(row, column, 1);
            route.forEach(group -> program.addEntry(rows.get(group), column, 1));
        }
    }
}
