package org.trunkline.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.Features;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignCheck;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.model.Design;
import org.trunkline.model.Feature;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;

/** Hands a design to the check that it answers to, so that no front needs to know which that is. */
@Component
public final class AutomaticCheck implements DesignCheck {
    private static final Logger LOG = LoggerFactory.getLogger(AutomaticCheck.class);

    @Override
    public String id() {
        return DEFAULT;
    }

    @Override
    public String description() {
        return "Chooses the check that a design answers to";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public Verdict check(
            Scenario scenario, Design design, Optional<FailureSelection> failures, String solver, Run run) {
        Features used = Features.of(scenario)
                .and(design)
                .and(failures.map(chosen -> chosen.resolve(scenario))
                        .or(() -> design.promise().map(Promise::failures))
                        .orElse(List.of()));
        String id = run.plugins(DesignCheck.class).stream()
                .filter(check -> check.isMeantFor(design) && used.areKnownTo(check))
                .map(DesignCheck::id)
                .findFirst()
                .orElse(used.isEmpty() ? VIRTUAL_TRUNKS : BLOCKING);
        LOG.debug("The design answers to the check {}", id);
        return run.plugin(DesignCheck.class, id).check(scenario, design, failures, solver, run);
    }
}
