package org.trunkline.traffic.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trunkline.api.format.Value;
import org.trunkline.api.traffic.Measurement;

/** A measurement in the format {@code trunkline-traffic/1}. */
final class TrafficDocument {
    /** More digits would add nothing, and a long run of them could pass for a telephone number. */
    private static final MathContext DIGITS = new MathContext(6);

    private TrafficDocument() {}

    static Value of(Measurement measured) {
        Measurement.Calendar calendar = measured.calendar();
        Value.Builder document = Value.object()
                .put("format", "trunkline-traffic/1")
                .put("scenario", measured.scenario().name())
                .put("warnings", measured.warnings())
                .put("rows", rows(measured.rows()))
                .put("zone", calendar.zone().getId())
                .put(
                        "workingWeek",
                        Value.of(
                                calendar.workingWeek(),
                                day -> Value.of(day.name().toLowerCase(Locale.ROOT))))
                .put("gaps", Value.of(calendar.gaps(), TrafficDocument::gap))
                .put("holdingSeconds", interval(measured.holdingSeconds()));
        measured.variation()
                .ifPresent(found -> document.put(
                        "variation",
                        Value.object()
                                .put("common", interval(found.common()))
                                .put("pair", interval(found.pair()))
                                .build()));
        measured.retries()
                .ifPresent(found -> document.put(
                        "retry",
                        Value.object()
                                .put("probability", interval(found.probability()))
                                .put("seconds", interval(found.seconds()))
                                .build()));
        measured.peaks().ifPresent(peaks -> document.put("peaks", peaks(peaks)));
        if (!measured.classes().isEmpty()) {
            document.put(
                    "classes",
                    Value.of(
                            measured.classes(),
                            each -> ofClass(each, measured.periods().size())));
        }
        return document.put(
                        "periods",
                        Value.of(
                                measured.periods(),
                                period -> load(Value.object().put("name", period.name()), period.load())))
                .put("groups", Value.of(measured.groups(), TrafficDocument::group))
                .put("profile", Value.of(measured.profile(), TrafficDocument::hour))
                .put("days", Value.of(calendar.days(), TrafficDocument::day))
                .build();
    }

    static Value rows(Measurement.Rows rows) {
        return Value.object()
                .put("total", (double) rows.total())
                .put("used", (double) rows.used())
                .put("mergedLegs", (double) rows.mergedLegs())
                .put("mergedDuplicates", (double) rows.mergedDuplicates())
                .put("leftOut", Value.of(rows.leftOut(), TrafficDocument::omission))
                .put(
                        "unmatched",
                        Value.of(
                                rows.unmatched().entrySet(),
                                each -> Value.object()
                                        .put("firstDigits", each.getKey())
                                        .put("calls", each.getValue().doubleValue())
                                        .build()))
                .put(
                        "files",
                        Value.of(
                                rows.files(),
                                file -> Value.object()
                                        .put("name", file.name())
                                        .put("format", file.format())
                                        .put("rows", (double) file.rows())
                                        .build()))
                .build();
    }

    private static Value omission(Measurement.Omission omission) {
        Value.Builder fields = Value.object().put("reason", omission.reason()).put("rows", (double) omission.rows());
        return (omission.first().isEmpty() ? fields : fields.put("first", omission.first())).build();
    }

    private static Value gap(Measurement.Gap gap) {
        Value.Builder fields = Value.object()
                .put("from", gap.from().toString())
                .put("to", gap.to().toString());
        gap.switchId().ifPresent(id -> fields.put("switch", id));
        return fields.build();
    }

    private static Value peaks(Measurement.Peaks peaks) {
        Value.Builder fields = Value.object()
                .put("busyHour", peaks.busyHour().toString())
                .put("erlangs", number(peaks.erlangs()))
                .put("meanDailyPeak", number(peaks.meanDailyPeak()));
        peaks.variance().ifPresent(variance -> fields.put("variance", number(variance)));
        peaks.normal().ifPresent(load -> fields.put("normal", number(load)));
        peaks.high().ifPresent(load -> fields.put("high", number(load)));
        return fields.build();
    }

    private static Value load(Value.Builder fields, Measurement.Load load) {
        return fields.put("days", load.days())
                .put("carried", number(load.carried()))
                .put("blocking", number(load.blocking()))
                .put("offered", interval(load.offered()))
                .build();
    }

    private static Value group(Measurement.Group group) {
        Value.Builder fields = Value.object()
                .put(group.pair())
                .put("calls", (double) group.calls())
                .put("refused", (double) group.refused())
                .put("heldSeconds", group.heldSeconds())
                .put("peakCalls", group.peakCalls())
                .put("peakTime", group.peakTime().toString());
        group.peaks().ifPresent(peaks -> fields.put("peaks", peaks(peaks)));
        return fields.put("loads", Value.of(group.loads(), load -> load(Value.object(), load)))
                .build();
    }

    private static Value ofClass(Measurement.OfClass measured, int periods) {
        List<Measurement.ClassLoad> loads =
                IntStream.range(0, periods).mapToObj(measured::load).toList();
        return ofClass(Value.object().put("id", measured.id()), measured.attempts(), measured.refused(), loads)
                .put(
                        "demands",
                        Value.of(
                                measured.demands(),
                                each -> ofClass(
                                                Value.object().put(each.pair()),
                                                each.attempts(),
                                                each.refused(),
                                                each.loads())
                                        .build()))
                .build();
    }

    private static Value.Builder ofClass(
            Value.Builder fields, long attempts, long refused, List<Measurement.ClassLoad> loads) {
        return fields.put("attempts", (double) attempts)
                .put("refused", (double) refused)
                .put("loads", Value.of(loads, TrafficDocument::classLoad));
    }

    private static Value classLoad(Measurement.ClassLoad load) {
        Value.Builder fields = Value.object().put("basis", load.basis().name().toLowerCase(Locale.ROOT));
        return (load.basis() == Measurement.Basis.UNKNOWN ? fields : fields.put("erlangs", number(load.erlangs())))
                .build();
    }

    private static Value hour(Measurement.Hour hour) {
        return Value.object()
                .put("start", hour.start().toString())
                .put("carried", number(hour.carried()))
                .put("offered", number(hour.offered()))
                .put("least", number(hour.least()))
                .put("most", number(hour.most()))
                .build();
    }

    private static Value day(Measurement.Day day) {
        return Value.object()
                .put("date", day.date().toString())
                .put("working", Value.of(day.working()))
                .put("hours", Value.of(day.hours(), TrafficDocument::number))
                .build();
    }

    static Value interval(Measurement.Interval interval) {
        return Value.object()
                .put("value", number(interval.value()))
                .put("low", number(interval.low()))
                .put("high", number(interval.high()))
                .build();
    }

    /** To six digits, and to a millionth. */
    static Value number(double value) {
        return Double.isNaN(value)
                ? new Value.Nothing("")
                : Value.of(Math.round(1e6 * new BigDecimal(value, DIGITS).doubleValue()) / 1e6);
    }
}
