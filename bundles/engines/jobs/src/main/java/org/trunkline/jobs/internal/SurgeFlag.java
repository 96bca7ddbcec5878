package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.RunListener;
import org.trunkline.api.Spelling;
import org.trunkline.model.Scenario;
import org.trunkline.model.Surge;
import org.trunkline.toolkit.job.FailureFlags;

/** The option that chooses among a scenario's surges. */
final class SurgeFlag {
    static final Option<List<String>> SURGE = Option.list(
            "surge",
            "ID",
            "The scenario's surges to add to the usual load: their ids, all (the default) or none. One meets the failures only if it has duringFailures.");

    private SurgeFlag() {}

    /** In the scenario's order. An id wins over a word. */
    static List<Surge> read(OptionValues values, Scenario scenario, RunListener listener) {
        List<String> ids = scenario.surges().stream().map(Surge::id).toList();
        List<String> names = values.find(SURGE).orElse(ids);
        Set<String> chosen = new LinkedHashSet<>();
        List<Fault> faults = new ArrayList<>();
        for (String name : names) {
            if (ids.contains(name)) {
                chosen.add(name);
            } else if (name.equals("all")) {
                chosen.addAll(ids);
            } else if (!name.equals("none")) {
                faults.add(new Fault(
                        "--surge",
                        "The scenario has no surge \"" + name + "\".",
                        Spelling.remedy(
                                name,
                                ids,
                                "Add it to the scenario's surges, or scale all loads with --overload in simulate.")));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        List<Surge> surges = scenario.surges().stream()
                .filter(surge -> chosen.contains(surge.id()))
                .toList();
        boolean failuresNamed = FailureFlags.selection(values)
                .filter(named -> !named.resolve(scenario.withAllBuilt()).isEmpty())
                .isPresent();
        if (failuresNamed && values.find(SURGE).isPresent()) {
            surges.stream()
                    .filter(surge -> !surge.duringFailures() && names.contains(surge.id()))
                    .forEach(
                            surge -> listener.warning(
                                    "The surge \"" + surge.id()
                                            + "\" meets the intact network only. Set its duringFailures for it to meet the failures too."));
        }
        return surges;
    }
}
