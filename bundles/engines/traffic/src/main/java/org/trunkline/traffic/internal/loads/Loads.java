package org.trunkline.traffic.internal.loads;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.trunkline.api.traffic.Measurement;

/**
 * The loads that were measured, in either way.
 *
 * @param hours the start of each period; empty for one period that is no hour of the day
 * @param groups in the order of the tally's
 */
record Loads(
        Measurement.Calendar calendar,
        List<Measurement.Hour> profile,
        Optional<Measurement.Peaks> peaks,
        List<LocalTime> hours,
        List<Measurement.Period> periods,
        List<OfGroup> groups,
        Optional<Measurement.Variation> variation) {

    List<String> periodNames() {
        return periods.stream().map(Measurement.Period::name).toList();
    }

    record OfGroup(Optional<Measurement.Peaks> peaks, List<Measurement.Load> loads) {}
}
