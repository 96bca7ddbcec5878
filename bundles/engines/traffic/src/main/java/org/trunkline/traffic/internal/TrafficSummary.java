package org.trunkline.traffic.internal;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.CallClass;
import org.trunkline.model.Demand;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.Words;

/** A measurement in a few lines. */
final class TrafficSummary {
    /** About half a screen. */
    private static final int MOST_DEMANDS_LISTED = 12;

    private TrafficSummary() {}

    static List<String> of(Measurement measured) {
        List<String> lines = new ArrayList<>(rows(measured.rows()));
        lines.add(days(measured.calendar()));
        Measurement.Group widest = measured.groups().stream()
                .max(Comparator.comparingInt(Measurement.Group::peakCalls))
                .orElseThrow();
        double held = measured.groups().stream()
                .mapToDouble(Measurement.Group::heldSeconds)
                .sum();
        lines.add(text(
                "Time held: %,.0f s, %s s a call. Most calls at once: %,d%s",
                held,
                interval(measured.holdingSeconds().value() < 10 ? "%.3f" : "%.1f", measured.holdingSeconds()),
                widest.peakCalls(),
                measured.groups().size() > 1 ? ", on " + widest.pair() : ""));
        measured.peaks().ifPresent(peaks -> lines.addAll(peaks(peaks)));
        measured.variation()
                .ifPresent(found -> lines.add("Variation from day to day: "
                        + (measured.groups().size() > 1
                                ? interval("%.3f", found.common()) + " common, " + interval("%.3f", found.pair())
                                        + " for each pair"
                                : interval("%.3f", found.pair()))));
        measured.retries()
                .ifPresent(found -> lines.add("Retries: " + interval("%.2f", found.probability())
                        + " of refused attempts"
                        + (found.probability().value() > 0
                                ? ", after " + interval("%.0f", found.seconds()) + " s"
                                : "")));
        lines.add("");
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("period", "days", "carried", "refused", "offered erlangs", "95% interval"));
        for (Measurement.Period period : measured.periods()) {
            Measurement.Load load = period.load();
            table.add(List.of(
                    period.name(),
                    String.valueOf(load.days()),
                    text("%,.3f", load.carried()),
                    Words.percent(load.blocking()),
                    text("%,.3f", load.offered().value()),
                    text("%,.2f to %,.2f", load.offered().low(), load.offered().high())));
        }
        lines.addAll(Words.table("lrrrrr", table));
        lines.add("");
        if (!measured.classes().isEmpty()) {
            lines.addAll(classes(measured));
            lines.add("");
        }
        lines.addAll(demands(measured.scenario()));
        return lines;
    }

    private static List<String> classes(Measurement measured) {
        List<String> periods = measured.scenario().periods();
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(
                        Stream.of("class", "attempts", "refused"),
                        periods.stream().map(name -> "erlangs, " + name))
                .toList());
        for (Measurement.OfClass each : measured.classes()) {
            table.add(Stream.concat(
                            Stream.of(each.id(), text("%,d", each.attempts()), text("%,d", each.refused())),
                            IntStream.range(0, periods.size()).mapToObj(period -> load(each.load(period))))
                    .toList());
        }
        return Words.table("lrr" + "r".repeat(periods.size()), table);
    }

    private static String load(Measurement.ClassLoad load) {
        return text(
                switch (load.basis()) {
                    case MEASURED -> "%,.3f";
                    case SHARE -> "by share %,.3f";
                    case ESTIMATED -> "roughly %,.3f";
                    case KEPT -> "kept %,.3f";
                    case UNKNOWN -> "not known";
                },
                load.erlangs());
    }

    /** With carriers or classes, which demand a call counts for is a result too. */
    private static List<String> demands(Scenario measured) {
        List<String> lines = new ArrayList<>();
        if (!measured.isFlat() && measured.demands().size() <= MOST_DEMANDS_LISTED) {
            List<List<String>> table = new ArrayList<>();
            table.add(Stream.concat(Stream.of("erlangs written"), measured.periods().stream())
                    .toList());
            for (Demand demand : measured.demands()) {
                table.add(Stream.concat(
                                Stream.of(Demand.name(demand.pair(), demand.callClass())),
                                demand.erlangs().stream()
                                        .map(load -> isUnknown(demand) ? "not known" : text("%,.3f", load)))
                        .toList());
            }
            lines.addAll(Words.table("l" + "r".repeat(measured.periods().size()), table));
            lines.add("");
        }
        List<Double> minutes = measured.costs().minutesPerErlang();
        if (!minutes.isEmpty()) {
            lines.add("Minutes on a bill for each erlang: "
                    + minutes.stream().map(Words::whole).collect(Collectors.joining(", ")));
        }
        return lines;
    }

    /** An urgent class gets no load only where nothing shows one. */
    private static boolean isUnknown(Demand demand) {
        return !demand.hasLoad() && !demand.callClass().equals(CallClass.ORDINARY);
    }

    private static List<String> rows(Measurement.Rows rows) {
        String formats = rows.files().stream()
                .map(Measurement.Source::format)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        List<String> lines = new ArrayList<>();
        lines.add(text(
                "%s in %s (%s): %,d used, %,d merged, %,d left out",
                Words.count(rows.total(), "row"),
                Words.count(rows.files().size(), "file"),
                formats,
                rows.used(),
                rows.mergedLegs() + rows.mergedDuplicates(),
                rows.totalLeftOut()));
        rows.leftOut().forEach(each -> lines.add(text("  left out, %s: %,d", each.reason(), each.rows())));
        return lines;
    }

    private static String days(Measurement.Calendar calendar) {
        List<Measurement.Day> days = calendar.days();
        return text(
                "%s to %s: %s (%s)",
                days.get(0).date(),
                days.get(days.size() - 1).date(),
                Words.count(calendar.workingDays(), "working day"),
                calendar.workingWeek().size() == DayOfWeek.values().length
                        ? "any day of the week"
                        : calendar.workingWeek().stream()
                                .map(day -> day.name().charAt(0)
                                        + day.name().substring(1, 3).toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(" ")));
    }

    private static List<String> peaks(Measurement.Peaks peaks) {
        StringBuilder busyHour = new StringBuilder(text(
                "Time-consistent busy hour: %s to %s, %,.3f erlangs",
                peaks.busyHour(), peaks.busyHour().plusHours(1), peaks.erlangs()));
        peaks.variance()
                .ifPresent(variance -> busyHour.append(text(", with a variance of %,.3f between days", variance)));
        StringBuilder daily = new StringBuilder(text("Daily peaks: mean %,.3f", peaks.meanDailyPeak()));
        peaks.normal().ifPresent(load -> daily.append(text(", normal load (fourth highest) %,.3f", load)));
        peaks.high().ifPresent(load -> daily.append(text(", high load (second highest) %,.3f", load)));
        return List.of(busyHour.toString(), daily.toString());
    }

    private static String interval(String format, Measurement.Interval interval) {
        return String.format(
                Locale.ROOT,
                format + " (" + format + " to " + format + ")",
                interval.value(),
                interval.low(),
                interval.high());
    }

    private static String text(String format, Object... arguments) {
        return new Formatter(Locale.ROOT).format(format, arguments).toString();
    }
}
