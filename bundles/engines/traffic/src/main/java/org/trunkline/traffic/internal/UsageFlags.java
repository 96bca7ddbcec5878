package org.trunkline.traffic.internal;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.api.usage.CounterLayout;
import org.trunkline.model.Design;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrafficSettings;
import org.trunkline.toolkit.job.FailureFlags;
import org.trunkline.toolkit.job.ScenarioInput;
import org.trunkline.toolkit.job.TableFlags;
import org.trunkline.toolkit.job.Words;
import org.trunkline.toolkit.reading.NumberText;
import org.trunkline.traffic.internal.counters.CounterOptions;
import org.trunkline.traffic.internal.designed.ComparisonRequest;
import org.trunkline.traffic.internal.loads.MeasureOptions;
import org.trunkline.traffic.internal.records.RecordOptions;
import org.trunkline.traffic.internal.records.Wildcard;
import org.trunkline.traffic.internal.servicing.ServicingOptions;

/** The options of {@code trunkline usage}. Those that it shares with {@code traffic} are read by {@link TrafficFlags}. */
final class UsageFlags {
    static final Option<List<Path>> REPORTS = Option.files(
                    "reports",
                    "REPORT",
                    "Files or folders of counters, inventories of groups, and call records that name their trunks.")
            .asParameter()
            .asRequired()
            .asConfidential();
    static final Option<Path> SCENARIO = Option.file(
            ScenarioInput.SCENARIO.name(),
            "SCENARIO",
            "The network, for its target, retries and the ids of its groups.");
    static final Option<Path> DESIGN =
            Option.file("design", "DESIGN", "With --scenario: the design to compare the counters with.");
    private static final Option<List<String>> HOURS =
            Option.list("hours", "HH:MM", "With --design: the hour of each period, where the scenario does not say.");
    private static final Option<Boolean> COMPARE_ONLY =
            Option.flag("compare-only", "With --design: seeks no remedy, which takes as long as a design.");
    private static final Option<Double> TIME_LIMIT =
            Option.seconds("time-limit", "With --design: ends the search for a remedy after this time.");

    private static final Option<String> TARGET = Option.text(
            "target", "SHARE", "The calls that a final group may lose; by default the scenario's share, or 1%.");
    private static final Option<String> GROWTH = Option.text(
            "growth", "RATE", "In a year, such as 12%. By default each group's trend, from twelve weeks on.");
    private static final Option<String> VARIATION = Option.text(
            "variation", "SHARE", "Of the load from day to day, such as 10%, in place of the one measured.");
    private static final Option<Integer> MODULE = Option.integer(
                    "module",
                    "N",
                    "Trunks are ordered in multiples of N, unless the inventory says otherwise.",
                    1,
                    Limits.MODULE)
            .withDefault(1);
    private static final Option<String> REDUCE_BELOW = Option.text(
                    "reduce-below", "SHARE", "Reduce a final group that needs less than this share of its trunks.")
            .withDefault("60%");
    private static final Option<String> HIGH_USAGE_BELOW = Option.text(
                    "high-usage-below", "SHARE", "Reduce a high-usage group whose trunks are busy less than this.")
            .withDefault("85%");
    private static final Option<String> AUGMENT_ABOVE = Option.text(
            "augment-above", "SHARE", "Also augment a group whose trunks are busy more than this, such as 80%.");
    private static final double MOST_RETRY = 0.99;
    private static final Option<String> RETRY = Option.text(
            "retry",
            "SHARE",
            "The share of refused attempts that are repeated; by default that of call records or the scenario, or 0.");

    private static final Option<List<String>> COLUMNS = Option.list(
            "columns",
            "ROLE=COLUMN",
            "Columns by heading or number. Roles: "
                    + Arrays.stream(CounterColumn.values())
                            .map(CounterColumn::toString)
                            .collect(Collectors.joining(", "))
                    + "; and those of call records.");
    private static final Option<CounterLayout.Unit> UNIT = Option.choice(
            "usage-unit",
            "UNIT",
            "erlangs, ccs, seconds or minutes, where the heading does not say.",
            CounterLayout.Unit.class);
    private static final Option<Double> INTERVAL =
            Option.seconds("interval", "The length of an interval, such as 15m, where the rows do not show it.");
    private static final Option<Boolean> RUNNING_TOTALS = Option.flag(
                    "running-totals", "Whether counts go on from row to row. By default the rows show it.")
            .asNegatable();
    private static final Option<String> BOOTED = Option.text(
            "booted", "TIME", "For rows that have only an uptime: when the system started, as '2026-03-02 04:10'.");
    private static final Option<List<String>> TRUNK = Option.list(
            "trunk", "NAME=GROUP", "In call records: a trunk that is not named as its group; * is any text.");

