package org.trunkline.api;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Feature;
import org.trunkline.model.Scenario;

/** The {@linkplain Feature features} that some input uses, for choosing the plugins that know them. */
public record Features(List<Feature.Use> uses) {
    public static final Features NONE = new Features(List.of());

    public Features {
        uses = uses.stream().distinct().toList();
    }

    public static Features of(Scenario scenario) {
        return new Features(Feature.usedBy(scenario));
    }

    public Features and(Features others) {
        return new Features(Stream.concat(uses.stream(), others.uses.stream()).toList());
    }

    public Features and(Design design) {
        return and(new Features(Feature.usedBy(design)));
    }

    public Features and(Collection<Failure> failures) {
        return and(new Features(Feature.usedBy(List.copyOf(failures))));
    }

    public boolean isEmpty() {
        return uses.isEmpty();
    }

    /** The fields in use that the plugin would ignore, spelt as in files. */
    public List<String> unknownTo(Plugin plugin) {
        // Without need, the plugin is not even asked.
        Collection<Feature> known = isEmpty() ? List.of() : plugin.features();
        return uses.stream()
                .filter(use -> !known.contains(use.feature()))
                .map(Feature.Use::field)
                .toList();
    }

    public boolean areKnownTo(Plugin plugin) {
        return unknownTo(plugin).isEmpty();
    }
}
