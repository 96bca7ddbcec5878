package org.trunkline.assured.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.BadInputException;
import org.trunkline.api.CancelledException;
import org.trunkline.api.Run;
import org.trunkline.assured.internal.bound.CostBound;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.CertifiedLayout;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledGroups;
import org.trunkline.assured.internal.layout.Homing;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.search.Budget;
import org.trunkline.assured.internal.search.Search;
import org.trunkline.assured.internal.search.Start;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.toolkit.calls.WorkerPool;
import org.trunkline.toolkit.design.network.Deadline;
import org.trunkline.toolkit.design.network.Layout;

/** One run of the assured method: a series of ever cheaper designs, each certified before it replaces the last. */
final class AssuredRun {
    private static final Logger LOG = LoggerFactory.getLogger(AssuredRun.class);

    /** Of a certificate, when the process has only seconds left to write it. */
    private static final int ENTRIES_IN_HASTE = 10_000;

    /** In holding times, for a design that no search has given a margin. */
    private static final double LONGEST_LOOK = 64_000;

    /** A search simulates about so many times the calls of its effort. */
    private static final double CALLS_PER_EFFORT = 2.5;

    private final CertifiedDesignContext context;
    private final DesignProblem problem;
    private final Deadline deadline;
    private final Run run;
    private final WorkerPool workers;
    private final CaseSampler sampler;
    private final CertifiedLayout directOnly;
    private final List<String> caveats = new ArrayList<>();
    private Optional<Certificate.ControlsAlone> controlsAlone = Optional.empty();
    private OptionalDouble bound = OptionalDouble.empty();
    private CertifiedLayout best;

    AssuredRun(CertifiedDesignContext context, Deadline deadline, WorkerPool workers, Run run) {
        this.context = context;
        this.deadline = deadline;
        this.workers = workers;
        this.run = run;
        problem = context.problem();
        sampler = new CaseSampler(problem, CaseSampler.DESIGN_SEEDS, run);
        directOnly = context.directOnly();
        best = directOnly;
        // With nothing to fall back on, the time limit waits for the first design that holds.
        if (best.holds()) {
            sampler.stopWhen(deadline::hasPassed);
        }
    }

    Design design() {
        try {
            improve();
        } catch (CancelledException stopped) {
            if (!best.holds()) {
                throw stopped;
            }
            caveats.add((run.isCancelled() ? "The search was interrupted." : "The time limit ended the search.")
                    + (isDirectOnly()
                            ? " This is the direct-only design."
                            : " This is the best design that was certified by then."));
        }
        return current();
    }

    private boolean isDirectOnly() {
        return best.controls().equals(directOnly.controls());
    }

    private Design current() {
        Certificate certificate = controlsAlone
                .map(best.certificate()::with)
                .orElse(best.certificate())
                .withCaveats(caveats);
        Design design = run.isCancelled()
                ? context.withoutHeadroom(AssuredDesign.ID, best.with(certificate.abridged(ENTRIES_IN_HASTE)))
                : context.design(AssuredDesign.ID, best.with(certificate));
        if (bound.isEmpty() || !best.holds()) {
            return design;
        }
        Design.Cost cost = design.cost();
        String scope = "any design that keeps both targets"
                + (context.existing().isPresent() ? " and these existing circuits" : "")
                + ", on any fibre paths and under any call routing with at most one transit switch";
        return design.withCost(new Design.Cost(
                cost.total(), cost.continuous(), cost.added(), bound, Optional.of(scope), cost.printedBound()));
    }

