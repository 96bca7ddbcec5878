package org.trunkline.assured.internal.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.assured.internal.problem.DesignProblem;

/**
 * The states sorted into classes that take the same of the supplies in play, as the spans of one chain do. A search treats a class as
 * one state. Class 0 has the intact state. Immutable.
 */
public final class StateClasses {
    private final int[] classOfState;
    private final List<List<Integer>> states = new ArrayList<>();
    private final int[][][] cutting;
    private final int[][][] scopes;
    private final int[][] allTogether;

    /**
     * Sorts the states.
     *
     * @param inPlay for each resource, the supplies that have units or may get some
     * @param inUse those that have some
     */
    StateClasses(Supplies supplies, boolean[][] inPlay, boolean[][] inUse) {
        DesignProblem problem = supplies.problem();
        BitSet[] effects = effects(supplies, inPlay);
        Map<BitSet, Integer> numbers = new HashMap<>();
        classOfState = new int[effects.length];
        for (int state = 0; state < effects.length; state++) {
            classOfState[state] = numbers.computeIfAbsent(effects[state], first -> numbers.size());
            if (classOfState[state] == states.size()) {
                states.add(new ArrayList<>());
            }
            states.get(classOfState[state]).add(state);
        }
        BitSet firstStates = new BitSet();
        states.forEach(ofClass -> firstStates.set(ofClass.get(0)));
        cutting = new int[problem.resources()][][];
        Arrays.setAll(
                cutting,
                resource -> Arrays.stream(supplies.of(resource))
                        .map(supply -> supply.cutIn().stream()
                                .filter(firstStates::get)
                                .map(state -> classOfState[state])
                                .toArray())
                        .toArray(int[][]::new));
        int[][] eachAlone = IntStream.range(0, size())
                .mapToObj(number -> new int[] {number})
                .toArray(int[][]::new);
        allTogether = new int[][] {IntStream.range(0, size()).toArray()};
        scopes = new int[problem.isMesh() ? problem.resources() : 0][][];
        Arrays.setAll(
                scopes,
                group -> problem.hasLocalControls() ? localScopes(supplies.of(group), inUse[group]) : eachAlone);
    }

    private static BitSet[] effects(Supplies supplies, boolean[][] inPlay) {
        DesignProblem problem = supplies.problem();
        BitSet[] effects = Stream.generate(BitSet::new).limit(problem.states()).toArray(BitSet[]::new);
        for (int state = 0; state < effects.length; state++) {
            for (int stream = 0; stream < problem.streams(); stream++) {
                if (problem.isUnprotected(stream, state)) {
                    effects[state].set(stream);
                }
            }
        }
        // Outside a mesh, even a failure that takes nothing may have other targets and surges.
        int bit = problem.streams();
        effects[DesignProblem.INTACT].set(bit, !problem.isMesh());
        for (int resource = 0; resource < inPlay.length; resource++) {
            for (int place = 0; place < inPlay[resource].length; place++) {
                if (inPlay[resource][place]) {
                    int each = ++bit;
                    supplies.of(resource)[place].cutIn().stream().forEach(state -> effects[state].set(each));
                }
            }
        }
        return effects;
    }

    private int[][] localScopes(Supply[] paths, boolean[] inUse) {
        Map<BitSet, List<Integer>> byPathsDown = new LinkedHashMap<>();
        for (int number = 0; number < size(); number++) {
            BitSet down = new BitSet();
            for (int path = 0; path < paths.length; path++) {
                down.set(path, inUse[path] && paths[path].cutIn().get(firstState(number)));
            }
            byPathsDown.computeIfAbsent(down, first -> new ArrayList<>()).add(number);
        }
        return byPathsDown.values().stream()
                .map(numbers -> numbers.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    public int size() {
        return states.size();
    }

    public int of(int state) {
        return classOfState[state];
    }

    public List<Integer> states(int number) {
        return states.get(number);
    }

    public int firstState(int number) {
        return states.get(number).get(0);
    }

    /** The classes in which a supply that is in play does not work. */
    public int[] cutting(int resource, int place) {
        return cutting[resource][place];
    }

    /**
     * The sets of classes in which a control must be the same; the one with the intact state is first. In a mesh it takes the number
     * of a pair, whose reservation and list go together. Elsewhere no control depends on the state.
     */
    public int[][] scopes(int resourceOrStream) {
        return scopes.length == 0 ? allTogether : scopes[resourceOrStream];
    }
}