    private static final Set<String> AS_FOR_TRAFFIC = Set.of(
            "days",
            "holidays",
            "from",
            "to",
            "zone",
            "records-zone",
            "dates",
            "failures-are-faults",
            "outcomes",
            "longest-call",
            "record-format");

    /** The roles of call records' columns that counters do not have. */
    private static final Set<String> OF_RECORDS_ALONE = Set.of(
            "answer", "duration", "caller", "called", "from-trunk", "to-trunk", "outcome", "reason", "id", "linked-id");

    private static final Set<String> OF_BOTH = Set.of("start", "date", "end");

    static final List<Option<?>> ALL = Stream.<List<Option<?>>>of(
                    List.of(
                            REPORTS,
                            TARGET,
                            GROWTH,
                            VARIATION,
                            RETRY,
                            MODULE,
                            REDUCE_BELOW,
                            HIGH_USAGE_BELOW,
                            AUGMENT_ABOVE),
                    List.of(SCENARIO, DESIGN, HOURS, COMPARE_ONLY, TIME_LIMIT),
                    FailureFlags.OPTIONS,
                    List.of(TableFlags.TABLES, COLUMNS, UNIT, INTERVAL, RUNNING_TOTALS, BOOTED, TRUNK),
                    TrafficFlags.ALL.stream()
                            .filter(option -> AS_FOR_TRAFFIC.contains(option.name()))
                            .toList(),
                    ScenarioInput.READ_OPTIONS)
            .flatMap(List::stream)
            .toList();

    private UsageFlags() {}

    static CounterOptions counterOptions(OptionValues values, Optional<Sheet> mapping) {
        RecordOptions given = TrafficFlags.recordOptions(values);
        Map<CounterColumn, String> columns = new EnumMap<>(CounterColumn.class);
        Map<String, String> ofRecords = new LinkedHashMap<>(given.columns());
        ofRecords.keySet().removeIf(role -> !OF_RECORDS_ALONE.contains(role) && !OF_BOTH.contains(role));
        given.columns().forEach((role, heading) -> {
            if (!OF_RECORDS_ALONE.contains(role)) {
                columns.put(CounterOptions.column(role, COLUMNS.toString()), heading);
            }
        });
        ReadOptions tables = ReadOptions.parse(values.describe(ScenarioInput.READ_OPTIONS), false);
        return new CounterOptions(
                given.withColumns(ofRecords),
                TrafficFlags.callOptions(values),
                mapping.map(tables::withMapping).orElse(tables),
                columns,
                values.find(UNIT),
                values.find(INTERVAL).map(UsageFlags::minutes),
                values.find(RUNNING_TOTALS),
                values.find(BOOTED).map(UsageFlags::time),
                values.get(TRUNK).stream().map(UsageFlags::trunk).toList(),
                measureOptions(values));
    }

    /** Without the retries that call records may yet show. */
    static ServicingOptions servicingOptions(OptionValues values, Optional<Scenario> scenario) {
        TrafficSettings traffic = scenario.map(Scenario::traffic).orElse(TrafficSettings.NONE);
        return new ServicingOptions(
                share(values, TARGET, false)
                        .orElse(scenario.map(Scenario::gos)
                                .orElse(GradeOfService.DEFAULT)
                                .normal()),
                retry(values)
                        .or(() -> traffic.retry().map(TrafficSettings.Retry::probability))
                        .orElse(0.0),
                share(values, VARIATION, true),
                traffic.variation()
                        .map(of -> Math.hypot(of.common(), of.pair()))
                        .orElse(0.0),
                values.find(GROWTH).map(text -> GrowthFactor.parse(text) - 1),
                values.get(MODULE),
                share(values, REDUCE_BELOW, true).orElseThrow(),
                share(values, HIGH_USAGE_BELOW, false).orElseThrow(),
                share(values, AUGMENT_ABOVE, false));
    }

