package org.trunkline.audit.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trunkline.model.audit.Availability.DoubleCut;
import org.trunkline.model.audit.Bounds;

/**
 * Adds the cuts of trenches to the {@linkplain CutOffBounds bounds for links that fail apart}.
 *
 * <p>A trench that separates two switches alone counts exactly. One that does so with one other link or trench adds to the lower
 * bound the time in which just those two are down, and to the upper all the time in which both are. The upper
 * bound also has the {@linkplain LargeTrenchCuts cuts of three or more}.
 */
public final class TrenchCuts {
    /**
     * Each costs a search of the map. This many take seconds on the largest, and are all those of a ring of 300 trenches. Further
     * ones count in the upper bound of every pair.
     */
    private static final int MOST_DOUBLES = 50_000;

    private final IndexedNetwork network;
    private final int[] terminals;

    /** For terminals i > j, the logarithm of the chance that no trench that separates them is down. */
    private final double[][] logJoined;

    private final double[][] bothDown;
    private final double[][] justBothDown;
    private final List<DoubleCut> doubles = new ArrayList<>();
    private final double allUp;
    private double notSearched;
    private int searched;

    /** A cut, with a basis of its links' {@linkplain SmallCuts labels}, and the part of each node without those links. */
    private record Known(Cut cut, long[] basis, int[] parts) {}

    public TrenchCuts(IndexedNetwork network, SmallCuts small, List<Cut> links, List<Cut> trenches) {
        this.network = network;
        terminals = network.switchNodes();
        logJoined = triangle();
        bothDown = triangle();
        justBothDown = triangle();
        allUp = allUp(links) * allUp(trenches);
        if (trenches.isEmpty()) {
            return;
        }
        List<Known> earlier = new ArrayList<>(links.stream()
                .filter(link -> link.down() > 0)
                .map(link -> known(link, small))
                .toList());
        for (Cut cut : trenches.stream()
                .filter(trench -> trench.down() > 0)
                .sorted(Comparator.comparingDouble(trench -> -trench.down()))
                .toList()) {
            Known trench = known(cut, small);
            addSingle(trench);
            earlier.stream().filter(other -> cutMoreTogether(trench, other)).forEach(other -> addDouble(other, trench));
            earlier.add(trench);
        }
        notSearched += LargeTrenchCuts.bound(network.graph(), links, trenches);
    }

    /** The bounds for two terminals, from those that hold while no trench is cut. */
    public Bounds between(int one, int other, Bounds ofLinks) {
        int i = Math.max(one, other);
        int j = Math.min(one, other);
        double alone = 0 - Math.expm1(logJoined[i][j]);
        double low = alone + (1 - alone) * ofLinks.low() + justBothDown[i][j];
        double high = alone + (1 - alone) * ofLinks.high() + bothDown[i][j] + notSearched;
        return new Bounds(low, Math.min(1, high));
    }

    /** The double cuts with a trench that separate switches which neither cut does alone, and the traffic of those. */
    public List<DoubleCut> doubles() {
        return doubles;
    }

    private double[][] triangle() {
        return IntStream.range(0, terminals.length).mapToObj(double[]::new).toArray(double[][]::new);
    }

    private static double allUp(List<Cut> cuts) {
        return cuts.stream().mapToDouble(cut -> 1 - cut.down()).reduce(1, (one, other) -> one * other);
    }

    private Known known(Cut cut, SmallCuts small) {
        long[] basis = basis(cut.links().stream()
                .mapToLong(link -> small.label(network.graph().link(link)))
                .toArray());
        // Links whose labels are independent are no cut.
        return new Known(
                cut,
                basis,
                basis.length == cut.links().size()
                        ? new int[network.graph().nodes()]
                        : network.graph().parts(Cut.together(List.of(cut))));
    }

    /** Links are a cut just if their labels add up to 0. So two sets of links hold a new cut just if their spans meet. */
    private static boolean cutMoreTogether(Known one, Known other) {
        long[] both = Arrays.copyOf(one.basis(), one.basis().length + other.basis().length);
        System.arraycopy(other.basis(), 0, both, one.basis().length, other.basis().length);
        return basis(both).length < both.length;
    }

    /** By Gaussian elimination over two elements. */
    private static long[] basis(long[] labels) {
        long[] basis = new long[labels.length];
        int size = 0;
        for (long label : labels) {
            long rest = label;
            for (int i = 0; i < size; i++) {
                rest ^= (rest & Long.lowestOneBit(basis[i])) == 0 ? 0 : basis[i];
            }
            if (rest != 0) {
                basis[size++] = rest;
            }
        }
        return Arrays.copyOf(basis, size);
    }

    private void addSingle(Known trench) {
        double logUp = Math.log1p(-trench.cut().down());
        for (int i = 0; i < terminals.length; i++) {
            for (int j = 0; j < i; j++) {
                logJoined[i][j] += Graph.separates(trench.parts(), terminals[i], terminals[j]) ? logUp : 0;
            }
        }
    }

    private void addDouble(Known first, Known second) {
        double share = first.cut().down() * second.cut().down();
        if (++searched > MOST_DOUBLES) {
            notSearched += share;
            return;
        }
        double justThese =
                share * allUp / (1 - first.cut().down()) / (1 - second.cut().down());
        int[] parts = network.graph().parts(Cut.together(List.of(first.cut(), second.cut())));
        boolean separates = false;
        for (int i = 0; i < terminals.length; i++) {
            for (int j = 0; j < i; j++) {
                if (onlyTogether(parts, first, second, terminals[i], terminals[j])) {
                    bothDown[i][j] += share;
                    justBothDown[i][j] += justThese;
                    separates = true;
                }
            }
        }
        if (separates) {
            Traffic traffic = network.traffic();
            double erlangs = traffic.busiest(Arrays.stream(traffic.separatedBy(parts))
                    .filter(demand -> onlyTogether(parts, first, second, traffic.nodeA(demand), traffic.nodeB(demand)))
                    .toArray());
            if (erlangs > 0 || traffic.demands() == 0) {
                doubles.add(new DoubleCut(first.cut().id(), second.cut().id(), share, erlangs));
            }
        }
    }

    private static boolean onlyTogether(int[] parts, Known first, Known second, int a, int b) {
        return parts[a] != parts[b] && first.parts()[a] == first.parts()[b] && second.parts()[a] == second.parts()[b];
    }
}
