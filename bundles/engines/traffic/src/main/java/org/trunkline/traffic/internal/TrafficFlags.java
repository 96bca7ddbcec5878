package org.trunkline.traffic.internal;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.traffic.internal.calls.AllCalls;
import org.trunkline.traffic.internal.calls.CallAssembly;
import org.trunkline.traffic.internal.calls.Grouping;
import org.trunkline.traffic.internal.calls.NamedTrunks;
import org.trunkline.traffic.internal.calls.NumberPlan;
import org.trunkline.traffic.internal.loads.MeasureOptions;
import org.trunkline.traffic.internal.records.DateOrder;
import org.trunkline.traffic.internal.records.RecordOptions;
import org.trunkline.traffic.internal.records.Wildcard;

/** The options of {@code trunkline traffic}. */
final class TrafficFlags {
    private static final Option<List<String>> HOURS = Option.list(
            "hours", "HH:MM", "The hours that become periods. By default, few that cover every pair's peak.");
    private static final Option<MeasureOptions.Statistic> LOAD = Option.choice(
                    "load",
                    "KIND",
                    "mean of the working days; normal, the month's fourth highest; or high, its second highest.",
                    MeasureOptions.Statistic.class)
            .withDefault(MeasureOptions.Statistic.MEAN);
    private static final Option<List<String>> DAYS = Option.list(
            "days",
            "DAYS",
            "The working days, such as sun-thu or all. By default mon-fri, unless the records show otherwise.");
    private static final Option<List<String>> HOLIDAYS =
            Option.list("holidays", "DATE", "Dates that are no working days.");
    private static final Option<String> FROM = Option.text("from", "DATE", "The first day to measure, as 2026-03-02.");
    private static final Option<String> TO = Option.text("to", "DATE", "The last day to measure.");
    private static final Option<String> ZONE = Option.text(
            "zone", "ZONE", "The time zone of hours and days, and of times that name none, such as Europe/Madrid.");
    private static final Option<List<String>> RECORDS_ZONE = Option.list(
            "records-zone",
            "FILE=ZONE",
            "The zone of files on another clock, as 'lisbon*=UTC'; a zone alone is for all.");
    private static final Option<List<String>> TRUNK = Option.list(
            "trunk",
            "NAME=SWITCH",
            "The switch behind a trunk or device, or its group; * is any text. Without a scenario, NAME alone: the trunk to measure.");
    private static final Option<Double> RETRY = Option.number(
            "retry",
            "SHARE",
            "The share of refused attempts that are repeated, in place of the one measured.",
            0,
            0.99);
    private static final Option<Double> RETRY_WINDOW = Option.seconds(
                    "retry-window", "How soon the same numbers must follow to be a retry; 15m by default.")
            .withDefault(900.0);
    private static final Option<Boolean> FAILURES_ARE_FAULTS = Option.flag(
            "failures-are-faults",
            "Do not count FAILED, a bare 500, 502 or 503 and causes 38, 41 and 58 as congestion.");
    private static final Option<List<String>> COLUMNS = Option.list(
            "columns",
            "ROLE=COLUMN",
            "Columns by heading or number. Roles: start, date, answer, end, duration, caller, called, from-trunk, "
                    + "to-trunk, outcome, reason, id, linked-id.");
    private static final String MEANINGS = "answered, unanswered, congestion, congestion-or-fault or other";
    private static final Option<List<String>> OUTCOMES =
            Option.list("outcomes", "VALUE=MEANING", "What outcomes in the records mean: " + MEANINGS + ".");
    private static final Option<Boolean> BY_NUMBERS = Option.flag(
            "by-numbers", "Where a call's trunk and its number lead to different switches, go by the number.");
    private static final Option<Double> LONGEST_CALL =
            Option.seconds("longest-call", "Leave out longer calls, such as those whose end the switch missed.");
    private static final Option<DateOrder> DATES =
            Option.choice("dates", "ORDER", "dmy or mdy, where no date shows which.", DateOrder.class);
    private static final Option<String> FORMAT =
            Option.text("record-format", "ID", "The format of all files, where it is not recognised.");

