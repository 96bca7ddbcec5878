package org.trunkline.traffic.internal.calls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.model.Demand;
import org.trunkline.model.Destination;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** A scenario's switches and then its destinations, by number, and which of them its demands name for a call. */
final class ScenarioEnds {
    private final List<Switch> switches;
    private final List<String> ids;

    /** For each place, the switches that serve it. */
    private final List<BitSet> members = new ArrayList<>();

    private final Set<Pair> demands = new HashSet<>();
    private final BitSet inDemands = new BitSet();
    private final BitSet tandems = new BitSet();

    /** For two places, those that a call between them counts for; 0 until it is asked. Empty without destinations. */
    private final int[] settled;

    ScenarioEnds(Scenario scenario) {
        switches = scenario.switches();
        List<Destination> destinations = scenario.hierarchy().destinations();
        ids = Stream.concat(
                        switches.stream().map(Switch::id), destinations.stream().map(Destination::id))
                .toList();
        if (ids.size() > Places.NOWHERE) {
            throw new BadInputException(
                    "destinations", "Traffic is measured for at most 2,000 switches and destinations.", "Give fewer.");
        }
        for (String id : ids) {
            BitSet serving = new BitSet();
            scenario.hierarchy().switchesOf(id).forEach(each -> serving.set(ids.indexOf(each)));
            members.add(serving);
        }
        scenario.demands().stream().map(Demand::pair).forEach(demands::add);
        for (Pair pair : demands) {
            inDemands.set(ids.indexOf(pair.a()));
            inDemands.set(ids.indexOf(pair.b()));
        }
        for (int place = 0; place < switches.size(); place++) {
            Switch each = switches.get(place);
            boolean isEnd = !each.prefixes().isEmpty()
                    || each.external()
                    || inDemands.get(place)
                    || destinationsOf(place).findAny().isPresent();
            tandems.set(place, each.transit() && !isEnd);
        }
        settled = new int[destinations.isEmpty() ? 0 : ids.size() * ids.size()];
    }

    List<String> ids() {
        return ids;
    }

    boolean isNamedByDemands(int place) {
        return inDemands.get(place);
    }

    /** Whether the switch is that place, or one of that destination's. */
    boolean serves(int switchPlace, int place) {
        return Places.isEnd(place) && members.get(place).get(switchPlace);
    }

    boolean isExternal(int place) {
        return switches.get(place).external();
    }

    boolean allowsTransit(int place) {
        return place < switches.size() && switches.get(place).transit();
    }

    /** Whether calls may pass this switch, and nothing shows that any begin or end at it. */
    boolean isTandem(int place) {
        return tandems.get(place);
    }

    private IntStream destinationsOf(int place) {
        return IntStream.range(switches.size(), ids.size())
                .filter(each -> members.get(each).get(place));
    }

    /** Puts a destination in the place of its switch where the demands do. A call within a destination has one end twice. */
    void settle(Call call) {
        if (settled.length == 0 || !call.joinsTwoEnds()) {
            return;
        }
        int at = call.from * ids.size() + call.to;
        if (settled[at] == 0) {
            settled[at] = 1 + counted(call.from, call.to);
        }
        call.from = (settled[at] - 1) / ids.size();
        call.to = (settled[at] - 1) % ids.size();
    }

    private int counted(int from, int to) {
        for (int caller : withDestinations(from)) {
            for (int called : withDestinations(to)) {
                if (caller != called && demands.contains(new Pair(ids.get(caller), ids.get(called)))) {
                    return caller * ids.size() + called;
                }
            }
        }
        if (members.get(from).intersects(members.get(to))) {
            return from * ids.size() + from;
        }
        int caller = usualName(from, to);
        return caller * ids.size() + usualName(to, caller);
    }

    private int[] withDestinations(int place) {
        return IntStream.concat(IntStream.of(place), destinationsOf(place)).toArray();
    }

    /** For a pair that the scenario lacks: as its other demands name this end, unless that would take in the other end. */
    private int usualName(int place, int other) {
        return IntStream.of(withDestinations(place))
                .filter(each -> inDemands.get(each) && !members.get(each).intersects(members.get(other)))
                .findFirst()
                .orElse(place);
    }
}