    private void improve() {
        if (Budget.isTooLarge(problem)) {
            tooLarge();
            return;
        }
        bound = OptionalDouble.of(CostBound.of(problem, context.existing().layout(), workers, sampler::throwIfStopped));
        LOG.debug(
                "The direct-only design costs {}, and the bound is {}",
                Math.round(directOnly.layout().cost()),
                Math.round(bound.getAsDouble()));
        Budget budget = budget();
        Starts starts = new Starts(context);
        if (context.existing().isPresent()) {
            tryControlsAlone(starts, budget);
        }
        if (best.holds() && best.layout().cost() <= bound.getAsDouble() * (1 + 1e-6)) {
            return;
        }
        Optional<ResumedDesign> resumed = ResumedDesign.of(context);
        resumed.ifPresent(earlier -> certify(earlier.layout(), earlier.controls()));
        List<Start> candidates = new ArrayList<>(starts.list(directOnly.layout()));
        resumed.ifPresent(earlier -> candidates.add(0, new Start(earlier.layout(), 0, starts.hitPairsOverflow())));
        Search.Setting setting = setting();
        for (Start start :
                Search.rank(setting, candidates, budget).stream().limit(2).toList()) {
            Optional<CertifiedLayout> found = Search.from(setting, start, budget);
            found.ifPresent(this::consider);
            if (found.filter(CertifiedLayout::holds).isPresent()) {
                break;
            }
        }
        starts.stars().forEach(this::tryHoming);
        if (best.holds() && isDirectOnly()) {
            caveats.add("The search found no cheaper design that holds, so this is the direct-only design.");
        }
    }

    private Search.Setting setting() {
        return new Search.Setting(context.paths(), run.options().get(AssuredDesign.LIST_LENGTH), sampler, workers);
    }

    /** Under a time limit, a short run tells how much of the usual work fits. */
    private Budget budget() {
        Budget usual = Budget.of(problem, run.options().get(AssuredDesign.EFFORT));
        if (deadline.left().isEmpty()) {
            return usual;
        }
        double share = deadline.left().get().toMillis()
                / 1e3
                * sampler.callsPerSecond(directOnly.controls())
                / (CALLS_PER_EFFORT * usual.effort() * Budget.calls(problem));
        if (share >= 1) {
            return usual;
        }
        caveats.add("The time limit shortened the search; more time may find a cheaper design.");
        return usual.shortened(share);
    }

    private void tryControlsAlone(Starts starts, Budget budget) {
        Layout layout = context.existing().layout();
        ControlsAlone trial = new ControlsAlone(
                context,
                Search.controlsFor(setting(), new Start(layout, 0, starts.hitPairsOverflow()), budget),
                sampler);
        controlsAlone = Optional.of(trial.answer());
        trial.promising().ifPresent(controls -> certify(layout, controls));
    }

    private void tryHoming(Homing homing) {
        Layout layout = context.lay(homing.needs(), context.options().module());
        certify(layout, homing.controls(layout));
    }

    private void certify(Layout layout, ControlledGroups controls) {
        if (!layout.hasUnrouted()
                && (!best.holds() || layout.cost() < best.layout().cost())) {
            Certifier certifier = new Certifier(problem);
            certifier.examine(controls, Certifier.Effort.upTo(LONGEST_LOOK), sampler);
            Optional.of(new CertifiedLayout(layout, controls, certifier.asItStands(controls)))
                    .filter(CertifiedLayout::holds)
                    .ifPresent(this::consider);
        }
    }

    private void tooLarge() {
        String cause = "The network has too many calls and failures to be sized by simulation.";
        if (!problem.withoutGroup().isEmpty()) {
            throw new BadInputException("--method", cause, "Name fewer --failures, or use --method sequential.");
        }
        caveats.add(cause + " This is the direct-only design; fewer --failures would allow a search.");
    }

    private void consider(CertifiedLayout found) {
        boolean better = best.holds()
                ? found.holds() && found.layout().cost() < best.layout().cost()
                : found.holds()
                        || found.certificate().score().met()
                                > best.certificate().score().met();
        if (better) {
            best = found;
        }
        if (better && best.holds()) {
            sampler.stopWhen(deadline::hasPassed);
            run.listener()
                    .checkpoint(context.withoutHeadroom(
                            AssuredDesign.ID, best.with(best.certificate().abridged(ENTRIES_IN_HASTE))));
        }
    }
}
