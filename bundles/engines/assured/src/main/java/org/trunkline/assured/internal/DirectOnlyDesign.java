package org.trunkline.assured.internal;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.model.Design;
import org.trunkline.model.Feature;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;

/** Sizes every group for its own calls and cancels all alternate routing, so that Erlang B proves both targets. */
@Component
public final class DirectOnlyDesign implements DesignMethod {
    static final String ID = "direct-only";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SWITCH_FAILURES);
    }

    @Override
    public String description() {
        return "Sizes every group alone, so that Erlang B proves its blocking";
    }

    @Override
    public Design design(Scenario scenario, DesignOptions options, Run run) {
        try (CertifiedDesignContext context = new CertifiedDesignContext(scenario, options, run)) {
            List<Pair> stranded = context.problem().withoutGroup();
            if (!stranded.isEmpty()) {
                throw new BadInputException(
                        "--method",
                        "direct-only needs a trunk group for every demand, and trunkGroups has none for "
                                + stranded.get(0)
                                + (stranded.size() > 1 ? " and " + (stranded.size() - 1) + " more." : "."),
                        "Add the pairs to trunkGroups, or use --method assured.");
            }
            return context.design(id(), context.directOnly());
        }
    }
}
