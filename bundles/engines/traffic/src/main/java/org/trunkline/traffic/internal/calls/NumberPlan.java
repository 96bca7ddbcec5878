package org.trunkline.traffic.internal.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.model.CallClass;
import org.trunkline.model.Destination;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.records.RowAccount;
import org.trunkline.traffic.internal.records.Wildcard;

/** Measures a scenario's pairs. Each end of a call is found by the name of its trunk, or else by its number's longest prefix. */
public final class NumberPlan extends Grouping {
    private static final String UNMATCHED = "call from or to a number that no switch serves";
    private static final int NOWHERE = Places.NOWHERE;

    /** A class's prefix of this length is a service code such as 911, which the Indian number +91 11 does not begin with. */
    private static final int CODE_DIGITS = 3;

    /** A longer number has its country code. */
    private static final int MOST_NATIONAL_DIGITS = 10;

    private final ScenarioEnds ends;
    private final ScenarioTrunks trunks;
    private final boolean hasPrefixes;
    private final PrefixTree prefixes = new PrefixTree(NOWHERE);
    private final PrefixTree urgencies = new PrefixTree(0);
    private final PrefixTree urgenciesWithoutCodes = new PrefixTree(0);
    private final boolean tellsClasses;
    private long rowsBeyondCodes;
    private long overflowed;

    /**
     * @param given names of trunks, each with the id of a switch, a destination or a group. A trunk that is named as one of those,
     *     or as a switch's host, need not be listed
     * @param numbersFirst whether a prefix outweighs a trunk
     */
    public NumberPlan(Scenario scenario, List<Map.Entry<Wildcard, String>> given, boolean numbersFirst) {
        ends = new ScenarioEnds(scenario);
        trunks = new ScenarioTrunks(scenario, ends, given, numbersFirst);
        List<List<String>> served = Stream.concat(
                        scenario.switches().stream().map(Switch::prefixes),
                        scenario.hierarchy().destinations().stream().map(Destination::prefixes))
                .toList();
        for (int place = 0; place < served.size(); place++) {
            for (String prefix : served.get(place)) {
                prefixes.put(prefix, place);
            }
        }
        hasPrefixes = served.stream().anyMatch(each -> !each.isEmpty());
        for (CallClass each : scenario.classes()) {
            for (String prefix : each.prefixes()) {
                urgencies.put(prefix, ends.classes().indexOf(each.id()));
                if (prefix.length() != CODE_DIGITS) {
                    urgenciesWithoutCodes.put(prefix, ends.classes().indexOf(each.id()));
                }
            }
        }
        tellsClasses =
                scenario.classes().stream().anyMatch(each -> !each.prefixes().isEmpty());
    }

    /** What a trunk may be said to lead to. */
    public static List<String> targets(Scenario scenario) {
        return List.copyOf(
                ScenarioTrunks.byId(scenario, new ScenarioEnds(scenario)).keySet());
    }

    @Override
    public List<String> ends() {
        return ends.ids();
    }

    @Override
    public List<String> classes() {
        return ends.classes();
    }

    @Override
    public boolean isOneGroup() {
        return false;
    }

    @Override
    void locate(Leg leg, Call call) {
        long caller = number.read(leg.caller());
        call.from = placeOfNumber(leg.caller());
        long called = number.read(leg.called());
        call.urgency = tellsClasses ? urgencyOfNumber() : 0;
        call.to = placeOfNumber(leg.called());
        call.parties = TelephoneNumber.parties(caller, called);
        trunks.follow(leg, call);
        if (call.urgency > 0 && Places.isEnd(call.from) && !Places.isEnd(call.to)) {
            call.to = ends.onlyOtherEnd(call.from, call.urgency).orElse(call.to);
        }
    }

    /** Of the number that was read last. */
    private int urgencyOfNumber() {
        int urgency = urgencyAmong(urgencies);
        if (urgency == 0 || number.length() <= MOST_NATIONAL_DIGITS) {
            return urgency;
        }
        int withoutCodes = urgencyAmong(urgenciesWithoutCodes);
        rowsBeyondCodes += withoutCodes == urgency ? 0 : 1;
        return withoutCodes;
    }

    private int urgencyAmong(PrefixTree classPrefixes) {
        int urgency = classPrefixes.longest(number);
        return urgency == 0 ? classPrefixes.longest(number, lengthOfPrefixForAbroad()) : urgency;
    }

