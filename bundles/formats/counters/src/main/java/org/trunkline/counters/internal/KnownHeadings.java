package org.trunkline.counters.internal;

import static org.trunkline.api.usage.CounterColumn.ATTEMPTS;
import static org.trunkline.api.usage.CounterColumn.DATE;
import static org.trunkline.api.usage.CounterColumn.DIRECTION;
import static org.trunkline.api.usage.CounterColumn.END;
import static org.trunkline.api.usage.CounterColumn.FROM;
import static org.trunkline.api.usage.CounterColumn.GROUP;
import static org.trunkline.api.usage.CounterColumn.INCOMING;
import static org.trunkline.api.usage.CounterColumn.IN_USAGE;
import static org.trunkline.api.usage.CounterColumn.KIND;
import static org.trunkline.api.usage.CounterColumn.MINUTES;
import static org.trunkline.api.usage.CounterColumn.MODULE;
import static org.trunkline.api.usage.CounterColumn.OUT_OF_SERVICE;
import static org.trunkline.api.usage.CounterColumn.OUT_USAGE;
import static org.trunkline.api.usage.CounterColumn.OVERFLOW;
import static org.trunkline.api.usage.CounterColumn.SEIZURES;
import static org.trunkline.api.usage.CounterColumn.START;
import static org.trunkline.api.usage.CounterColumn.SWITCH;
import static org.trunkline.api.usage.CounterColumn.TO;
import static org.trunkline.api.usage.CounterColumn.TRUNKS;
import static org.trunkline.api.usage.CounterColumn.UPTIME;
import static org.trunkline.api.usage.CounterColumn.USAGE;
import static org.trunkline.api.usage.CounterColumn.VALID;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.toolkit.reading.Texts;

/** The headings that counters and inventories usually have, in any letter case and with any unit. */
final class KnownHeadings {
    private static final Pattern UNIT = Pattern.compile("ccs|erl|erlangs?|e|s|secs?|seconds|mins?|minutes|mou");
    private static final Pattern SHARE = Pattern.compile("(?i).*(%|percent|pct|ratio\\b|rate\\b).*");
    private static final Pattern TIME_OF_DAY = Pattern.compile(".*\\d:\\d\\d.*");

    /** Of several headings for one column, the earlier is taken. */
    private static final Map<CounterColumn, String> NAMES = new EnumMap<>(Map.ofEntries(
            Map.entry(
                    GROUP,
                    "group trunkgroup tgn tg grp grpno groupid groupno groupnumber tgid tgno trunkgroupid trunkgroupno "
                            + "trunkgroupnumber groupname tgname trunkgroupname circuitgroup route routeid routename trunk trunkname id name"),
            Map.entry(
                    SWITCH,
                    "switch reportingswitch reportingoffice reportedby switchname office exchange clli node sbc"),
            Map.entry(FROM, "aend from a aloc alocation aoffice aswitch"),
            Map.entry(TO, "zend bend to z b zloc zlocation zoffice zswitch farend"),
            Map.entry(DATE, "date day"),
            Map.entry(
                    START,
                    "start starttime intervalstart periodstart begin datetime timestamp time hour hourbeginning busyhour peakhour"),
            Map.entry(END, "end endtime intervalend periodend hourending"),
            Map.entry(UPTIME, "uptime sysuptime"),
            Map.entry(MINUTES, "intervallength periodlength"),
            Map.entry(VALID, "valid intervalvalid validity condition"),
            Map.entry(
                    TRUNKS,
                    "trunks size groupsize grpsiz trks numberoftrunks nooftrunks trunksequipped equipped trunksinstalled "
                            + "installed circuits channels members ports sessions calllimit"),
            Map.entry(
                    OUT_OF_SERVICE,
                    "outofservice oos outsrv trunksoutofservice trunksoos oostrunks maintenancebusy madebusy"),
            Map.entry(MODULE, "module modulesize"),
            Map.entry(DIRECTION, "direction dir grpdir"),
            Map.entry(KIND, "kind finalorhighusage finalhighusage finalhu use role grouptype type class"),
            Map.entry(USAGE, "usage totalusage carried carriedload carriedtraffic trafficcarried traffic call total"),
            Map.entry(IN_USAGE, "inusage incomingusage usagein"),
            Map.entry(OUT_USAGE, "outusage outgoingusage usageout"),
            Map.entry(
                    ATTEMPTS,
                    "outgoingpegcount outpegcount outgoingattempts outattempts pegcount pegcounts peg pegs pc attempts "
                            + "callattempts totalattempts bids offeredcalls callsoffered"),
            Map.entry(SEIZURES, "seizures totalseizures totalseize carriedcalls callscarried"),
            Map.entry(
                    INCOMING,
                    "incomingpegcount inpegcount incomingattempts inattempts incomingseizures incseize incomingcalls incoming"),
            Map.entry(
                    OVERFLOW,
                    "overflow overflows overflowcount overflowed ovfl ovf ofl grpovfl blocked blockedcalls callsblocked lost "
                            + "lostcalls congestion")));

