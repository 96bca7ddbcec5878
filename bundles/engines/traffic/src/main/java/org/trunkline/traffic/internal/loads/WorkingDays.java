package org.trunkline.traffic.internal.loads;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.DayOfWeek.TUESDAY;
import static java.time.DayOfWeek.WEDNESDAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.toolkit.job.Words;

/** The days whose loads are averaged. */
public final class WorkingDays {
    private static final List<DayOfWeek> MONDAY_TO_FRIDAY = fiveDaysFrom(MONDAY);

    /** A weekday with at least this share of the calls of Monday to Wednesday may be a working one. */
    private static final double BUSY = 0.7;

    private static final double QUIET = 0.5;
    private static final int FEWEST_CALLS_TO_JUDGE = 50;

    private final List<LocalDate> dates;
    private final double[] callsOfDay;
    private final Set<LocalDate> holidays;
    private final List<DayOfWeek> week;
    private final int[] days;

    WorkingDays(DayGrid grid, double[] callsBySlot, MeasureOptions options, Consumer<String> warnings) {
        this(
                IntStream.range(0, grid.days()).mapToObj(grid::date).toList(),
                IntStream.range(0, grid.days())
                        .mapToDouble(day -> Arrays.stream(
                                        callsBySlot, DayGrid.slot(day, 0), DayGrid.slot(day, DayGrid.QUARTERS))
                                .sum())
                        .toArray(),
                options,
                warnings);
    }

    /** Of at least one date, in order, each with its number of calls. */
    public WorkingDays(List<LocalDate> dates, double[] callsOfDay, MeasureOptions options, Consumer<String> warnings) {
        this.dates = dates;
        this.callsOfDay = callsOfDay;
        holidays = options.holidays();
        week = options.workingWeek().isEmpty() ? likelyWeek(warnings) : options.workingWeek();
        days = IntStream.range(0, dates.size())
                .filter(day -> includes(dates.get(day)))
                .toArray();
        if (days.length == 0) {
            throw new BadInputException(
                    options.workingWeek().isEmpty() ? "--holidays" : "--days",
                    "The records have no working day. They run from " + dates.get(0) + " to "
                            + dates.get(dates.size() - 1) + ".",
                    "Give --days all, or fewer holidays.");
        }
    }

    private static List<DayOfWeek> fiveDaysFrom(DayOfWeek first) {
        return IntStream.range(0, 5).mapToObj(first::plus).toList();
    }

    /** Monday to Friday, unless the records show the week of the Middle East. */
    private List<DayOfWeek> likelyWeek(Consumer<String> warnings) {
        if (MONDAY_TO_FRIDAY.stream().allMatch(weekday -> calls(weekday) == 0)) {
            return List.of(DayOfWeek.values());
        }
        double usual = Stream.of(MONDAY, TUESDAY, WEDNESDAY)
                .mapToDouble(this::calls)
                .filter(calls -> calls > 0)
                .average()
                .orElse(Double.NaN);
        if (!(calls(SUNDAY) >= BUSY * usual && calls(FRIDAY) < BUSY * calls(SUNDAY) && spans(FRIDAY))) {
            return MONDAY_TO_FRIDAY;
        }
        boolean fromSaturday = calls(SATURDAY) >= BUSY * usual && calls(THURSDAY) < BUSY * calls(SATURDAY);
        warnings.accept("The working days seem to be " + (fromSaturday ? "Saturday to Wednesday" : "Sunday to Thursday")
                + ". If they are not, give --days.");
        return fiveDaysFrom(fromSaturday ? SATURDAY : SUNDAY);
    }

    private double calls(DayOfWeek weekday) {
        return Statistics.median(IntStream.range(0, dates.size())
                .filter(day -> dates.get(day).getDayOfWeek() == weekday)
                .mapToDouble(day -> callsOfDay[day])
                .toArray());
    }

    private boolean spans(DayOfWeek weekday) {
        return !dates.get(0).with(TemporalAdjusters.nextOrSame(weekday)).isAfter(dates.get(dates.size() - 1));
    }

    public boolean includes(LocalDate date) {
        return week.contains(date.getDayOfWeek()) && !holidays.contains(date);
    }

    List<DayOfWeek> week() {
        return week;
    }

    /** Their places among the dates. */
    int[] days() {
        return days;
    }

    /** Those that look like holidays. */
    public List<LocalDate> quietDays(IntPredicate isWhole) {
        double usual = Statistics.median(
                Arrays.stream(days).mapToDouble(day -> callsOfDay[day]).toArray());
        return Arrays.stream(days)
                .filter(day -> usual >= FEWEST_CALLS_TO_JUDGE && callsOfDay[day] < QUIET * usual && isWhole.test(day))
                .mapToObj(dates::get)
                .toList();
    }

    /** They stay in, since only the user knows. */
    void warnOfQuietDays(IntPredicate isWhole, Consumer<String> warnings) {
        List<LocalDate> quiet = quietDays(isWhole);
        if (!quiet.isEmpty()) {
            warnings.accept("Working days with under half the usual calls lower the mean and raise the variation: "
                    + Words.some(quiet) + ". Leave out holidays with --holidays.");
        }
    }
}
