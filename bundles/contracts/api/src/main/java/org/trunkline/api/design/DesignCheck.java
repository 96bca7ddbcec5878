package org.trunkline.api.design;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;
import org.trunkline.api.Run;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Scenario;

/** Judges a design by its whole circuits alone, whoever made it. */
@ConsumerType
@PluginKind("design check")
public interface DesignCheck extends Plugin {

    /** The id of the check that hands each design to the one {@linkplain #isMeantFor meant for it}. */
    String DEFAULT = "auto";

    /** The id of the check that routes the virtual-trunk demand, which judges the designs that no other is meant for. */
    String VIRTUAL_TRUNKS = "virtual-trunks";

    /** The id of the check that measures blocking, which takes the place of that one where any {@linkplain #features feature} is used. */
    String BLOCKING = "blocking";

    /** Whether this design answers to this check, in place of the one by virtual trunks. */
    default boolean isMeantFor(Design design) {
        return false;
    }

    /**
     * Checks the layout, the stated cost, the intact network and each failure, under the demand that {@link
     * Design#demandOf} gives.
     *
     * @param failures those to check; absent for the ones that the design was made for
     * @param solver a solver's id, or {@link Run#AUTO}
     */
    Verdict check(Scenario scenario, Design design, Optional<FailureSelection> failures, String solver, Run run);

    /**
     * The outcome of a check.
     *
     * @param failures those that were checked besides the intact network
     * @param faults a sentence for each way in which the design is not valid
     * @param unprotected pairs left out of a failure because it leaves them no route
     * @param blocking what the check found of each pair, if it judges by blocking
     */
    record Verdict(
            List<Failure> failures,
            List<String> faults,
            List<Design.Unprotected> unprotected,
            Optional<Certificate> blocking) {

        public Verdict {
            failures = List.copyOf(failures);
            faults = List.copyOf(faults);
            unprotected = List.copyOf(unprotected);
        }

        public Verdict(List<Failure> failures, List<String> faults, List<Design.Unprotected> unprotected) {
            this(failures, faults, unprotected, Optional.empty());
        }

        public boolean isValid() {
            return faults.isEmpty();
        }
    }
}
