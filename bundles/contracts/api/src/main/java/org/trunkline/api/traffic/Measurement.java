package org.trunkline.api.traffic;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;

/**
 * The traffic in a set of call records. Loads are in erlangs, and times on the clock of {@code calendar.zone()}. It holds no
 * telephone number and no name from the records.
 *
 * @param scenario with the measured periods, demands and traffic settings
 * @param profile the network's load in the hour from each quarter of the day; empty for records of about an hour or less
 * @param peaks of all groups together; absent for such records too
 * @param variation absent if there are too few days
 * @param retries absent if too few attempts were refused, or callers cannot be told apart
 * @param warnings what limits the figures, and must be read with them
 * @param classes most urgent first; empty if the scenario has none. All other figures are of all classes together
 */
public record Measurement(
        Scenario scenario,
        Rows rows,
        Calendar calendar,
        List<Hour> profile,
        Optional<Peaks> peaks,
        List<Period> periods,
        List<Group> groups,
        Interval holdingSeconds,
        Optional<Variation> variation,
        Optional<Retries> retries,
        List<String> warnings,
        List<OfClass> classes) {

    /** Without classes. */
    public Measurement(
            Scenario scenario,
            Rows rows,
            Calendar calendar,
            List<Hour> profile,
            Optional<Peaks> peaks,
            List<Period> periods,
            List<Group> groups,
            Interval holdingSeconds,
            Optional<Variation> variation,
            Optional<Retries> retries,
            List<String> warnings) {
        this(
                scenario,
                rows,
                calendar,
                profile,
                peaks,
                periods,
                groups,
                holdingSeconds,
                variation,
                retries,
                warnings,
                List.of());
    }

    /** An estimate, and the ends of its 95% confidence interval. */
    public record Interval(double value, double low, double high) {}

    /**
     * What became of the rows. Each is used, merged or left out.
     *
     * @param used one for each attempt measured, but at most one for a row that seized two trunks
     * @param mergedLegs further rows of a call, by its id
     * @param mergedDuplicates further records of a call, by its numbers and times
     * @param unmatched calls by the first digits of a number that no switch serves, most first
     */
    public record Rows(
            List<Source> files,
            long used,
            long mergedLegs,
            long mergedDuplicates,
            List<Omission> leftOut,
            Map<String, Long> unmatched) {

        public long total() {
            return files.stream().mapToLong(Source::rows).sum();
        }

        public long totalLeftOut() {
            return leftOut.stream().mapToLong(Omission::rows).sum();
        }
    }

    /** One file, and the id of its {@link RecordFormat}. */
    public record Source(String name, String format, long rows) {}

    /**
     * Rows left out for one reason.
     *
     * @param first the file and line of the first; empty where the reason shows only once rows are joined
     */
    public record Omission(String reason, long rows, String first) {}

    /**
     * When the calls were made.
     *
     * @param days those with a call
     */
    public record Calendar(ZoneId zone, List<DayOfWeek> workingWeek, List<Day> days, List<Gap> gaps) {

        public long workingDays() {
            return days.stream().filter(Day::working).count();
        }
    }

    /**
     * One day of all groups together.
     *
     * @param hours the offered load in the hour from each quarter; NaN in a gap, and empty if there is no profile
     */
    public record Day(LocalDate date, boolean working, List<Double> hours) {}

    /**
     * A time without records on working days, which is in no average.
     *
     * @param switchId absent if no switch has any
     */
    public record Gap(Optional<String> switchId, LocalDateTime from, LocalDateTime to) {}

    /** Means over the working days, and the least and most offered on one of them. */
    public record Hour(LocalTime start, double carried, double offered, double least, double most) {}

    /**
     * The offered load as ITU-T E.500 measures it.
     *
     * @param busyHour the start of the time-consistent busy hour
     * @param variance of that hour's load between days
     * @param normal the month's fourth highest daily peak
     * @param high its second highest
     */
    public record Peaks(
            LocalTime busyHour,
            double erlangs,
            OptionalDouble variance,
            double meanDailyPeak,
            OptionalDouble normal,
            OptionalDouble high) {}

    /** A period of the scenario, with the load of all groups together. */
    public record Period(String name, Load load) {}

    /**
     * The load of one period.
     *
     * @param days the working days measured
     * @param offered first attempts; the interval also spans what {@link CallOutcome#CONGESTION_OR_FAULT} leaves open
     * @param blocking the share of all attempts that were refused
     */
    public record Load(int days, double carried, Interval offered, double blocking) {}

    /**
     * The calls between two switches or destinations, both ways.
     *
     * @param calls those that held a trunk, on any day
     * @param peakCalls the most that were in progress at once
     * @param loads one for each period
     */
    public record Group(
            Pair pair,
            long calls,
            long refused,
            double heldSeconds,
            int peakCalls,
            LocalDateTime peakTime,
            Optional<Peaks> peaks,
            List<Load> loads) {}

    /** What a class's load rests on, from the firmest to the weakest. */
    public enum Basis {
        MEASURED,
        /** No number tells the class's calls from another's, so it has the share of their load that the scenario gave it. */
        SHARE,
        /** The period has too few calls, and those of all hours give a rough figure. */
        ESTIMATED,
        /** The records have too few calls, and the scenario's load stays. */
        KEPT,
        /** There is no call and no stated load, which does not show that the load is zero. */
        UNKNOWN
    }

    /**
     * A class's offered load in one period.
     *
     * @param erlangs 0 where it is unknown
     */
    public record ClassLoad(double erlangs, Basis basis) {}

    /**
     * One class on one pair, as the measured scenario has it.
     *
     * @param attempts those whose called numbers show the class, on any day, with the refused ones
     * @param loads one for each period
     */
    public record ClassDemand(Pair pair, long attempts, long refused, List<ClassLoad> loads) {}

    /** One class of calls. */
    public record OfClass(String id, List<ClassDemand> demands) {

        public long attempts() {
            return demands.stream().mapToLong(ClassDemand::attempts).sum();
        }

        public long refused() {
            return demands.stream().mapToLong(ClassDemand::refused).sum();
        }

        /** Of the pairs whose load is known, on the weakest of their bases. */
        public ClassLoad load(int period) {
            return demands.stream()
                    .map(demand -> demand.loads().get(period))
                    .filter(load -> load.basis() != Basis.UNKNOWN)
                    .reduce((one, other) -> new ClassLoad(
                            one.erlangs() + other.erlangs(), Collections.max(List.of(one.basis(), other.basis()))))
                    .orElse(new ClassLoad(0, Basis.UNKNOWN));
        }
    }

    /** Coefficients of variation from day to day, beyond what random arrivals and holding times explain. */
    public record Variation(Interval common, Interval pair) {}

    /**
     * What callers did when refused.
     *
     * @param seconds the mean delay before they tried again
     */
    public record Retries(Interval probability, Interval seconds) {}
}
