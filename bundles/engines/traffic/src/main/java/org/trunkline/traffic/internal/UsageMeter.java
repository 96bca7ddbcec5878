package org.trunkline.traffic.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.host.Planner;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.model.Design;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Scenario;
import org.trunkline.traffic.internal.counters.CounterOptions;
import org.trunkline.traffic.internal.counters.Counters;
import org.trunkline.traffic.internal.counters.GroupFacts;
import org.trunkline.traffic.internal.designed.ComparisonRequest;
import org.trunkline.traffic.internal.designed.DesignComparison;
import org.trunkline.traffic.internal.records.RecordReader;
import org.trunkline.traffic.internal.servicing.Servicing;
import org.trunkline.traffic.internal.servicing.ServicingOptions;

/** One servicing, from files to advice: rows become intervals, intervals busy hours, and those trunks. */
public final class UsageMeter {
    private final List<Path> files;
    private final Optional<Scenario> scenario;
    private final Optional<ComparisonRequest> comparison;
    private final CounterOptions reading;
    private final ServicingOptions rules;
    private final boolean statesRetry;

    /** Refuses bad options and missing files, and reads nothing yet. */
    UsageMeter(
            OptionValues values,
            Optional<Scenario> scenario,
            Optional<Design> design,
            Optional<Sheet> mapping,
            Run run) {
        this.scenario = scenario;
        files = values.get(UsageFlags.REPORTS);
        comparison = design.map(given -> UsageFlags.comparison(values, scenario.orElseThrow(), given));
        reading = UsageFlags.counterOptions(values, mapping);
        rules = UsageFlags.servicingOptions(values, scenario);
        statesRetry = UsageFlags.statesRetry(values);
        new RecordReader(files, reading.records(), run).requireFiles();
    }

    /** Whether the work includes no design. */
    boolean isQuick() {
        return comparison.filter(ComparisonRequest::seeksRemedy).isEmpty();
    }

    TrunkUsage measure(Planner planner, Run run) {
        Counters counters = Counters.read(files, plannedGroups(), reading, run);
        List<String> warnings = new ArrayList<>(counters.warnings());
        Servicing servicing = new Servicing(
                counters.retry()
                        .filter(any -> !statesRetry)
                        .map(rules::withRetry)
                        .orElse(rules),
                run);
        List<TrunkUsage.Group> alone = servicing.groups(counters, warnings::add);
        Optional<DesignComparison.Result> compared = comparison.map(request ->
                new DesignComparison(request, counters, alone, servicing.loads(), warnings::add, run).result(planner));
        List<TrunkUsage.Group> groups = compared.map(DesignComparison.Result::groups).orElse(alone).stream()
                .sorted(Comparator.comparing(
                                (TrunkUsage.Group group) -> group.advice().action())
                        .thenComparingInt(group -> -Math.abs(group.advice().change())))
                .toList();
        Optional<DesignedUsage> designed = compared.map(DesignComparison.Result::usage);
        if (designed.isPresent()
                && groups.stream().anyMatch(group -> group.forecast().isPresent())) {
            warnings.add(
                    "The month in which a group runs out is for that group by itself, in the intact network. Failures need"
                            + " trunks sooner: 'trunkline plan' says when.");
        }
        return new TrunkUsage(
                scenario.map(Scenario::name)
                        .orElseGet(() -> String.valueOf(
                                files.get(0).toAbsolutePath().normalize().getFileName())),
                UsageWords.headline(groups, designed),
                UsageWords.explanation(groups, designed, scenario, rules.target()),
                rules.target(),
                counters.rows(),
                groups,
                designed,
                warnings);
    }

    /** The design's groups with their trunks, or else those that the scenario allows. */
    private List<GroupFacts> plannedGroups() {
        if (scenario.isEmpty()) {
            return List.of();
        }
        Hierarchy hierarchy = scenario.get().hierarchy();
        return comparison
                .map(request -> request.design().groups().stream()
                        .filter(group -> group.trunks() > 0)
                        .map(group -> GroupFacts.of(hierarchy.terms(group.pair()), OptionalInt.of(group.trunks()))
                                .orModule(request.design().module())))
                .orElseGet(() -> scenario.get().allowedGroups().stream()
                        .map(pair -> GroupFacts.of(hierarchy.terms(pair), OptionalInt.empty())))
                .toList();
    }
}
