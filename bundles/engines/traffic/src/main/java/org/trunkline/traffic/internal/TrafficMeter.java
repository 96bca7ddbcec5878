package org.trunkline.traffic.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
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
import org.trunkline.traffic.internal.calls.Grouping;
import org.trunkline.traffic.internal.loads.CallTally;
import org.trunkline.traffic.internal.loads.MeasureOptions;
import org.trunkline.traffic.internal.loads.TrafficEstimator;
import org.trunkline.traffic.internal.records.FileClock;
import org.trunkline.traffic.internal.records.RecordReader;
import org.trunkline.traffic.internal.records.RowAccount;

/** One measurement, from files to figures: rows become legs, legs attempts, attempts counts, and counts loads. */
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
    private final Grouping grouping;
    private final MeasureOptions options;
    private final CallAssembly.Options callOptions;

    /** Refuses bad options and missing files, and reads nothing yet. */
    TrafficMeter(Optional<Scenario> scenario, List<Path> records, OptionValues values, Run run) {
        network = scenario.orElse(ONE_GROUP);
        grouping = TrafficFlags.grouping(values, scenario);
        options = TrafficFlags.measureOptions(values);
        callOptions = TrafficFlags.callOptions(values);
        reader = new RecordReader(records, TrafficFlags.recordOptions(values), run);
        reader.requireFiles();
    }

    Scenario network() {
        return network;
    }

    Measurement measure(Run run) {
        RowAccount account = reader.account();
        try (CallAssembly assembly = new CallAssembly(grouping, callOptions, account, run)) {
            reader.read(assembly::add);
            BitSet hungLengths = assembly.join().tooCommon();
            CallTally tally = tally(account);
            HungCalls hung = new HungCalls(hungLengths, tally(new RowAccount()));
            assembly.finish(
                    reader.clocks(), hungLengths.isEmpty() ? tally::add : call -> hung.add(call, tally.add(call)));

            Measurement.Rows rows = account.rows();
            if (!tally.hasTraffic()) {
                throw nothingToMeasure(rows, grouping.warnings(account));
            }
            List<String> warnings = new ArrayList<>(account.notes());
            warnings.addAll(grouping.warnings(account));
            warnings.addAll(reader.zones().warnings());
            Function<CallTally, Measurement> estimator =
                    calls -> new TrafficEstimator(network, calls, options, warnings)
                            .estimate(rows, reader.zones().zone(), run);
            Measurement measured = estimator.apply(tally);
            return hung.warning(measured, estimator)
                    .map(warning -> withFirst(warning, measured))
                    .orElse(measured);
        }
    }

    private CallTally tally(RowAccount account) {
        boolean isToTheMinute = reader.clocks().stream().anyMatch(FileClock::isToTheMinute);
        return new CallTally(grouping, account, options, reader.zones().zone(), isToTheMinute);
    }

    private static Measurement withFirst(String warning, Measurement measured) {
        return new Measurement(
                measured.scenario(),
                measured.rows(),
                measured.calendar(),
                measured.profile(),
                measured.peaks(),
                measured.periods(),
                measured.groups(),
                measured.holdingSeconds(),
                measured.variation(),
                measured.retries(),
                Stream.concat(Stream.of(warning), measured.warnings().stream()).toList(),
                measured.classes());
    }

    private BadInputException nothingToMeasure(Measurement.Rows rows, List<String> causes) {
        if (rows.total() == 0 && rows.files().size() == 1) {
            return new BadInputException(rows.files().get(0).name(), "The file is empty.", "Copy or export it again.");
        }
        List<String> reasons = rows.leftOut().stream()
                .map(each -> each.reason() + " (" + Words.count(each.rows(), "row") + ")")
                .toList();
        return new BadInputException(
                rows.files().size() == 1 ? rows.files().get(0).name() : "",
                rows.unmatched().isEmpty()
                        ? "No call in the records held a trunk."
                                + (reasons.isEmpty() ? "" : " Left out: " + String.join("; ", reasons) + ".")
                        : "No call joins two switches.",
                causes.isEmpty() ? "Check the files and the options." : causes.get(0));
    }
}
