package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Plugin;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.lp.Capability;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.Costs;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Provenance;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.VirtualTrunkSettings;
import org.trunkline.records.internal.AsteriskFormat;
import org.trunkline.records.internal.CsvFormat;
import org.trunkline.records.internal.CucmFormat;
import org.trunkline.records.internal.FreeSwitchFormat;
import org.trunkline.records.internal.SipAccountingFormat;

/** Measures files of records without a container. */
final class Records implements Run {
    /** The switches A, B and C, with the prefixes 99910, 99911 and 99912. */
    static final Scenario NETWORK = new Scenario(
            "three",
            "",
            DistanceUnit.KILOMETRES,
            List.of(),
            List.of(),
            List.of(served("A", "99910"), served("B", "99911"), served("C", "99912")),
            List.of("old"),
            List.of(),
            Costs.defaults(DistanceUnit.KILOMETRES),
            GradeOfService.DEFAULT,
            VirtualTrunkSettings.DEFAULT,
            Optional.empty(),
            List.of());

    private Records() {}

    private static Switch served(String id, String prefix) {
        return new Switch(id, id, true, List.of(prefix), Optional.empty());
    }

    /** Options are written as name=value. */
    static Measurement measure(Optional<Scenario> network, List<Path> files, String... options) {
        OptionValues values = OptionValues.NONE;
        for (String option : options) {
            values = values.with(option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
        }
        Run run = new Records();
        Measurement measured = new TrafficMeter(network, files, values, run).measure(run);
        Measurement.Rows rows = measured.rows();
        assertThat(rows.used() + rows.mergedLegs() + rows.mergedDuplicates() + rows.totalLeftOut())
                .as("rows accounted for")
                .isEqualTo(rows.total());
        return measured;
    }

    static Measurement measure(Path file, String... options) {
        return measure(Optional.of(NETWORK), List.of(file), options);
    }

    /** All calls as one group, or with the option trunk those of one trunk. */
    static Measurement measureAlone(Path file, String... options) {
        return measure(Optional.empty(), List.of(file), options);
    }

    /** For each pair: calls carried, attempts refused and seconds held. */
    static List<String> groups(Measurement measured) {
        return measured.groups().stream()
                .map(group -> group.pair() + " " + group.calls() + " " + group.refused() + " " + group.heldSeconds())
                .toList();
    }

    /** Of the one group. */
    static String figures(Measurement measured) {
        Measurement.Group group = measured.groups().get(0);
        return figures(group.heldSeconds(), group.refused(), group.peakCalls());
    }

    static String figures(double seconds, long refused, int peak) {
        return Math.round(seconds) + " s, " + refused + " refused, " + peak + " at once";
    }

    static String warnings(Measurement measured) {
        return String.join("\n", measured.warnings());
    }

    /** The template once for each number from 0, with # as that number in two digits. */
    static String rows(int count, String template) {
        return IntStream.range(0, count)
                .mapToObj(row -> template.replace("#", "%02d".formatted(row)))
                .collect(Collectors.joining());
    }

    static Path write(Path file, CharSequence text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public <T extends Plugin> T plugin(Class<T> kind, String id) {
        return plugins(kind).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public <T extends Plugin> List<T> plugins(Class<T> kind) {
        return Stream.of(
                        new AsteriskFormat(),
                        new CsvFormat(),
                        new CucmFormat(),
                        new FreeSwitchFormat(),
                        new SipAccountingFormat())
                .map(kind::cast)
                .toList();
    }

    @Override
    public LpSolver solver(String id, Set<Capability> required, Set<Capability> preferred) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<Provenance.PluginUse> used() {
        return List.of();
    }

    @Override
    public RunListener listener() {
        return RunListener.SILENT;
    }

    @Override
    public void cancel() {}

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public void close() {}
}
