package org.trunkline.assured.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.BadInputException;
import org.trunkline.api.CancelledException;
import org.trunkline.api.Run;
import org.trunkline.assured.internal.bound.CostBound;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.CertifiedDesign;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.certificate.Minutes;
import org.trunkline.assured.internal.draft.Start;
import org.trunkline.assured.internal.layout.Homing;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.search.Budget;
import org.trunkline.assured.internal.search.Search;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.toolkit.calls.WorkerPool;
import org.trunkline.toolkit.design.network.Deadline;
import org.trunkline.toolkit.loss.Provisioning;

/** One run of the assured method: a series of ever cheaper designs, each certified before it replaces the last. */
final class AssuredRun {
    private static final Logger LOG = LoggerFactory.getLogger(AssuredRun.class);

    /** Of a certificate, when the process has only seconds left to write it. */
    private static final int ENTRIES_IN_HASTE = 10_000;

    /** In holding times, for a design that no search has given a margin; and in calls, for each of its cases. */
    private static final double LONGEST_LOOK = 64_000;

    private static final double MOST_CALLS_OF_A_LOOK = 1e8;

    /** A search simulates about so many times the calls of its effort. */
    private static final double CALLS_PER_EFFORT = 2.5;

    /** The shares of a target that each resource of a plan by hand may block: so little that short runs show it, and then ever less. */
    private static final double[] SAFE_SHARES = {0.1, 0.01};

    /** The same for a plan that could be cheaper than the search's design. */
    private static final double[] TIGHT_SHARES = {1, Starts.HALF, 0.25};

    private static final int MOST_STARTS = 2;

    private final CertifiedDesignContext context;
    private final DesignProblem problem;
    private final Deadline deadline;
    private final Run run;
    private final WorkerPool workers;
    private final CaseSampler sampler;
    private final List<String> caveats = new ArrayList<>();
    private Optional<Certificate.ControlsAlone> controlsAlone = Optional.empty();
    private OptionalDouble bound = OptionalDouble.empty();

    /** What there is before any search: the direct-only design of a mesh, or else a plan by hand. */
    private ControlledDesign plain;

    private CertifiedDesign best;

