package org.trunkline.traffic.internal.designed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.loss.CompiledDesign;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.StreamLoads;

/** The intact network as it is built, under any demands. */
final class IntactNetwork {
    private final Scenario scenario;
    private final CompiledDesign compiled;
    private final List<LossNetwork> networks;
    private final List<double[]> erlangs;

    IntactNetwork(Scenario scenario, Design design) {
        this.scenario = scenario;
        compiled = new CompiledDesign(scenario, design);
        boolean overflows = !design.routingPlan().routing().equals("direct-only");
        networks = IntStream.range(0, periods())
                .mapToObj(period -> compiled.compile(Failure.NONE, period).network())
                .map(network -> overflows ? network : withFirstChoices(network))
                .toList();
        erlangs = IntStream.range(0, periods())
                .mapToObj(period ->
                        StreamLoads.of(numbers(), period, Optional.empty(), 1).erlangs())
                .toList();
    }

    private static LossNetwork withFirstChoices(LossNetwork network) {
        return network.withReserved(new int[network.resources()])
                .withRoutes(Arrays.stream(network.routes())
                        .map(list -> RouteList.of(list.first(), List.of(), network.noResource()))
                        .toArray(RouteList[]::new));
    }

    Scenario scenario() {
        return scenario;
    }

    Numbering numbers() {
        return compiled.numbers();
    }

    int periods() {
        return scenario.periods().size();
    }

    /** As designed. */
    double erlangs(int period, int stream) {
        return erlangs.get(period)[stream];
    }

    /** With each stream's load times a factor. */
    Expectation expect(int period, IntToDoubleFunction factor) {
        double[] loads = new double[numbers().streams()];
        Arrays.setAll(loads, stream -> erlangs(period, stream) * factor.applyAsDouble(stream));
        return new Expectation(
                networks.get(period),
                loads,
                compiled.isInOrder() ? CallRouting.Selection.IN_ORDER : CallRouting.Selection.LEAST_LOADED,
                // With variation the fixed point is that of a heavy day, which has far more overflow than the mean one.
                new TrafficSettings(
                        Optional.empty(),
                        scenario.traffic().retry(),
                        scenario.traffic().holdingSeconds()));
    }

    String name(int stream) {
        Demand demand = numbers().demandAt(stream);
        return Demand.name(demand.pair(), demand.callClass());
    }
}
