package org.trunkline.audit.internal.findings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trunkline.audit.internal.map.Cut;
import org.trunkline.audit.internal.map.CutOffBounds;
import org.trunkline.audit.internal.map.IndexedNetwork;
import org.trunkline.audit.internal.map.SmallCuts;
import org.trunkline.audit.internal.map.TrenchCuts;
import org.trunkline.model.Pair;
import org.trunkline.model.Switch;
import org.trunkline.model.audit.Availability;

/** The availability of every pair of switches on the fibre map. */
public final class PairAvailability {

    private PairAvailability() {}

    public static Availability of(IndexedNetwork network) {
        List<Cut> independent = CutRates.independent(network.map());
        List<Cut> links = independent.subList(0, network.graph().links());
        double[] down = links.stream().mapToDouble(Cut::down).toArray();
        SmallCuts cuts = new SmallCuts(network.graph());
        CutOffBounds bounds = new CutOffBounds(network.graph(), cuts, down, network.switchNodes());
        TrenchCuts trenches =
                new TrenchCuts(network, cuts, links, independent.subList(links.size(), independent.size()));

        Map<Pair, Double> peaks = new HashMap<>();
        network.scenario().demands().forEach(demand -> peaks.put(demand.pair(), Collections.max(demand.erlangs())));
        List<Switch> switches = network.scenario().switches();
        List<Availability.OfPair> pairs = new ArrayList<>();
        for (int i = 0; i < switches.size(); i++) {
            for (int j = i + 1; j < switches.size(); j++) {
                Pair pair = new Pair(switches.get(i).id(), switches.get(j).id());
                pairs.add(new Availability.OfPair(
                        pair, peaks.getOrDefault(pair, 0.0), trenches.between(i, j, bounds.between(i, j))));
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> -pair.cutOff().high()));
        return new Availability(
                CutRates.of(network.map()),
                pairs,
                DoubleCuts.worst(network, cuts, down, trenches.doubles()),
                CutRates.ofTrenches(network.map()));
    }
}
