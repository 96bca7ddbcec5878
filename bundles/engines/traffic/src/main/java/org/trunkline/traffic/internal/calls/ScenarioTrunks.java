package org.trunkline.traffic.internal.calls;

import static org.trunkline.traffic.internal.calls.Places.NOWHERE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Scenario;
import org.trunkline.model.SipAddress;
import org.trunkline.model.Switch;
import org.trunkline.traffic.internal.records.Wildcard;

/** Knows where in a scenario the trunks in the records lead, and moves the ends of a leg there. */
final class ScenarioTrunks {
    private static final Trunk UNKNOWN = new Trunk(NOWHERE, NOWHERE);

    private final ScenarioEnds ends;
    private final boolean numbersFirst;
    private final List<Map.Entry<Wildcard, Trunk>> trunks = new ArrayList<>();
    private final TrunkNames names;

    /** One that leads to the place {@code a}; or a group between two switches, either of which may have written the record. */
    record Trunk(int a, int b) {

        boolean isGroup() {
            return b != NOWHERE;
        }

        boolean touches(int place) {
            return place != NOWHERE && (a == place || b == place);
        }

        /** Of one of its ends; nowhere unless it is a group. */
        int otherEnd(int place) {
            return a == place ? b : a;
        }
    }

    /** As {@link NumberPlan} takes them. */
    ScenarioTrunks(
            Scenario scenario, ScenarioEnds ends, List<Map.Entry<Wildcard, String>> given, boolean numbersFirst) {
        this.ends = ends;
        this.numbersFirst = numbersFirst;
        Map<String, Trunk> byId = byId(scenario, ends);
        List<Map.Entry<Wildcard, String>> named = new ArrayList<>(given);
        byId.keySet().forEach(id -> named.add(Map.entry(new Wildcard(id), id)));
        named.addAll(ownHosts(scenario.switches()));
        named.forEach(each -> trunks.add(Map.entry(each.getKey(), byId.getOrDefault(each.getValue(), UNKNOWN))));
        names = new TrunkNames(
                given.stream().map(Map.Entry::getKey).toList(),
                name -> IntStream.range(0, trunks.size())
                        .filter(index -> name.matches(trunks.get(index).getKey()))
                        .findFirst()
                        .orElse(-1));
    }

    /** By the ids of the switches, the destinations and the groups. */
    static Map<String, Trunk> byId(Scenario scenario, ScenarioEnds ends) {
        List<String> ids = ends.ids();
        Map<String, Trunk> byId = new LinkedHashMap<>();
        ids.forEach(id -> byId.put(id, new Trunk(ids.indexOf(id), NOWHERE)));
        for (GroupTerms group : scenario.hierarchy().groupTerms().values()) {
            Trunk trunk = new Trunk(
                    ids.indexOf(group.pair().a()), ids.indexOf(group.pair().b()));
            group.id().ifPresent(id -> byId.putIfAbsent(id, trunk));
        }
        return byId;
    }

    private static List<Map.Entry<Wildcard, String>> ownHosts(List<Switch> switches) {
        Map<String, List<Switch>> byHost = switches.stream()
                .collect(Collectors.groupingBy(
                        each -> each.address().map(SipAddress::host).orElse("")));
        return byHost.entrySet().stream()
                .filter(host -> !host.getKey().isEmpty() && host.getValue().size() == 1)
                .map(host -> Map.entry(
                        new Wildcard(host.getKey()), host.getValue().get(0).id()))
                .toList();
    }

    /** The switch or destination of this name, or nowhere. */
    int place(Cell name) {
        Trunk trunk = trunk(name, Cell.EMPTY);
        return trunk.isGroup() ? NOWHERE : trunk.a();
    }

    private Trunk trunk(Cell name, Cell channel) {
        int index = name.isEmpty() ? -1 : names.meaningOf(name, channel);
        return index < 0 ? UNKNOWN : trunks.get(index).getValue();
    }

    /** The call has the places of its numbers so far. */
    void follow(Leg leg, Call call) {
        if (leg.fromTrunk().isEmpty() && leg.toTrunk().isEmpty()) {
            return;
        }
        Trunk incoming = trunk(leg.fromTrunk(), leg.fromChannel());
        Trunk outgoing = trunk(leg.toTrunk(), leg.toChannel());
        if (incoming.a() != NOWHERE || outgoing.a() != NOWHERE) {
            follow(leg, call, incoming, outgoing);
        }
    }

