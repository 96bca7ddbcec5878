package org.trunkline.assured.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.toolkit.loss.Provisioning;

/** Answers what controls alone achieve on an existing network: tries several settings, and scores the best afresh. */
final class ControlsAlone {
    private static final double TRIAL_HOLDING_TIMES = 120;
    private static final double SCORING_HOLDING_TIMES = 400;

    private final DesignProblem problem;
    private final CaseSampler sampler;
    private final ControlledDesign best;
    private final Certificate.ControlsAlone answer;

    ControlsAlone(CertifiedDesignContext context, List<ControlledDesign> searched, CaseSampler sampler) {
        problem = context.problem();
        this.sampler = sampler;
        ControlledDesign present = present(context);
        Stream<ControlledDesign> plain = problem.isMesh()
                ? Stream.of(present, ControlledDesign.directOnly(context.existing()))
                : Stream.of(present);
        Certificate.Score before = glance(present, SCORING_HOLDING_TIMES).score();
        ControlledDesign chosen = before.isAllMet()
                ? present
                : Stream.concat(plain, searched.stream())
                        .map(controls -> Map.entry(controls, excess(controls)))
                        .min(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey();
        Certificate.Score after = chosen.equals(present)
                ? before
                : glance(chosen, SCORING_HOLDING_TIMES).score();
        boolean helps = after.over() < before.over() || (after.over() == before.over() && after.met() > before.met());
        best = helps ? chosen : present;
        answer = new Certificate.ControlsAlone(
                before, helps ? after : before, best.provisioning().groups());
    }

    /** Orders made for another routing may depend on cuts elsewhere, which local controls cannot, so those are dropped. */
    private static ControlledDesign present(CertifiedDesignContext context) {
        DesignProblem problem = context.problem();
        Design existing = context.options().existing().orElseThrow();
        Provisioning stated = Provisioning.of(existing, List.of());
        boolean applies =
                existing.routingPlan().routing().equals(problem.conditions().routing())
                        && ResumedDesign.fitsNumbering(problem, stated);
        return new ControlledDesign(
                context.existing(),
                applies
                        ? stated
                        : new Provisioning(
                                List.copyOf(context.existing().groups().values()),
                                List.of(),
                                context.existing().switches(resource -> Map.of())));
    }

    Certificate.ControlsAlone answer() {
        return answer;
    }

    /** The best controls, unless they are known to fall short. Among many results, one in a hundred at its target seems over. */
    Optional<ControlledDesign> promising() {
        return answer.after().over() > answer.after().inconclusive() / 50 ? Optional.empty() : Optional.of(best);
    }

    /** The misses, where one by less than the target counts in part, since a short run cannot be sure of it. */
    private double excess(ControlledDesign controls) {
        return glance(controls, TRIAL_HOLDING_TIMES)
                .entries()
                .filter(entry -> entry.verdict().isJudged())
                .mapToDouble(entry -> Math.max(0, Math.min(1, entry.blocking().mean() / entry.target() - 1)))
                .sum();
    }

    private Certificate glance(ControlledDesign controls, double holdingTimes) {
        Certifier certifier = new Certifier(problem);
        certifier.examine(controls, new Certifier.Effort(in -> holdingTimes, in -> holdingTimes, false), sampler);
        return certifier.asItStands(controls);
    }
}
