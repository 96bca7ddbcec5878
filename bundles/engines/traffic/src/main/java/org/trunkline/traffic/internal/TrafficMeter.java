package org.trunkline.traffic.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.trunkline.api.BadInputException;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.Costs;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.VirtualTrunkSettings;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.calls.CallAssembly;
import org.trunkline.traffic.internal.calls.NumberPlan;
import org.trunkline.traffic.internal.loads.CallTally;
import org.trunkline.traffic.internal.loads.MeasureOptions;
import org.trunkline.traffic.internal.loads.TrafficEstimator;
import org.trunkline.traffic.internal.records.RecordReader;
import org.trunkline.traffic.internal.records.RowAccount;

/** One measurement, from files to figures: rows become legs, legs calls, calls counts, and counts loads. */
public final class TrafficMeter {
    private static final Scenario ONE_GROUP = new Scenario(
            "one-group",
            "All calls as one trunk group. The switches and their link are made up.",
            DistanceUnit.KILOMETRES,
            List.of(new Node("A", Optional.empty()), new Node("B", Optional.empty())),
            List.of(new Link("AB", "A", "B", OptionalDouble.of(1), OptionalInt.empty())),
            List.of(new Switch("A", "A", true), new Switch("B", "B", true)),
            List.of("busy-hour"),
            List.of(),
            Costs.defaults(DistanceUnit.KILOMETRES),
            GradeOfService.DEFAULT,
            VirtualTrunkSettings.DEFAULT,
            Optional.empty(),
            List.of());

    private final Scenario network;
    private final RecordReader reader;
    private final NumberPlan plan;
    private final MeasureOptions options;
    private final long retryWindowMillis;
    private final boolean failuresAreFaults;

    /** Refuses bad options and missing files, and reads nothing yet. */
    TrafficMeter(Optional<Scenario> scenario, List<Path> records, OptionValues values, Run run) {
        network = scenario.orElse(ONE_GROUP);
        plan = TrafficFlags.numberPlan(values, scenario);
        options = TrafficFlags.measureOptions(values);
        retryWindowMillis = TrafficFlags.retryWindowMillis(values);
        failuresAreFaults = values.get(TrafficFlags.FAILURES_ARE_FAULTS);
        reader = new RecordReader(records, TrafficFlags.recordOptions(values), run);
        reader.requireFiles();
    }

    Scenario network() {
        return network;
    }

    Measurement measure(Run run) {
        RowAccount account = reader.account();
        try (CallAssembly assembly = new CallAssembly(plan, failuresAreFaults, account, run)) {
            reader.read(assembly::add);
            ZoneId zone = reader.zones().zone();
            CallTally tally = new CallTally(network.switches().size(), assembly, account, options, zone);
            assembly.finish(retryWindowMillis, tally::add);

            Measurement.Rows rows = account.rows();
            long unmatched = account.leftOut(CallAssembly.UNMATCHED);
            if (!tally.hasTraffic()) {
                throw nothingToMeasure(rows, unmatched);
            }
            List<String> warnings = new ArrayList<>(account.notes());
            if (unmatched > 0) {
                warnings.add("Left out " + Words.count(unmatched, "call") + " ("
                        + Words.percent(unmatched / (double) (unmatched + rows.used())) + ") from or to "
                        + numbers(rows)
                        + " " + remedyForUnmatched());
            }
            warnings.addAll(reader.zones().warnings());
            return new TrafficEstimator(network, tally, options, warnings).estimate(rows, zone, run);
        }
    }

    private static String numbers(Measurement.Rows rows) {
        List<String> beginnings = rows.unmatched().entrySet().stream()
                .limit(5)
                .map(each -> (each.getKey().isEmpty() ? "short or none" : each.getKey() + "...") + " ("
                        + String.format(Locale.ROOT, "%,d", each.getValue()) + ")")
                .toList();
        return "numbers that no switch serves: " + String.join(", ", beginnings) + ".";
    }

    private String remedyForUnmatched() {
        if (plan.sawRoundedNumbers()) {
            return "Some have the form 9.99E+10, in which a spreadsheet drops digits. Give the records as the switch wrote them.";
        }
        return network.switches().stream().allMatch(each -> each.prefixes().isEmpty())
                ? "Give the switches prefixes in the scenario, or name their trunks with --trunk."
                : "Add prefixes to the switches, or name their trunks with --trunk.";
    }

    private BadInputException nothingToMeasure(Measurement.Rows rows, long unmatched) {
        String place = rows.files().size() == 1 ? rows.files().get(0).name() : "";
        if (unmatched > 0) {
            return new BadInputException(
                    place, "No call joins two switches. There are " + numbers(rows), remedyForUnmatched());
        }
        List<String> reasons = rows.leftOut().stream()
                .map(each -> each.reason() + " (" + Words.count(each.rows(), "row") + ")")
                .toList();
        return new BadInputException(
                place,
                "No call in the records held a trunk."
                        + (reasons.isEmpty() ? "" : " Left out: " + String.join("; ", reasons) + "."),
                "Check the files and the options.");
    }
}
