package org.trunkline.assured.internal.layout;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.problem.DesignProblem;

/** The working units that each resource must have in each state. */
public final class Needs {
    private final int[][] units;

    Needs(DesignProblem problem) {
        units = new int[problem.resources()][problem.states()];
        IntStream.range(0, units.length)
                .forEach(resource -> raise(
                        resource, DesignProblem.INTACT, problem.terms(resource).least()));
    }

    /** What keeps every target of a mesh by the loss formula, with no alternate route. */
    public static Needs alone(DesignProblem problem) {
        return overflowing(problem, pair -> 0);
    }

    /** The same, but a pair that is not hit may overflow a share of its calls, if that is more than its target. */
    public static Needs overflowing(DesignProblem problem, IntToDoubleFunction share) {
        Needs needs = new Needs(problem);
        for (int group = 0; group < problem.streams(); group++) {
            int whenHit = 0;
            for (int period = 0; period < problem.periods(); period++) {
                needs.raise(
                        group,
                        DesignProblem.INTACT,
                        problem.alone()
                                .trunks(
                                        problem.erlangs(group, period),
                                        Math.max(
                                                share.applyAsDouble(group),
                                                problem.gos(group, period).normal())));
                whenHit = Math.max(whenHit, problem.trunksAlone(group, period, true));
            }
            Arrays.fill(needs.units[group], 1, problem.states(), whenHit);
        }
        return needs;
    }

    void raise(int resource, int state, int count) {
        units[resource][state] = Math.max(units[resource][state], count);
    }

    int of(int resource, int state) {
        return units[resource][state];
    }

    int most(int resource) {
        return Arrays.stream(units[resource]).max().orElse(0);
    }
}