    /** {@link TrafficFlags} knows the retries only as a fraction. */
    private static MeasureOptions measureOptions(OptionValues values) {
        return TrafficFlags.measureOptions(retry(values)
                .map(share -> values.with(RETRY.name(), share.toString()))
                .orElse(values));
    }

    private static Optional<Double> retry(OptionValues values) {
        Optional<Double> retry = share(values, RETRY, true);
        if (retry.filter(share -> share > MOST_RETRY).isPresent()) {
            throw unfit(RETRY, values.get(RETRY), "Give a share of at most " + Words.share(MOST_RETRY) + ".");
        }
        return retry;
    }

    static boolean statesRetry(OptionValues values) {
        return values.find(RETRY).isPresent();
    }

    static ComparisonRequest comparison(OptionValues values, Scenario scenario, Design design) {
        List<LocalTime> hours = measureOptions(values).hours();
        if (!hours.isEmpty() && hours.size() != scenario.periods().size()) {
            throw new BadInputException(
                    HOURS.toString(),
                    "The scenario has " + Words.count(scenario.periods().size(), "period") + ": "
                            + Words.some(scenario.periods()) + ".",
                    "Give one hour for each, in that order.");
        }
        Optional<FailureSelection> failures = FailureFlags.selection(values);
        failures.ifPresent(named -> named.resolve(design.networkOf(scenario)));
        return new ComparisonRequest(
                scenario,
                design,
                hours,
                failures,
                !values.get(COMPARE_ONLY),
                values.find(TIME_LIMIT).map(seconds -> Duration.ofMillis(Math.round(1000 * seconds))));
    }

    /** Refuses options that would silently have no effect. */
    static void requireTheirFiles(OptionValues values) {
        if (values.find(DESIGN).isPresent() && values.find(SCENARIO).isEmpty()) {
            throw new BadInputException(DESIGN.toString(), "A design needs its scenario.", "Name it with --scenario.");
        }
        Stream.concat(Stream.of(HOURS, TIME_LIMIT), FailureFlags.OPTIONS.stream())
                .filter(option ->
                        values.find(DESIGN).isEmpty() && values.find(option).isPresent())
                .findFirst()
                .ifPresent(option -> {
                    throw new BadInputException(
                            option.toString(),
                            "This is for a comparison with a design.",
                            "Give --scenario and --design, or leave it out.");
                });
    }

    /** Such as 1% or 0.01. */
    private static Optional<Double> share(OptionValues values, Option<String> option, boolean mayBeZero) {
        return values.find(option).or(option::defaultValue).map(text -> {
            NumberText number = NumberText.of(text.strip());
            double share = number.isNumber() ? number.smallest() : Double.NaN;
            if (!(share < 1 && (share >= 1e-9 || (share == 0 && mayBeZero)))) {
                throw unfit(option, text, "Give a share under 100%, as 5% or 0.05.");
            }
            return share;
        });
    }

    private static int minutes(double seconds) {
        if (seconds < 60 || seconds % 60 != 0 || 3600 % seconds != 0) {
            throw unfit(INTERVAL, Words.precise(seconds) + "s", "Give a whole part of an hour, such as 5m, 15m or 1h.");
        }
        return (int) (seconds / 60);
    }

    private static LocalDateTime time(String text) {
        try {
            LocalDateTime time = LocalDateTime.parse(text.strip().replace(' ', 'T'));
            if (time.getYear() >= 1980 && time.getYear() < 2100) {
                return time;
            }
        } catch (DateTimeException e) {
            throw unfit(BOOTED, text, "Give a date and a time, as '2026-03-02 04:10'.");
        }
        throw unfit(BOOTED, text, "Give a year from 1980 to 2099.");
    }

    private static Map.Entry<Wildcard, String> trunk(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 1 || equals == text.length() - 1) {
            throw unfit(TRUNK, text, "Give the trunk and its group, as in 'carrier*=101'.");
        }
        return Map.entry(
                new Wildcard(text.substring(0, equals).strip()),
                text.substring(equals + 1).strip());
    }

    private static BadInputException unfit(Option<?> option, String text, String remedy) {
        return new BadInputException(option.toString(), "The value '" + text + "' does not fit.", remedy);
    }
}
