package org.trunkline.traffic.internal.calls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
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
    private final List<Destination> destinations;
    private final List<String> ids;
    private final List<String> classes;

    /** For each place, the switches that serve it. */
    private final List<BitSet> members = new ArrayList<>();

    /** By urgency. */
    private final List<Set<Pair>> demands = new ArrayList<>();

    private final BitSet inDemands = new BitSet();
    private final BitSet tandems = new BitSet();
    private final BitSet external = new BitSet();
    private final int onlyOwnSwitch;

    /**
     * By urgency and then for two places, those that a call between them counts for; 0 until it is asked. Empty without
     * destinations.
     */
    private final int[][] settled;

    // The pairs that have counted calls in from a carrier, and calls out to one.
    private final Set<Pair> inward = new HashSet<>();
    private final Set<Pair> outward = new HashSet<>();

    ScenarioEnds(Scenario scenario) {
        switches = scenario.switches();
        destinations = scenario.hierarchy().destinations();
        List<String> leastUrgentFirst = new ArrayList<>(scenario.classIds());
        Collections.reverse(leastUrgentFirst);
        classes = List.copyOf(leastUrgentFirst);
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
            external.set(
                    members.size(),
                    serving.stream().allMatch(each -> switches.get(each).external()));
            members.add(serving);
        }
        classes.forEach(each -> demands.add(new HashSet<>()));
        for (Demand demand : scenario.demands()) {
            demands.get(classes.indexOf(demand.callClass())).add(demand.pair());
            inDemands.set(ids.indexOf(demand.pair().a()));
            inDemands.set(ids.indexOf(demand.pair().b()));
        }
        for (int place = 0; place < switches.size(); place++) {
            Switch each = switches.get(place);
            boolean isEnd = !each.prefixes().isEmpty()
                    || each.external()
                    || inDemands.get(place)
                    || destinationsOf(place).findAny().isPresent();
            tandems.set(place, each.transit() && !isEnd);
        }
        int[] own = IntStream.range(0, switches.size())
                .filter(each -> !external.get(each))
                .toArray();
        onlyOwnSwitch = own.length == 1 ? own[0] : Places.NOWHERE;
        settled = new int[destinations.isEmpty() ? 0 : classes.size()][0];
    }

    /** Least urgent first. */
    List<String> classes() {
        return classes;
    }

    /** Where all other switches are somebody else's, this one wrote the records. Else nowhere. */
    int onlyOwnSwitch() {
        return onlyOwnSwitch;
    }

    /** Where the demands send this caller's calls of a class, if they all agree. */
    OptionalInt onlyOtherEnd(int caller, int urgency) {
        int[] others = IntStream.range(0, ids.size())
                .filter(other ->
                        IntStream.of(withDestinations(caller)).anyMatch(each -> isDemand(each, other, urgency)))
                .toArray();
        return others.length == 1 ? OptionalInt.of(others[0]) : OptionalInt.empty();
    }

    /** The destinations of several carriers' switches under which calls in were counted together with calls out. */
    List<String> calledAndCalling() {
        return inward.stream()
                .filter(outward::contains)
                .flatMap(pair -> Stream.of(pair.a(), pair.b()))
                .filter(id -> isExternal(ids.indexOf(id))
                        && members.get(ids.indexOf(id)).cardinality() > 1)
                .distinct()
                .sorted()
                .toList();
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

    /** Of a destination: whether all its switches are. */
    boolean isExternal(int place) {
        return external.get(place);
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
        if (settled[call.urgency].length == 0) {
            settled[call.urgency] = new int[ids.size() * ids.size()];
        }
        int[] known = settled[call.urgency];
        int at = call.from * ids.size() + call.to;
        if (known[at] == 0) {
            known[at] = 1 + counted(call.from, call.to, call.urgency);
            noteDirection((known[at] - 1) / ids.size(), (known[at] - 1) % ids.size());
        }
        call.from = (known[at] - 1) / ids.size();
        call.to = (known[at] - 1) % ids.size();
    }

    private void noteDirection(int from, int to) {
        if (isExternal(from) != isExternal(to)) {
            (isExternal(from) ? inward : outward).add(new Pair(ids.get(from), ids.get(to)));
        }
    }

    private int counted(int from, int to, int urgency) {
        boolean isOut = !isExternal(from) && isExternal(to);
        int[] callers = withDestinations(from);
        // A demand on the carrier's own switch is for its calls in, wherever calls out have a destination.
        int[] carriers = isOut ? destinationsOf(to).filter(this::isExternal).toArray() : new int[0];
        OptionalInt stated = stated(callers, carriers, urgency);
        OptionalInt anyCarrier =
                IntStream.of(carriers).filter(this::takesCallsOut).findFirst();
        if (stated.isEmpty() && (anyCarrier.isEmpty() || urgency > 0)) {
            stated = stated(callers, withDestinations(to), urgency);
        }
        if (stated.isPresent()) {
            return stated.getAsInt();
        }
        if (urgency > 0) {
            return counted(from, to, 0);
        }
        if (members.get(from).intersects(members.get(to))) {
            return from * ids.size() + from;
        }
        if (anyCarrier.isPresent()) {
            return from * ids.size() + anyCarrier.getAsInt();
        }
        int caller = usualName(from, to);
        OptionalInt anySite = isExternal(from) && !isExternal(to)
                ? destinationsOf(to).filter(this::takesCallsIn).findFirst()
                : OptionalInt.empty();
        return caller * ids.size() + anySite.orElseGet(() -> usualName(to, caller));
    }

    private OptionalInt stated(int[] callers, int[] called, int urgency) {
        return IntStream.of(callers)
                .flatMap(from -> IntStream.of(called)
                        .filter(to -> isDemand(from, to, urgency))
                        .map(to -> from * ids.size() + to))
                .findFirst();
    }

    private boolean isDemand(int one, int other, int urgency) {
        return one != other && demands.get(urgency).contains(new Pair(ids.get(one), ids.get(other)));
    }

    /** Of a destination of carriers. */
    private boolean takesCallsOut(int destination) {
        return isForAnyNumber(destination) || hasOrdinaryDemand(destination);
    }

    /** Of any destination: whether it stands for our own sites, of which any may answer. */
    private boolean takesCallsIn(int destination) {
        return !members.get(destination).intersects(external)
                && (isForAnyNumber(destination) || hasOrdinaryDemand(destination));
    }

    private boolean hasOrdinaryDemand(int place) {
        return IntStream.range(0, ids.size()).anyMatch(other -> isDemand(place, other, 0));
    }

    /** Neither prefixes nor demands say which calls a destination is for, as in a scenario that is yet to be measured. */
    private boolean isForAnyNumber(int destination) {
        return !inDemands.get(destination)
                && destinations.get(destination - switches.size()).prefixes().isEmpty();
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
