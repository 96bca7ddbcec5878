package org.trunkline.toolkit.loss;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.model.Bill;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;

/** A finished design as the {@link CaseCompiler} sees it, for tables and reports. For use by one thread. */
public final class CompiledDesign {
    /** Results are also shown where the design's call routing is not installed, so these are known by their ids. */
    private static final Set<String> IN_ORDER = Set.of("fixed", "direct-only");

    private final Scenario scenario;
    private final CallRouting.Selection selection;
    private final CaseCompiler compiler;

    /** For the intact network and the failures that the design was made for. */
    public CompiledDesign(Scenario scenario, Design design) {
        this.scenario = scenario;
        selection = IN_ORDER.contains(design.routingPlan().routing())
                ? CallRouting.Selection.IN_ORDER
                : CallRouting.Selection.LEAST_LOADED;
        compiler = new CaseCompiler(
                scenario, Provisioning.of(design, List.of()), selection, SimulationOptions.DEFAULTS.reservation());
    }

    /** The design's bill. Only one with minutes needs its calls worked out. */
    public static Bill bill(Scenario scenario, Design design) {
        Map<Pair, Double> minutes = new HashMap<>();
        List<Double> perErlang = scenario.costs().minutesPerErlang();
        if (design.cost().usage().isPresent()) {
            CompiledDesign compiled = new CompiledDesign(scenario, design);
            for (int period = 0; period < perErlang.size(); period++) {
                double[] carried = compiled.carried(period);
                for (int group = 0; group < compiled.numbers().groups(); group++) {
                    minutes.merge(
                            compiled.numbers().groupAt(group), carried[group] * perErlang.get(period), Double::sum);
                }
            }
        }
        return Bill.of(scenario, design, minutes);
    }

    public Numbering numbers() {
        return compiler.numbers();
    }

    /** Whether routes are tried in the order of their list. */
    public boolean isInOrder() {
        return selection == CallRouting.Selection.IN_ORDER || numbers().mesh().isEmpty();
    }

    public CompiledCase compile(Failure failure, int period) {
        return compiler.compile(failure, period);
    }

    /** The erlangs that each resource carries in the intact network, by the Erlang fixed point. */
    public double[] carried(int period) {
        LossNetwork network = compile(Failure.NONE, period).network();
        double[] erlangs =
                StreamLoads.of(numbers(), period, Optional.empty(), 1).erlangs();
        FixedPoint point = FixedPoint.of(network, erlangs, selection, scenario.traffic());
        point.solveWithOverlaps();
        double[] carried = new double[network.resources()];
        for (int stream = 0; stream < erlangs.length; stream++) {
            RouteList list = network.routes()[stream];
            for (int resource : list.first()) {
                carried[resource] += erlangs[stream] * (1 - point.overflowShare(stream));
            }
            double[] shares = point.alternateShares(stream);
            for (int route = 0; route < shares.length; route++) {
                for (int resource : list.alternate(route, network.noResource())) {
                    carried[resource] += erlangs[stream] * shares[route];
                }
            }
        }
        return carried;
    }
}
