package org.trunkline.equipment.internal;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.trunkline.api.BadInputException;
import org.trunkline.api.equipment.EquipmentPlan.TimeBand;
import org.trunkline.model.PeriodHours;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.Words;

/** Gives each minute of the day one period: the nearest, and of several that hold it the one that began last. */
final class TimeBands {
    static final int MINUTES = 24 * 60;
    static final List<TimeBand> WHOLE_DAY = List.of(new TimeBand(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT, 0));

    private TimeBands() {}

    static List<TimeBand> of(Scenario scenario) {
        List<String> missing = new ArrayList<>(scenario.periods());
        scenario.periodHours().forEach(hours -> missing.remove(hours.period()));
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    "the scenario's periodHours",
                    "The design's routes change with the period, but there are no hours for " + Words.some(missing)
                            + ".",
                    "Give each period its hours of the day, such as from 08:00 to 18:00, in periodHours, a table \"period hours\" or the page's editor. The design need not be made again.");
        }
        List<TimeBand> day = new ArrayList<>();
        int start = 0;
        for (int minute = 1; minute <= MINUTES; minute++) {
            int period = periodAt(scenario, start);
            if (minute == MINUTES || periodAt(scenario, minute) != period) {
                day.add(new TimeBand(time(start), time(minute), period));
                start = minute;
            }
        }
        return day;
    }

    /** The minute at which a band ends, from 1 to 1,440. */
    static int endMinute(TimeBand band) {
        return Math.floorMod(minute(band.to()) - 1, MINUTES) + 1;
    }

    private static int periodAt(Scenario scenario, int minute) {
        PeriodHours nearest = Collections.min(
                scenario.periodHours(),
                Comparator.<PeriodHours>comparingInt(hours -> distance(hours, minute))
                        .thenComparingInt(hours -> since(hours.from(), minute)));
        return scenario.periods().indexOf(nearest.period());
    }

    private static int distance(PeriodHours hours, int minute) {
        return hours.contains(time(minute))
                ? 0
                : Math.min(since(hours.to(), minute) + 1, MINUTES - since(hours.from(), minute));
    }

    private static int since(LocalTime time, int minute) {
        return Math.floorMod(minute - minute(time), MINUTES);
    }

    private static int minute(LocalTime time) {
        return time.getHour() * 60 + time.getMinute();
    }

    private static LocalTime time(int minute) {
        return LocalTime.MIDNIGHT.plusMinutes(minute);
    }
}
