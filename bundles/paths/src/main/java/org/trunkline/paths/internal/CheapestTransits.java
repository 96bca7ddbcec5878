package org.trunkline.paths.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.rules.RouteGenerator;
import org.trunkline.model.Demand;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** Routes through every switch that allows transit, ordered by the price of their two trunks. */
@Component
public final class CheapestTransits implements RouteGenerator {

    @Override
    public String id() {
        return DEFAULT;
    }

    @Override
    public String description() {
        return "Every transit switch, cheapest first";
    }

    @Override
    public Map<Pair, List<String>> transits(Scenario scenario, Map<Pair, Double> trunkPrices) {
        Map<Pair, List<String>> transits = new HashMap<>();
        for (Demand demand : scenario.demands()) {
            transits.put(demand.pair(), transits(scenario, demand.pair(), trunkPrices));
        }
        return transits;
    }

    private static List<String> transits(Scenario scenario, Pair pair, Map<Pair, Double> trunkPrices) {
        record Route(String via, double price) {}
        List<Route> routes = new ArrayList<>();
        for (Switch via : scenario.switches()) {
            if (via.transit() && !via.id().equals(pair.a()) && !via.id().equals(pair.b())) {
                Double first = trunkPrices.get(new Pair(pair.a(), via.id()));
                Double second = trunkPrices.get(new Pair(via.id(), pair.b()));
                if (first != null && second != null) {
                    routes.add(new Route(via.id(), first + second));
                }
            }
        }
        routes.sort(Comparator.comparingDouble(Route::price).thenComparing(Route::via));
        return routes.stream().map(Route::via).toList();
    }
}