    /** Of the number that was read last. */
    private int placeOfNumber(Cell text) {
        int place = prefixes.longest(number);
        return place == NOWHERE ? placeWithoutPrefix(text) : place;
    }

    private int placeWithoutPrefix(Cell text) {
        int abroad = lengthOfPrefixForAbroad();
        int place = abroad == 0 ? NOWHERE : prefixes.longest(number, abroad);
        // A table's "from" and "to" may name the switches themselves.
        place = place == NOWHERE && number.length() <= Places.HIDDEN_DIGITS ? trunks.place(text) : place;
        return Places.isEnd(place) ? place : Places.unmatched(number);
    }

    /** It is 00, and 011 in North America. */
    private int lengthOfPrefixForAbroad() {
        if (number.length() <= 3 || number.digit(0) != 0) {
            return 0;
        }
        return number.digit(1) == 0 ? 2 : number.digit(1) == 1 && number.digit(2) == 1 ? 3 : 0;
    }

    @Override
    boolean isAttempt(Call leg) {
        return leg.fromChannel == 0 || leg.toChannel == 0;
    }

    @Override
    void addAttempts(List<Call> legs, List<Call> attempts) {
        PairAttempts.add(legs, attempts, this);
        for (int i = 0; i < attempts.size() - 1; i++) {
            Call attempt = attempts.get(i);
            Call next = attempts.get(i + 1);
            overflowed += attempt.outcome.isRefused()
                            && attempt.joinsTwoEnds()
                            && next.joinsTwoEnds()
                            && !next.hasEndsOf(attempt)
                    ? 1
                    : 0;
        }
    }

    @Override
    void settle(Call attempt) {
        ends.settle(attempt);
    }

    @Override
    public String omission(Call attempt, RowAccount account) {
        if (attempt.hasBothEnds()) {
            return "call within one switch";
        }
        account.countUnmatched(Places.firstDigits(Places.isEnd(attempt.to) ? attempt.from : attempt.to));
        return UNMATCHED;
    }

    @Override
    public List<String> warnings(RowAccount account) {
        List<String> warnings = new ArrayList<>();
        long used = account.rows().used();
        long unmatched = account.leftOut(UNMATCHED);
        if (unmatched > 0) {
            List<String> beginnings = account.rows().unmatched().entrySet().stream()
                    .limit(5)
                    .map(each -> (each.getKey().isEmpty() ? "short or none" : each.getKey() + "...") + " ("
                            + String.format(Locale.ROOT, "%,d", each.getValue()) + ")")
                    .toList();
            warnings.add("Left out " + Words.count(unmatched, "call") + " ("
                    + Words.percent(unmatched / (double) (unmatched + used))
                    + ") from or to numbers that no switch serves: "
                    + String.join(", ", beginnings) + ". " + remedyForUnmatched());
        }
        if (overflowed > 0) {
            warnings.add("After " + Words.count(overflowed, "refusal")
                    + " the call went on to another switch. Both pairs were "
                    + "offered it, so the sum of the loads is too high by about "
                    + Words.percent(overflowed / (double) Math.max(overflowed, used))
                    + ". If either switch will do for such calls, make them one destination.");
        }
        if (rowsBeyondCodes > 0) {
            warnings.add("In " + Words.count(rowsBeyondCodes, "row") + " a number of more than " + MOST_NATIONAL_DIGITS
                    + " digits begins with a class's prefix of " + CODE_DIGITS
                    + ". They are not in that class, since +91 11 "
                    + "is not 911. If they should be, give the class longer prefixes.");
        }
        List<String> mixed = ends.calledAndCalling();
        if (!mixed.isEmpty()) {
            warnings.add("Calls in are counted with the calls out to " + Words.some(mixed)
                    + ", so a design may bring them in through any switch of it. If they belong to one carrier, "
                    + "add a demand from that carrier's switch, with any load.");
        }
        return warnings;
    }

    private String remedyForUnmatched() {
        if (number.sawRounded()) {
            return "Some have the form 9.99E+10, in which a spreadsheet drops digits. Give the records as the switch wrote them.";
        }
        return hasPrefixes
                ? "Add prefixes to the switches, or name their trunks with --trunk."
                : "Give the switches prefixes in the scenario, or name their trunks with --trunk.";
    }
}