    AssuredRun(CertifiedDesignContext context, Deadline deadline, WorkerPool workers, Run run) {
        this.context = context;
        this.deadline = deadline;
        this.workers = workers;
        this.run = run;
        problem = context.problem();
        sampler = new CaseSampler(problem, CaseSampler.DESIGN_SEEDS, run);
        if (problem.isMesh()) {
            best = context.directOnly();
        } else {
            ControlledDesign none = new ControlledDesign(
                    context.existing(),
                    new Provisioning(
                            List.copyOf(context.existing().groups().values()),
                            List.of(),
                            context.existing().switches(resource -> Map.of())));
            best = new CertifiedDesign(none, Certifier.byFormula(problem, none), 0);
        }
        plain = best.design();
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
                    + (isPlain()
                            ? " This is " + plainName() + "."
                            : " This is the best design that was certified by then."));
        }
        return current();
    }

    private boolean isPlain() {
        return best.design().equals(plain);
    }

    private String plainName() {
        return problem.isMesh() ? "the direct-only design" : "a design by rule of thumb";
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
        int transits = problem.network().scenario().hierarchy().mostTransits();
        String scope = "any design that keeps both targets"
                + (context.options().existing().isPresent() ? " and these existing circuits" : "")
                + (problem.network().scenario().links().isEmpty() ? ", under" : ", on any fibre paths and under")
                + " any call routing with at most "
                + (transits == 1 ? "one transit switch" : transits + " transit switches");
        return design.withCost(design.cost().withBound(bound, Optional.of(scope)));
    }

    private void improve() {
        if (Budget.isTooLarge(problem)) {
            tooLarge();
            return;
        }
        bound = OptionalDouble.of(CostBound.of(problem, context.existing(), workers, sampler::throwIfStopped));
        LOG.debug("The bound is {}", Math.round(bound.getAsDouble()));
        Starts starts = new Starts(context);
        Budget budget = Budget.of(problem, run.options().get(AssuredDesign.EFFORT));
        if (!problem.isMesh() && !budget.isTiny()) {
            fallBackOn(starts.byHand().get(0));
        }
        if (budget.isVeryLarge() && problem.withoutGroup().isEmpty()) {
            tryHighUsageGroups();
        }
        budget = withinDeadline(budget);
        if (context.options().existing().isPresent()) {
            tryControlsAlone(starts, budget);
        }
        if (best.holds() && best.cost() <= bound.getAsDouble() * (1 + 1e-6)) {
            return;
        }
        search(starts, budget);
        for (Homing plan : starts.byHand()) {
            Arrays.stream(problem.isMesh() ? new double[] {Starts.HALF} : TIGHT_SHARES)
                    .forEach(share -> certify(plan.controls(context.lay(plan.needs(share), true))));
        }
        if (!problem.isMesh() && !best.holds()) {
            fallBackOn(starts.byHand().get(0));
        }
        Certificate.Score score = best.certificate().score();
        if (score.inconclusive() > 0 && score.over() == 0 && best.design().isSound()) {
            caveats.add("Neither formulas nor runs could settle every target. Loosen the strictest, raise --effort, or"
                    + " give those calls groups of their own.");
        }
        if (best.holds() && isPlain()) {
            caveats.add("The search found no cheaper design that holds, so this is " + plainName() + ".");
        }
    }

    private void search(Starts starts, Budget budget) {
        Optional<ControlledDesign> resumed = ResumedDesign.of(context);
        resumed.ifPresent(this::certify);
        List<Start> candidates =
                new ArrayList<>(starts.list(Optional.of(plain.capacity()).filter(any -> problem.isMesh())));
        resumed.ifPresent(earlier -> candidates.add(0, new Start(earlier.capacity(), 0, starts.hitPairsOverflow())));
        Search.Setting setting = setting();
        for (Start start : Search.rank(setting, candidates, budget).stream()
                .limit(MOST_STARTS)
                .toList()) {
            Optional<CertifiedDesign> found = Search.from(setting, start, budget);
            found.ifPresent(this::consider);
            if (found.filter(CertifiedDesign::holds).isPresent()) {
                break;
            }
        }
    }

    private void tryHighUsageGroups() {
        HighUsageDesign plan = new HighUsageDesign(context, setting());
        CertifiedDesign found = examine(plan.first());
        consider(found.holds() ? found : examine(plan.after(found.certificate())));
    }

    /** So that a limit or Ctrl-C has something to leave. */
    private void fallBackOn(Homing plan) {
        for (int index = 0; index < SAFE_SHARES.length && !best.holds(); index++) {
            ControlledDesign design = plan.controls(context.lay(plan.needs(SAFE_SHARES[index]), true));
            consider(examine(design));
            plain = best.design().equals(design) ? design : plain;
        }
    }

    private Search.Setting setting() {
        return new Search.Setting(context.supplies(), run.options().get(AssuredDesign.LIST_LENGTH), sampler, workers);
    }

    /** Under a time limit, a short run tells how much of the usual work fits. */
    private Budget withinDeadline(Budget usual) {
        if (deadline.left().isEmpty()) {
            return usual;
        }
        double share = deadline.left().get().toMillis()
                / 1e3
                * sampler.callsPerSecond(plain)
                / (CALLS_PER_EFFORT * usual.effort() * Budget.calls(problem));
        if (share >= 1) {
            return usual;
        }
        caveats.add("The time limit shortened the search; more time may find a cheaper design.");
        return usual.shortened(share);
    }

    private void tryControlsAlone(Starts starts, Budget budget) {
        ControlsAlone trial = new ControlsAlone(
                context,
                Search.controlsFor(setting(), new Start(context.existing(), 0, starts.hitPairsOverflow()), budget),
                sampler);
        controlsAlone = Optional.of(trial.answer());
        trial.promising().ifPresent(this::certify);
    }

    /** Adopts a design that no search has made, if it is cheaper and holds. */
    private void certify(ControlledDesign design) {
        if (design.isSound()
                && (!best.holds()
                        || (design.capacity().cost() < best.cost()
                                && design.capacity().cost() + Minutes.roughCost(design, sampler) < best.cost()))) {
            Optional.of(examine(design)).filter(CertifiedDesign::holds).ifPresent(this::consider);
        }
    }

    private CertifiedDesign examine(ControlledDesign design) {
        Certifier certifier = new Certifier(problem);
        certifier.examine(
                design,
                new Certifier.Effort(
                        in -> 0,
                        in -> Math.min(
                                LONGEST_LOOK,
                                MOST_CALLS_OF_A_LOOK / problem.load(in.load()).totalErlangs()),
                        true),
                sampler);
        CertifiedDesign examined = CertifiedDesign.of(design, certifier.asItStands(design), sampler);
        LOG.debug(
                "A design at {} has {}",
                Math.round(examined.cost()),
                examined.certificate().score());
        return examined;
    }

    private void tooLarge() {
        String cause = "The network has too many calls and failures to be sized by simulation.";
        if (!problem.isMesh() || !problem.withoutGroup().isEmpty()) {
            throw new BadInputException(
                    "--method",
                    cause,
                    problem.isMesh()
                            ? "Name fewer --failures, or use --method sequential."
                            : "Name fewer --failures, or plan fewer periods or surges.");
        }
        caveats.add(cause + " This is the direct-only design; fewer --failures would allow a search.");
    }

    private void consider(CertifiedDesign found) {
        boolean better = best.holds()
                ? found.holds() && found.cost() < best.cost()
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
