package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.counters.internal.AvayaFormat;
import org.trunkline.counters.internal.CiscoBtsFormat;
import org.trunkline.counters.internal.ClassicFormat;
import org.trunkline.counters.internal.RibbonFormat;
import org.trunkline.documents.internal.TrunklineDocuments;
import org.trunkline.format.json.internal.JsonFormat;
import org.trunkline.kit.LocalRun;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.records.internal.CsvFormat;
import org.trunkline.routing.internal.DirectOnlyRouting;
import org.trunkline.routing.internal.FixedRouting;
import org.trunkline.routing.internal.TableRouting;
import org.trunkline.simulation.internal.FixedPointEstimator;
import org.trunkline.simulation.internal.traffic.PoissonTraffic;
import org.trunkline.teletraffic.internal.ErlangB;

/** Reads counters without a container. Options are written as name=value, with semicolons between several values. */
final class Usages {
    static final Run RUN = new LocalRun(
            new ClassicFormat(),
            new AvayaFormat(),
            new RibbonFormat(),
            new CiscoBtsFormat(),
            new CsvFormat(),
            new JsonFormat(),
            new ErlangB(),
            new PoissonTraffic(),
            new FixedPointEstimator(),
            new FixedRouting(),
            new TableRouting(),
            new DirectOnlyRouting());

    private static final Documents DOCUMENTS = new TrunklineDocuments();

    /** There is no design method here. */
    private static final Planner NO_PLANNER = (Planner) Proxy.newProxyInstance(
            Planner.class.getClassLoader(), new Class<?>[] {Planner.class}, (self, method, args) -> {
                throw new AssertionError("A remedy was sought.");
            });

    private Usages() {}

    static Scenario scenario(Path file) {
        return DOCUMENTS.scenario(DOCUMENTS.read(file, RUN));
    }

    static Design design(Path file, Scenario scenario) {
        return DOCUMENTS.design(DOCUMENTS.read(file, RUN), scenario);
    }

    static TrunkUsage measure(List<Path> files, String... options) {
        return measure(files, Optional.empty(), Optional.empty(), values(options));
    }

    static TrunkUsage measure(Path file, String... options) {
        return measure(List.of(file), options);
    }

    /** As with {@code --compare-only}. */
    static TrunkUsage compare(Path file, Scenario scenario, Design design, String... options) {
        return compare(List.of(file), scenario, design, options);
    }

    static TrunkUsage compare(List<Path> files, Scenario scenario, Design design, String... options) {
        return measure(
                files,
                Optional.of(scenario),
                Optional.of(design),
                values(options).with("compare-only", "true"));
    }

    private static OptionValues values(String... options) {
        OptionValues values = OptionValues.NONE;
        for (String option : options) {
            String[] parts = option.split("=", 2);
            values = values.with(parts[0], parts[1].split(";", -1));
        }
        return values;
    }

    private static TrunkUsage measure(
            List<Path> files, Optional<Scenario> scenario, Optional<Design> design, OptionValues values) {
        TrunkUsage usage = new UsageMeter(
                        values.with(UsageFlags.REPORTS, files), scenario, design, Optional.empty(), RUN)
                .measure(NO_PLANNER, RUN);
        Measurement.Rows rows = usage.rows();
        assertThat(rows.used() + rows.mergedLegs() + rows.mergedDuplicates() + rows.totalLeftOut())
                .as("rows accounted for")
                .isEqualTo(rows.total());
        return usage;
    }

    /** A row for each working day from Monday, 2 March 2026. Its cells follow the date, and begin with the time. */
    static String eachDay(int days, IntFunction<String> cells) {
        List<LocalDate> dates = SimulatedCounters.workingDays(LocalDate.of(2026, 3, 2), days);
        return IntStream.range(0, days)
                .mapToObj(day -> dates.get(day) + " " + cells.apply(day) + "\n")
                .collect(Collectors.joining());
    }

    static TrunkUsage.Group group(TrunkUsage usage, String id) {
        return usage.groups().stream()
                .filter(group -> group.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No group " + id + " among " + usage.groups()));
    }

    static TrunkUsage.Group only(TrunkUsage usage) {
        assertThat(usage.groups()).hasSize(1);
        return usage.groups().get(0);
    }

    /** The rows by the reason, without headings. */
    static Map<String, Long> leftOut(TrunkUsage usage) {
        return usage.rows().leftOut().stream()
                .filter(each -> !each.reason().equals("heading"))
                .collect(Collectors.toMap(each -> each.reason(), each -> each.rows(), Long::sum));
    }
}
