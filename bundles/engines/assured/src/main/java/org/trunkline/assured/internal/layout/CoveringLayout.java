package org.trunkline.assured.internal.layout;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trunkline.api.lp.LinearProgram;
import org.trunkline.api.lp.LpSolution;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.ResourceTerms;
import org.trunkline.model.Failure;
import org.trunkline.toolkit.design.circuits.CandidatePaths;
import org.trunkline.toolkit.design.network.Layout;
import org.trunkline.toolkit.design.program.ProgramSolver;

/**
 * Turns needs into whole circuits on top of the existing ones: a linear program chooses the paths, and each {@link
 * PathCover} rounds its part. Paths are chosen for price and survival alone, so being hit is never sought.
 */
public final class CoveringLayout {
    private static final int MOST_ATTEMPTS = 6;
    /** The price of a module without a path, in those of the dearest path. */
    private static final double UNROUTED = 1000;

    private final DesignProblem problem;
    private final CandidatePaths candidates;
    private final ProgramSolver programs;
    private final Layout existing;
    private final int[] existingUnits;
    private final boolean inModules;

    /** The largest, by which a link counts as full. */
    private final int module;

    private final boolean hasCapacities;

    /** Without {@code inModules}, single circuits are laid, as a start for a search. */
    public CoveringLayout(
            DesignProblem problem,
            CandidatePaths candidates,
            ProgramSolver programs,
            Capacity existing,
            boolean inModules) {
        this.problem = problem;
        this.candidates = candidates;
        this.programs = programs;
        this.existing = existing.layout();
        this.inModules = inModules;
        existingUnits = existing.units();
        module = IntStream.range(0, problem.resources())
                .map(this::circuitModule)
                .max()
                .orElse(1);
        hasCapacities = problem.network().scenario().links().stream()
                .anyMatch(link -> link.capacity().isPresent());
    }

    /** The cheapest layout found. What finds no room is unrouted in it. */
    public Capacity lay(Needs needs) {
        Map<String, Integer> heldBack = new HashMap<>();
        Layout best = attempt(needs, heldBack);
        Layout last = best;
        for (int attempt = 1; attempt < MOST_ATTEMPTS && best.unrouted() > 0; attempt++) {
            if (!offerDetours(last)) {
                // The program may have filled these links so exactly that rounding up found no room.
                int more = attempt * module;
                last.linksWithRoomUnder(module).forEach(link -> heldBack.merge(link, more, Integer::sum));
            }
            last = attempt(needs, heldBack);
            best = last.unrouted() < best.unrouted() ? last : best;
        }
        return new Capacity(
                problem,
                best,
                IntStream.range(0, problem.resources())
                        .map(resource -> units(resource, needs))
                        .toArray());
    }

    private Layout attempt(Needs needs, Map<String, Integer> heldBack) {
        Layout layout = existing.copy();
        List<PathCover> covers = covers(needs);
        if (hasCapacities) {
            relax(covers, heldBack, layout);
        } else {
            covers.forEach(cover -> relax(List.of(cover), heldBack, layout));
        }
        covers.forEach(cover -> cover.optimise(layout));
        for (PathCover cover : covers) {
            if (cover.lacking() > 0) {
                cover.optimise(layout);
            }
        }
        List<String> full = layout.linksWithRoomUnder(module);
        for (PathCover cover : covers) {
            if (cover.lacking() > 0) {
                layout.addUnrouted(
                        cover.group(),
                        (double) cover.lacking() * cover.module(),
                        candidates.inTheWay(cover.group(), Failure.NONE, full));
            }
            cover.keepLimit(layout);
        }
        return layout;
    }

    private int circuitModule(int resource) {
        return inModules ? problem.terms(resource).circuitModule() : 1;
    }

    /** The channels or sessions that the resource's worst state needs, as far as its limit allows. */
    private int units(int resource, Needs needs) {
        ResourceTerms terms = problem.terms(resource);
        int step = inModules ? terms.module() : 1;
        int lacking = Math.max(0, needs.most(resource) - existingUnits[resource]);
        return terms.hasUnits()
                ? existingUnits[resource]
                        + step
                                * Math.min(
                                        (lacking + step - 1) / step,
                                        Math.max(0, terms.most() - existingUnits[resource]) / step)
                : 0;
    }

    private List<PathCover> covers(Needs needs) {
        return IntStream.range(0, problem.resources())
                .filter(resource -> problem.isAllowed(resource)
                        && problem.terms(resource).hasCircuits()
                        && needs.most(resource) > 0)
                .mapToObj(resource -> new PathCover(
                        problem,
                        resource,
                        candidates.surviving(problem.terms(resource).layoutGroup(), Failure.NONE),
                        state -> Math.max(
                                Math.min(
                                        needs.of(resource, state),
                                        problem.terms(resource).most()),
                                state == DesignProblem.INTACT ? units(resource, needs) : 0),
                        existing,
                        circuitModule(resource)))
                .filter(cover -> !cover.rows().isEmpty())
                .toList();
    }

    /** Lays the whole part of the continuous optimum. */
    private void relax(List<PathCover> covers, Map<String, Integer> heldBack, Layout layout) {
        if (covers.isEmpty()) {
            return;
        }
        LinearProgram.Builder program = LinearProgram.builder();
        Map<String, Integer> linkRows = new HashMap<>();
        double dearest = covers.stream()
                .flatMapToDouble(
                        cover -> IntStream.range(0, cover.paths().size()).mapToDouble(cover::price))
                .reduce(1, Math::max);
        int[] firstColumns = new int[covers.size()];
        for (int index = 0; index < covers.size(); index++) {
            PathCover cover = covers.get(index);
            int fictitious = program.addColumn(UNROUTED * dearest);
            firstColumns[index] = fictitious + 1;
            for (int path = 0; path < cover.paths().size(); path++) {
                int column = program.addColumn(cover.price(path));
                for (String link : cover.paths().get(path).links()) {
                    double room = Math.max(0, existing.room(link) - heldBack.getOrDefault(link, 0));
                    if (Double.isFinite(room)) {
                        int row = linkRows.computeIfAbsent(
                                link,
                                first -> program.addRowAtMost(Math.floor(room / cover.module()) * cover.module()));
                        program.addEntry(row, column, cover.module());
                    }
                }
            }
            for (PathCover.Row need : cover.rows()) {
                int row = program.addRowAtLeast(need.modules());
                program.addEntry(row, fictitious, 1);
                need.paths().stream().forEach(path -> program.addEntry(row, fictitious + 1 + path, 1));
            }
        }
        LpSolution solution = programs.optimum(program.build());
        for (int index = 0; index < covers.size(); index++) {
            PathCover cover = covers.get(index);
            for (int path = 0; path < cover.paths().size(); path++) {
                cover.add(path, (int) (solution.value(firstColumns[index] + path) + Layout.NEGLIGIBLE), layout);
            }
        }
    }

    /** Offers ways round the full links to the groups that are short or ride them. True if any is new. */
    private boolean offerDetours(Layout layout) {
        List<String> full = layout.linksWithRoomUnder(module);
        boolean offered = false;
        for (int group = 0; group < problem.network().mesh().size(); group++) {
            int each = group;
            if (layout.unrouted(group) > 0 || layout.isHit(group, new Failure("full", full, List.of()))) {
                Set<Failure> states = new LinkedHashSet<>(List.of(Failure.NONE));
                problem.failures().stream()
                        .filter(failure -> layout.isHit(each, failure))
                        .forEach(states::add);
                for (Failure state : states) {
                    offered |= candidates.offerDetour(group, state, full);
                }
            }
        }
        return offered;
    }
}
