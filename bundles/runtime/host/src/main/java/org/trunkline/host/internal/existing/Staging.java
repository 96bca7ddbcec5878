package org.trunkline.host.internal.existing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.rules.PathGenerator;
import org.trunkline.model.BuiltLink;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Scenario;

/**
 * Designs the stages of a plan with any method, looking ahead to the target: the design for the highest loads.
 *
 * <p>A stage starts from the one before, and from that share of each of the target's groups which its loads call for. The method takes
 * both for an existing network, and adds the little that is missing. If it buys too much that the target lacks, it runs again from a
 * larger part of the target, and at last from the whole.
 */
public final class Staging {

    private static final Logger LOG = LoggerFactory.getLogger(Staging.class);

    /**
     * The share of the target's cost that a stage may have outside it. Less would make more stages run again and buy early; more would
     * burden the last stage, which should end within 3% of the target.
     */
    private static final double MOST_EXCESS = 0.02;

    /** The most of the target that a first attempt starts from, so that the method can put earlier stages' excess to use. */
    private static final double MOST_AT_FIRST = 0.95;

    /** How far each attempt goes from the first one's part of the target towards the whole. */
    private static final double[] ATTEMPTS = {0, 0.5, 1};

    private static final double[] LAST_ATTEMPTS = {0, 1};

    private final Scenario peak;
    private final Design target;
    private final DesignOptions options;
    private final BiFunction<Scenario, DesignOptions, Design> designer;
    private final Run run;
    private final FibreMap map;
    private final List<BuiltLink> links;
    private final TargetNetwork network;

    /** One run of the method, and what it makes the last stage cost beyond the target. */
    private record Attempt(Design design, boolean leavesRoom, double burden) {

        static final Comparator<Attempt> BEST_FIRST = Comparator.comparing(
                        (Attempt each) -> !Release.isSound(each.design))
                .thenComparing(each -> !each.leavesRoom)
                .thenComparingDouble(Attempt::burden);
    }

    /** All scenarios hold just the links in service, with those that the target builds. */
    public Staging(
            Scenario peak,
            Design target,
            DesignOptions options,
            BiFunction<Scenario, DesignOptions, Design> designer,
            Run run) {
        this.peak = peak;
        this.target = target.withBuiltLinks(List.of());
        this.options = options;
        this.designer = designer;
        this.run = run;
        map = new FibreMap(peak);
        links = target.builtLinks();
        network = new TargetNetwork(this.target, map, options.module());
    }

    /** Each with its work order from the one before. The first builds the target's links. */
    public List<Design> designs(List<Scenario> stages) {
        Design before = options.existing().orElse(Design.empty(peak.name()));
        Relocation relocation = new Relocation(
                before,
                map,
                run.plugin(PathGenerator.class, options.pathGenerator()).on(map),
                options);
        Inventory built = network.commonWith(Inventory.of(relocation.after().into(before)));
        List<Design> designs = new ArrayList<>();
        for (int place = 0; place < stages.size(); place++) {
            run.listener().progress("designing stage " + (place + 1), place + 1, stages.size() + 1);
            Scenario stage = stages.get(place);
            boolean first = place == 0;
            Design made = options.release() && !first && hasFallen(stages.get(place - 1), stage)
                    ? design(stage, before, true)
                    : next(stage, built, place == stages.size() - 1);
            before = WorkOrder.between(before, restated(made, stage), first ? relocation.moves() : Map.of(), map);
            built = Inventory.of(before);
            designs.add(before.withWarnings(Stream.concat(
                                    first ? relocation.warnings().stream() : Stream.empty(), made.warnings().stream())
                            .distinct()
                            .toList())
                    .withBuiltLinks(links.stream()
                            .map(link -> new BuiltLink(link.link(), link.cost(), link.existing() || !first))
                            .toList()));
        }
        return designs;
    }

    private static boolean hasFallen(Scenario earlier, Scenario later) {
        return !LoadShares.peak(List.of(earlier, later)).demands().equals(later.demands());
    }

    private boolean isPeak(Scenario stage) {
        return stage.demands().equals(peak.demands());
    }

    private Design next(Scenario stage, Inventory built, boolean last) {
        if (isPeak(stage) && network.includes(built)) {
            return target;
        }
        if (!Release.isSound(target)) {
            return design(stage, network.part(built, group -> 0, id -> 0), false);
        }
        LoadShares shares = new LoadShares(stage, peak, target);
        // Adding the whole target to what is built would burden the last stage with just the excess.
        double allowed =
                last ? network.excess(built) : MOST_EXCESS * target.cost().total();
        List<Attempt> attempts = new ArrayList<>();
        Set<List<?>> tried = new HashSet<>();
        for (double step : last ? LAST_ATTEMPTS : ATTEMPTS) {
            DoubleUnaryOperator share = load -> 1 - (1 - step) * (1 - Math.min(MOST_AT_FIRST, load));
            Design start = network.part(
                    built,
                    group -> share.applyAsDouble(shares.ofGroup(group)),
                    id -> share.applyAsDouble(shares.ofSwitch(id)));
            if (tried.add(List.of(start.groups(), start.switches()))) {
                Attempt attempt = judged(design(stage, start, false), last);
                attempts.add(attempt);
                LOG.debug(
                        "From {} trunks the stage has {}, costs {}, and burdens the last with {}",
                        start.trunks(),
                        attempt.design.trunks(),
                        Math.round(attempt.design.cost().total()),
                        Math.round(attempt.burden));
                if (Release.isSound(attempt.design) && attempt.leavesRoom && attempt.burden <= allowed) {
                    break;
                }
            }
        }
        return Collections.min(attempts, Attempt.BEST_FIRST).design();
    }

    private Attempt judged(Design design, boolean last) {
        Inventory has = Inventory.of(design);
        return last
                ? new Attempt(
                        design, true, design.cost().total() - target.cost().total())
                : new Attempt(design, network.hasRoomBeside(has), network.excess(has));
    }

    private Design design(Scenario stage, Design start, boolean release) {
        Design design = designer.apply(stage, options.withExisting(start).withRelease(release));
        run.throwIfCancelled();
        return design;
    }

    /** Without what the method says of its own start, which was never built: each state's cost, a bound, and what controls alone achieve. */
    private Design restated(Design made, Scenario stage) {
        Design.Cost cost = new Design.Cost(
                made.cost().total(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                made.cost().usage());
        // A bound beside a certificate holds for every design for those loads.
        boolean bounded = isPeak(stage) && target.certificate().isPresent() && Release.isSound(made);
        return new Design(
                made.scenario(),
                made.method(),
                bounded ? cost.withBound(target.cost().bound(), target.cost().boundOn()) : cost,
                made.groups(),
                List.of(),
                made.unprotected(),
                made.unrouted(),
                made.warnings(),
                made.promise(),
                made.provenance(),
                Optional.empty(),
                Optional.empty(),
                made.certificate().map(Certificate::withoutControlsAlone),
                made.routingPlan(),
                made.estimate(),
                List.of(),
                made.switches());
    }
}