    static final List<Option<?>> ALL = List.of(
            HOURS,
            LOAD,
            DAYS,
            HOLIDAYS,
            FROM,
            TO,
            ZONE,
            RECORDS_ZONE,
            TRUNK,
            BY_NUMBERS,
            LONGEST_CALL,
            RETRY,
            RETRY_WINDOW,
            FAILURES_ARE_FAULTS,
            COLUMNS,
            OUTCOMES,
            DATES,
            FORMAT);

    private static final Pattern HOUR = Pattern.compile("([01]?\\d|2[0-3])(?:[:.](00|15|30|45))?");
    private static final double LONGEST_RETRY_WINDOW = 7200;

    private TrafficFlags() {}

    static RecordOptions recordOptions(OptionValues values) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (String text : items(values, COLUMNS)) {
            int equals = text.indexOf('=');
            if (equals < 1 || equals == text.length() - 1) {
                throw unfit(COLUMNS, text, "Give a role and a heading or number, as in start=Begin.");
            }
            columns.put(
                    text.substring(0, equals).strip().toLowerCase(Locale.ROOT),
                    text.substring(equals + 1).strip());
        }
        List<Map.Entry<Wildcard, ZoneId>> fileZones = items(values, RECORDS_ZONE).stream()
                .map(text -> Map.entry(
                        new Wildcard(text.contains("=") ? before(text) : "*"), zone(RECORDS_ZONE, after(text))))
                .toList();
        if (!fileZones.isEmpty() && values.find(ZONE).isEmpty()) {
            throw new BadInputException(
                    RECORDS_ZONE.toString(), "This needs the zone of hours and days too.", "Give it with --zone.");
        }
        return new RecordOptions(
                values.find(FORMAT),
                columns,
                outcomes(values),
                ReadOptions.parse(values.describe(ScenarioInput.READ_OPTIONS), false)
                        .encoding(),
                values.find(DATES),
                values.find(ZONE).map(text -> zone(ZONE, text)),
                fileZones);
    }

    static MeasureOptions measureOptions(OptionValues values) {
        List<LocalTime> hours =
                items(values, HOURS).stream().map(TrafficFlags::hour).distinct().toList();
        if (hours.size() > Limits.PERIODS) {
            throw new BadInputException(
                    HOURS.toString(), "A scenario has at most " + Limits.PERIODS + " periods.", "Name fewer hours.");
        }
        return new MeasureOptions(
                hours,
                values.get(LOAD),
                items(values, DAYS).stream()
                        .flatMap(TrafficFlags::weekdays)
                        .distinct()
                        .toList(),
                items(values, HOLIDAYS).stream()
                        .map(text -> date(HOLIDAYS, text))
                        .collect(Collectors.toSet()),
                values.find(FROM).map(text -> date(FROM, text)),
                values.find(TO).map(text -> date(TO, text)),
                values.find(RETRY));
    }

    static CallAssembly.Options callOptions(OptionValues values) {
        double seconds = values.get(RETRY_WINDOW);
        if (seconds < 1 || seconds > LONGEST_RETRY_WINDOW) {
            throw new BadInputException(RETRY_WINDOW.toString(), "This is out of range.", "Give from 1s to 2h.");
        }
        return new CallAssembly.Options(
                values.get(FAILURES_ARE_FAULTS),
                Math.round(1000 * seconds),
                values.find(LONGEST_CALL)
                        .map(longest -> Math.round(1000 * longest))
                        .orElse(Long.MAX_VALUE));
    }

    static Grouping grouping(OptionValues values, Optional<Scenario> scenario) {
        List<String> texts = items(values, TRUNK);
        for (String text : texts) {
            if (text.contains("=") != scenario.isPresent()) {
                throw unfit(
                        TRUNK,
                        text,
                        scenario.isPresent()
                                ? "Give the trunk and its switch, as in 'to-madrid*=Madrid'."
                                : "Without a scenario there are no switches. Give the trunk's name alone.");
            }
        }
        if (scenario.isEmpty()) {
            return texts.isEmpty()
                    ? new AllCalls()
                    : new NamedTrunks(texts.stream().map(Wildcard::new).toList());
        }
        List<String> ids = NumberPlan.targets(scenario.get());
        List<Map.Entry<Wildcard, String>> trunks = new ArrayList<>();
        for (String text : texts) {
            if (!ids.contains(after(text))) {
                throw new BadInputException(
                        TRUNK.toString(),
                        "There is no switch \"" + after(text) + "\".",
                        Spelling.remedy(after(text), ids, "Give the id of a switch, a destination or a trunk group."));
            }
            trunks.add(Map.entry(new Wildcard(before(text)), after(text)));
        }
        return new NumberPlan(scenario.get(), trunks, values.get(BY_NUMBERS));
    }

    private static Map<String, CallOutcome> outcomes(OptionValues values) {
        Map<String, CallOutcome> outcomes = new LinkedHashMap<>();
        for (String text : items(values, OUTCOMES)) {
            String meaning = after(text).strip().toUpperCase(Locale.ROOT).replace('-', '_');
            CallOutcome outcome = Arrays.stream(CallOutcome.values())
                    .filter(each -> text.indexOf('=') > 0 && each.name().equals(meaning))
                    .findFirst()
                    .orElseThrow(() -> unfit(OUTCOMES, text, "Give a value and its meaning: " + MEANINGS + "."));
            outcomes.put(before(text).strip(), outcome);
        }
        return outcomes;
    }

    private static List<String> items(OptionValues values, Option<List<String>> option) {
        return values.get(option).stream().map(String::strip).toList();
    }

    private static String before(String assignment) {
        return assignment.substring(0, assignment.lastIndexOf('='));
    }

    private static String after(String assignment) {
        return assignment.substring(assignment.lastIndexOf('=') + 1);
    }

    private static LocalTime hour(String text) {
        Matcher parts = HOUR.matcher(text);
        if (!parts.matches()) {
            throw unfit(HOURS, text, "Give the start of an hour on any quarter, such as 10:00 or 19:45.");
        }
        return LocalTime.of(
                Integer.parseInt(parts.group(1)), parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)));
    }

    private static Stream<DayOfWeek> weekdays(String text) {
        if (text.equalsIgnoreCase("all")) {
            return Arrays.stream(DayOfWeek.values());
        }
        int dash = text.indexOf('-');
        DayOfWeek first = weekday(dash < 0 ? text : text.substring(0, dash));
        int further = Math.floorMod(weekday(text.substring(dash + 1)).getValue() - first.getValue(), 7);
        return IntStream.rangeClosed(0, further).mapToObj(first::plus);
    }

    private static DayOfWeek weekday(String text) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> text.length() >= 2 && day.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> unfit(DAYS, text, "Give days such as mon-fri, sun-thu, mon,wed or all."));
    }

    private static LocalDate date(Option<?> option, String text) {
        try {
            if (text.length() == "2026-03-02".length()) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeException e) {
            throw unfit(option, text, "Give a date that exists, as 2026-03-02.");
        }
        throw unfit(option, text, "Give a date as 2026-03-02.");
    }

    private static ZoneId zone(Option<?> option, String text) {
        ZoneId zone;
        try {
            zone = ZoneId.of(text);
        } catch (DateTimeException e) {
            throw unfit(
                    option,
                    text,
                    Spelling.remedy(
                            text,
                            new TreeSet<>(ZoneId.getAvailableZoneIds()),
                            "Give a zone such as Europe/Madrid, America/Chicago, UTC or +02:00."));
        }
        if (zone.getRules().getOffset(Instant.now()).getTotalSeconds() % 900 != 0) {
            throw unfit(option, text, "Give an offset in whole quarters of an hour.");
        }
        return zone;
    }

    private static BadInputException unfit(Option<?> option, String text, String remedy) {
        return new BadInputException(option.toString(), "The value '" + text + "' does not fit.", remedy);
    }
}