    private final List<String> headings;
    private final List<String> keys;
    private final Map<CounterColumn, Integer> columns = new EnumMap<>(CounterColumn.class);

    /** Gives each column that it knows its usual meaning. */
    KnownHeadings(List<String> headings, List<String> firstRow) {
        this.headings = headings;
        keys = headings.stream().map(KnownHeadings::withoutUnit).toList();
        NAMES.forEach(this::assign);
        if (has(USAGE) && keys.get(columns.getOrDefault(USAGE, 0)).matches("call|total") && !hasUnit(USAGE)) {
            columns.remove(USAGE);
        }
        if (!has(USAGE) && !has(IN_USAGE) && !has(OUT_USAGE)) {
            assignAsWritten(USAGE, "ccs erlangs erlang erl mou minutesofuse seconds minutes");
        }
        if (assign(TRUNKS, "trunksinservice inservice workingtrunks")) {
            columns.remove(OUT_OF_SERVICE);
        }
        assignByContent(firstRow);
    }

    /** "From" and "To" may be times, "Interval" a time or a length, and "Month" a date or a name. */
    private void assignByContent(List<String> firstRow) {
        for (int column = 0; column < Math.min(keys.size(), firstRow.size()); column++) {
            String key = Texts.key(headings.get(column));
            boolean isTime = TIME_OF_DAY.matcher(firstRow.get(column)).matches();
            if (isTime && (key.matches("from|to") || (key.matches("interval|period") && !has(START)))) {
                put(key.equals("to") ? END : START, column);
            } else if (key.matches("month|week|period")
                    && !has(DATE)
                    && firstRow.get(column).matches("\\d{4}-\\d\\d.*")) {
                put(DATE, column);
            } else if (key.matches("(interval|period|duration|length)?(mins?|minutes)?")
                    && !key.isEmpty()
                    && !columns.containsValue(column)
                    && firstRow.get(column).matches("5|10|15|20|30|60")) {
                put(MINUTES, column);
            }
        }
    }

    private boolean hasUnit(CounterColumn column) {
        int place = columns.getOrDefault(column, 0);
        return !keys.get(place).equals(Texts.key(headings.get(place)));
    }

    /** A share of attempts must not pass for their count, so it gets a key that nothing has. */
    private static String withoutUnit(String heading) {
        return SHARE.matcher(heading).matches()
                ? "%"
                : Texts.words(heading).stream()
                        .filter(UNIT.asMatchPredicate().negate())
                        .collect(Collectors.joining());
    }

    /** Gives the meaning to the first of these names, with blanks between them, that a heading has. */
    boolean assign(CounterColumn meaning, String names) {
        return assign(meaning, names, keys) || assignAsWritten(meaning, names);
    }

    private boolean assignAsWritten(CounterColumn meaning, String names) {
        return assign(
                meaning,
                names,
                headings.stream()
                        .map(heading -> SHARE.matcher(heading).matches() ? "%" : Texts.key(heading))
                        .toList());
    }

    private boolean assign(CounterColumn meaning, String names, List<String> among) {
        OptionalInt found = Arrays.stream(names.split(" "))
                .mapToInt(among::indexOf)
                .filter(place -> place >= 0)
                .findFirst();
        found.ifPresent(place -> put(meaning, place));
        return found.isPresent();
    }

    private void put(CounterColumn meaning, int place) {
        columns.values().remove(place);
        columns.put(meaning, place);
    }

    boolean has(CounterColumn meaning) {
        return columns.containsKey(meaning);
    }

    /** Whether a heading has one of these names. */
    boolean mentions(String... names) {
        return Arrays.stream(names).anyMatch(keys::contains);
    }

    Map<CounterColumn, Integer> columns() {
        return columns;
    }
}