    private void follow(Leg leg, Call call, Trunk incoming, Trunk outgoing) {
        int from = farEnd(incoming, outgoing, call.from, call.to);
        int to = outgoing.equals(incoming) ? from : farEnd(outgoing, incoming, call.to, call.from);
        int recorder = incoming.isGroup() ? incoming.otherEnd(from) : outgoing.otherEnd(to);
        if (recorder == NOWHERE && (ends.isExternal(from) || ends.isExternal(to))) {
            recorder = ends.onlyOwnSwitch();
        }
        if (from == to) {
            turnBack(call, from, recorder);
        } else {
            // The switch that wrote the record is the end that no trunk leads to.
            call.from = from == NOWHERE && recorder != NOWHERE && !Places.isEnd(call.from) ? recorder : call.from;
            call.to = to == NOWHERE && recorder != NOWHERE && !Places.isEnd(call.to) ? recorder : call.to;
            moveEnd(call, true, from, to == NOWHERE ? call.to : to);
            moveEnd(call, false, to, call.from);
        }
        // A leg between two named trunks is on its pair once, whatever its channels.
        boolean twice =
                from == to && !leg.fromChannel().isEmpty() && !leg.toChannel().isEmpty();
        call.fromChannel = twice || to == NOWHERE ? channel(leg.fromChannel()) : 0;
        call.toChannel = twice || from == NOWHERE ? channel(leg.toChannel()) : 0;
    }

    private static int channel(Cell name) {
        return name.isEmpty() ? 0 : TrunkNames.channel(name);
    }

    /** Where a trunk leads from the switch that wrote the record. If nothing shows which that is, either gives the same pair. */
    private int farEnd(Trunk trunk, Trunk otherTrunk, int ownNumber, int otherNumber) {
        if (!trunk.isGroup()) {
            return trunk.a();
        }
        int a = signsOfBeingFar(trunk.a(), otherTrunk, ownNumber, otherNumber);
        return a >= signsOfBeingFar(trunk.b(), otherTrunk, ownNumber, otherNumber) ? trunk.a() : trunk.b();
    }

    /** One bit for each sign, with the surest highest. */
    private int signsOfBeingFar(int place, Trunk otherTrunk, int ownNumber, int otherNumber) {
        return (otherTrunk.touches(place) ? 0 : 16)
                | (ends.isExternal(place) ? 8 : 0)
                | (ends.serves(place, otherNumber) ? 0 : 4)
                | (ends.serves(place, ownNumber) ? 2 : 0)
                | (ends.isTandem(place) ? 1 : 0);
    }

    /** A call that goes back out where it came in is between that switch and the one that recorded it, which a number may show. */
    private void turnBack(Call call, int far, int recorder) {
        boolean isOwnCaller = Places.isEnd(call.from) && !ends.serves(far, call.from);
        boolean isOwnCalled = Places.isEnd(call.to) && !ends.serves(far, call.to);
        int near = recorder != NOWHERE ? recorder : isOwnCalled ? call.to : isOwnCaller ? call.from : far;
        call.setFrom(far, Call.BY_TRUNK);
        call.setTo(near, Call.BY_NUMBER);
    }

    /** To where its trunk leads, unless its number says more. */
    private void moveEnd(Call call, boolean isCaller, int byTrunk, int otherEnd) {
        if (byTrunk == NOWHERE) {
            return;
        }
        int byNumber = isCaller ? call.from : call.to;
        int place = byTrunk;
        int evidence = Call.BY_TRUNK;
        if (ends.serves(byTrunk, byNumber)) {
            // Calls in belong to the carrier that brought them, and calls out may take any of a destination's.
            boolean bySwitch = (isCaller && ends.isExternal(byTrunk))
                    || (ends.isNamedByDemands(byTrunk) && (isCaller || !ends.isNamedByDemands(byNumber)));
            place = bySwitch ? byTrunk : byNumber;
        } else if (Places.isEnd(byNumber) && byNumber != otherEnd) {
            if (numbersFirst || ends.isTandem(byTrunk) || ends.serves(byNumber, byTrunk)) {
                return;
            }
            evidence = ends.allowsTransit(byTrunk) ? Call.BY_TRUNK_AGAINST_NUMBER : Call.BY_TRUNK;
        }
        if (isCaller) {
            call.setFrom(place, evidence);
        } else {
            call.setTo(place, evidence);
        }
    }
}
