package org.trunkline.traffic.internal.calls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trunkline.api.Limits;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.model.Switch;
import org.trunkline.traffic.internal.records.Wildcard;

/**
 * Finds the place of each end of a call: by its number's longest prefix, or else by the name of its trunk. A place is a switch's
 * index or, for a number that no switch serves, a code for its first digits.
 */
public final class NumberPlan {
    private static final int NOWHERE = Limits.SWITCHES;
    private static final int SHOWN_DIGITS = 3;

    /** Of a short number, such as an extension, fewer digits are shown, so that it is not given away. */
    private static final int HIDDEN_DIGITS = 3;

    private static final int MOST_NAMES_KEPT = 100_000;

    private final boolean oneGroup;
    private final PrefixTree prefixes = new PrefixTree(NOWHERE);
    private final List<Map.Entry<Wildcard, Integer>> trunks;
    private final Map<Long, Integer> placeOfName = new HashMap<>();
    private final TelephoneNumber number = new TelephoneNumber();

    private NumberPlan(boolean oneGroup, List<Map.Entry<Wildcard, Integer>> trunks) {
        this.oneGroup = oneGroup;
        this.trunks = new ArrayList<>(trunks);
    }

    /** A trunk that is named as a switch, or as its host, leads there without being listed. */
    public static NumberPlan of(List<Switch> switches, List<Map.Entry<Wildcard, Integer>> trunks) {
        NumberPlan plan = new NumberPlan(false, trunks);
        for (int place = 0; place < switches.size(); place++) {
            Switch each = switches.get(place);
            for (String prefix : each.prefixes()) {
                plan.prefixes.put(prefix, place);
            }
            plan.trunks.add(Map.entry(new Wildcard(each.id()), place));
            String host = each.address().map(address -> address.host()).orElse("");
            long sharing = switches.stream()
                    .filter(other -> other.address()
                            .filter(address -> address.host().equals(host))
                            .isPresent())
                    .count();
            if (sharing == 1) {
                plan.trunks.add(Map.entry(new Wildcard(host), place));
            }
        }
        return plan;
    }

    /** Puts all calls between the places 0 and 1 or, if any trunks are named, the calls on those. */
    public static NumberPlan oneGroup(List<Wildcard> trunks) {
        return new NumberPlan(
                true, trunks.stream().map(name -> Map.entry(name, 1)).toList());
    }

    /** Whether a spreadsheet has cost some numbers their digits. */
    public boolean sawRoundedNumbers() {
        return number.sawRounded();
    }

    boolean isOneGroup() {
        return oneGroup;
    }

    public static boolean isSwitch(int place) {
        return place < NOWHERE;
    }

    /** Of a place that is no switch; empty if it had no number, or a very short one. */
    static String firstDigits(int place) {
        return place == NOWHERE ? "" : Integer.toString(place - NOWHERE).substring(1);
    }

    /** Sets the call's ends and the hash of its numbers. */
    void locate(Leg leg, Call call) {
        long caller = number.read(leg.caller());
        call.from = oneGroup ? 0 : place(leg.caller(), leg.fromTrunk());
        long called = number.read(leg.called());
        if (oneGroup) {
            boolean counts = trunks.isEmpty() || isSwitch(named(leg.fromTrunk())) || isSwitch(named(leg.toTrunk()));
            call.to = counts ? 1 : 0;
        } else {
            call.to = place(leg.called(), leg.toTrunk());
        }
        call.parties = TelephoneNumber.parties(caller, called);
    }

    /** Of the number that was read last. */
    private int place(Cell text, Cell trunk) {
        int place = prefixes.longest(number);
        return place == NOWHERE ? placeWithoutPrefix(text, trunk) : place;
    }

    private int placeWithoutPrefix(Cell text, Cell trunk) {
        int length = number.length();
        int abroad = lengthOfPrefixForAbroad();
        int place = abroad == 0 ? NOWHERE : prefixes.longest(number, abroad);
        place = place == NOWHERE ? named(trunk) : place;
        // A table's "from" and "to" may name the switches themselves.
        place = place == NOWHERE && length <= HIDDEN_DIGITS ? named(text) : place;
        if (place != NOWHERE) {
            return place;
        }
        int code = 1;
        for (int i = 0; i < Math.min(SHOWN_DIGITS, length - HIDDEN_DIGITS); i++) {
            code = 10 * code + number.digit(i);
        }
        return code == 1 ? NOWHERE : NOWHERE + code;
    }

    /** It is 00, and 011 in North America. */
    private int lengthOfPrefixForAbroad() {
        if (number.length() <= 3 || number.digit(0) != 0) {
            return 0;
        }
        return number.digit(1) == 0 ? 2 : number.digit(1) == 1 && number.digit(2) == 1 ? 3 : 0;
    }

    private int named(Cell trunk) {
        if (trunk.isEmpty()) {
            return NOWHERE;
        }
        if (placeOfName.size() == MOST_NAMES_KEPT) {
            placeOfName.clear();
        }
        return placeOfName.computeIfAbsent(trunk.hash(), hash -> {
            String name = trunk.toString();
            return trunks.stream()
                    .filter(each -> each.getKey().matches(name))
                    .mapToInt(Map.Entry::getValue)
                    .findFirst()
                    .orElse(NOWHERE);
        });
    }
}
