package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trunkline.api.Run;
import org.trunkline.api.simulation.BlockingEstimator;
import org.trunkline.model.BlockingEstimate;
import org.trunkline.model.Certificate;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedPair;
import org.trunkline.toolkit.job.Words;

/** Why a design that is exported may not keep its targets. */
final class TargetWarnings {
    /** The estimate has put a design that holds in simulation a tenth over its target, so only well past that is a miss sure. */
    private static final double CLEAR_MISS = 1.5;

    private TargetWarnings() {}

    /** A certificate speaks only of the scenario that it was made for. Without one that does, the blocking is estimated. */
    static List<String> of(Scenario network, Design design, boolean scenarioChanged, Run run) {
        List<String> warnings = new ArrayList<>();
        if (!design.unrouted().isEmpty()) {
            warnings.add("The design has unrouted trunks. They are left out, so it will block more than planned.");
        }
        Optional<Certificate> certificate = design.certificate().filter(made -> !scenarioChanged);
        Optional<String> missed = certificate.isPresent()
                ? missed(certificate.get())
                : missed(run.plugin(BlockingEstimator.class, BlockingEstimator.DEFAULT)
                        .summary(network, design, run));
        missed.ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<String> missed(Certificate certificate) {
        Certificate.Score score = certificate.score();
        if (score.isAllMet()) {
            return Optional.empty();
        }
        if (score.over() == 0) {
            return Optional.of("The design is not proven to keep its targets: " + score.inconclusive() + " of "
                    + Words.count(score.judged(), "result") + " in its certificate are inconclusive.");
        }
        return certificate.cases().stream()
                .flatMap(each -> each.pairs().stream()
                        .filter(entry -> entry.verdict() == SimulatedPair.Verdict.OVER)
                        .map(entry -> new BlockingEstimate.Result(
                                each.failure(),
                                each.period(),
                                entry.pair(),
                                entry.hit(),
                                entry.target(),
                                entry.blocking().mean(),
                                entry.callClass())))
                .max(Comparator.comparingDouble(result -> result.blocking() / result.target()))
                .map(worst -> missed("misses its targets, by its certificate", score.over(), score.judged(), worst));
    }

    private static Optional<String> missed(BlockingEstimate estimate) {
        if (estimate.over() == 0) {
            return Optional.empty();
        }
        BlockingEstimate.Result worst = estimate.worst().get(0);
        boolean clear = worst.blocking() > CLEAR_MISS * worst.target();
        String basis = clear ? "misses its targets, by estimate" : "may miss its targets, by estimate";
        String sentence = missed(basis, estimate.over(), estimate.judged(), worst);
        return Optional.of(clear ? sentence : sentence + " A simulation settles that.");
    }

    private static String missed(String basis, int over, int judged, BlockingEstimate.Result worst) {
        return "The design " + basis + ", in " + over + " of " + Words.count(judged, "result")
                + ". At worst " + Demand.name(worst.pair(), worst.callClass()) + " loses "
                + Words.percent(worst.blocking())
                + " of its calls in the state " + worst.failure() + ", against a target of "
                + Words.percent(worst.target()) + ".";
    }
}
