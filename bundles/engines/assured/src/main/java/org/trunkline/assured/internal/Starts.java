package org.trunkline.assured.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.assured.internal.draft.Start;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.assured.internal.layout.Homing;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.RouteCatalogue;
import org.trunkline.model.FibreMap;

/** The starts worth trying for a problem, the likeliest first, and the plans by hand that a search must beat. */
final class Starts {
    /** From this failure target on, a hit pair's overflow would flood the alternates; up to the other it is carried. */
    private static final double FLOODING_TARGET = 0.45;

    private static final double CARRIED_TARGET = 0.08;

    /** A pair under this load seldom pays for a group of its own. */
    private static final double LIGHT_ERLANGS = 2;

    /** The share of a target that each group of a homed pair may block. */
    static final double HALF = 0.5;

    private static final int MOST_STARS = 3;

    /** See {@link Start#lumpiness}. Which is best differs from network to network. */
    private static final double USUAL_LUMPINESS = 0.5;

    private static final double HIGH_LUMPINESS = 0.9;
    private static final double LOW_LUMPINESS = 0.1;

    private final CertifiedDesignContext context;
    private final DesignProblem problem;
    private final Supplies supplies;
    private final RouteCatalogue catalogue;

    Starts(CertifiedDesignContext context) {
        this.context = context;
        problem = context.problem();
        supplies = context.supplies();
        catalogue = supplies.routes();
    }

    boolean hitPairsOverflow() {
        return problem.network().scenario().gos().failure() < (FLOODING_TARGET + CARRIED_TARGET) / 2;
    }

    /** In a mesh, everything through one tandem, for each of the busiest. Elsewhere, everything through transit switches, or all on its cheapest route. */
    List<Homing> byHand() {
        if (!problem.isMesh()) {
            return distinct(Stream.of(true, false).map(direct -> Homing.cheapest(direct, problem, catalogue)));
        }
        int[] tandems = Homing.tandems(problem);
        return IntStream.range(0, Math.min(MOST_STARS, tandems.length))
                .mapToObj(first -> Homing.under(
                        Double.POSITIVE_INFINITY,
                        IntStream.concat(IntStream.of(tandems[first]), Arrays.stream(tandems))
                                .distinct()
                                .toArray(),
                        problem,
                        catalogue))
                .filter(Homing::homesAny)
                .toList();
    }

    private static List<Homing> distinct(Stream<Homing> plans) {
        List<Homing> kept = new ArrayList<>();
        plans.forEachOrdered(plan -> {
            if (kept.stream().noneMatch(plan::isSameAs)) {
                kept.add(plan);
            }
        });
        return kept;
    }

    /** In a mesh the first is the direct-only design, if that is given and every pair may have a group. */
    List<Start> list(Optional<Capacity> directOnly) {
        boolean inModules = supplies.largestModule() > 1;
        boolean overflow = hitPairsOverflow();
        double lumpiness = inModules ? USUAL_LUMPINESS : 0;
        List<Start> starts = new ArrayList<>();
        for (Homing plan : problem.isMesh() ? meshPlans() : byHand().subList(0, 1)) {
            starts.add(new Start(
                    directOnly
                            .filter(any -> !inModules && !plan.homesAny())
                            .orElseGet(() -> context.lay(plan.needs(HALF), false)),
                    lumpiness,
                    overflow));
        }
        if (!problem.isMesh()) {
            return starts;
        }
        Capacity mesh = starts.get(0).capacity();
        double failure = problem.network().scenario().gos().failure();
        if (failure > CARRIED_TARGET && failure < FLOODING_TARGET) {
            starts.add(1, new Start(mesh, lumpiness, !overflow));
        }
        if (inModules) {
            starts.addAll(starts.stream()
                    .map(start -> new Start(start.capacity(), HIGH_LUMPINESS, start.hitPairsOverflow()))
                    .toList());
            starts.add(new Start(mesh, LOW_LUMPINESS, overflow));
        }
        return starts;
    }

    /** Groups for all that may have one; and where some pairs are light, for fewer and fewer of those. */
    private List<Homing> meshPlans() {
        int[] tandems = Homing.tandems(problem);
        double light = Math.max(LIGHT_ERLANGS, supplies.largestModule() / 4.0);
        Stream<Homing> all = Stream.of(Homing.under(0, tandems, problem, catalogue));
        if (!Homing.under(3 * light, tandems, problem, catalogue).homesAny()) {
            return all.toList();
        }
        return distinct(Stream.of(
                        all,
                        DoubleStream.of(light, light / 6, 3 * light, Double.POSITIVE_INFINITY)
                                .mapToObj(erlangs -> Homing.under(erlangs, tandems, problem, catalogue)),
                        Stream.of(Homing.onGroups(
                                pair -> problem.isAllowed(pair)
                                        && (problem.peakErlangs(pair) >= light || areNeighbours(pair)),
                                supplies::price,
                                problem,
                                catalogue)))
                .flatMap(plans -> plans));
    }

    /** Whether the group's shortest path passes no other switch. */
    private boolean areNeighbours(int group) {
        FibreMap map = problem.network().map();
        List<String> nodes = map.nodes(problem.numbers().groupAt(group), supplies.of(group)[0].path());
        return nodes.size() <= 2
                || map.scenario().switches().stream()
                        .noneMatch(each -> nodes.subList(1, nodes.size() - 1).contains(each.node()));
    }
}
