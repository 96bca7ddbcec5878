package org.trunkline.audit.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * All the cuts of one or two links, by Pritchard and Thurimella's cycle-space sampling. Each link outside a spanning
 * tree gets a random label, which is added, by exclusive or, to the links of its cycle. A bridge then has the label 0,
 * and two links are a cut just if their labels are equal, but for a chance of 2^-64. Finding the labels takes linear
 * time.
 */
public final class SmallCuts {

    /**
     * Links of which any two are a cut. Without them the map falls into as many parts, which they join in a ring.
     *
     * @param links link {@code i} leads from the part at position {@code i} to the next
     * @param position for each node, that of its part
     */
    @SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
    public record Ring(int[] links, int[] position) {}

    private final Graph graph;
    private final long[] labels;
    private final List<Integer> bridges = new ArrayList<>();
    private final List<List<Integer>> classes;

    public SmallCuts(Graph graph) {
        this.graph = graph;
        labels = labels(graph);
        Map<Long, List<Integer>> byLabel = new LinkedHashMap<>();
        for (int link = 0; link < labels.length; link++) {
            (labels[link] == 0 ? bridges : byLabel.computeIfAbsent(labels[link], first -> new ArrayList<>())).add(link);
        }
        classes = List.copyOf(byLabel.values());
    }

    private static long[] labels(Graph graph) {
        int[] order = new int[graph.nodes()];
        int[] linkToParent = new int[graph.nodes()];
        Arrays.fill(linkToParent, -1);
        BitSet seen = new BitSet();
        BitSet inTree = new BitSet();
        for (int done = 0, size = 0; done < order.length; done++) {
            if (done == size) {
                order[size++] = seen.nextClearBit(0);
                seen.set(order[done]);
            }
            for (int link : graph.linksAt(order[done])) {
                int next = graph.otherEnd(link, order[done]);
                if (!seen.get(next)) {
                    seen.set(next);
                    inTree.set(link);
                    linkToParent[next] = link;
                    order[size++] = next;
                }
            }
        }
        SplittableRandom random = new SplittableRandom(1);
        long[] labels = new long[graph.links()];
        long[] leavingSubtree = new long[graph.nodes()];
        for (int link = inTree.nextClearBit(0); link < labels.length; link = inTree.nextClearBit(link + 1)) {
            labels[link] = random.nextLong();
            leavingSubtree[graph.endA(link)] ^= labels[link];
            leavingSubtree[graph.endB(link)] ^= labels[link];
        }
        for (int i = order.length - 1; i >= 0; i--) {
            int link = linkToParent[order[i]];
            if (link >= 0) {
                labels[link] = leavingSubtree[order[i]];
                leavingSubtree[graph.otherEnd(link, order[i])] ^= labels[link];
            }
        }
        return labels;
    }

    long label(int link) {
        return labels[link];
    }

    public List<Integer> bridges() {
        return bridges;
    }

    /** The other links, in sets that lie on just the same cycles. */
    List<List<Integer>> classes() {
        return classes;
    }

    public List<Ring> rings() {
        return classes.stream()
                .filter(links -> links.size() > 1)
                .map(this::ring)
                .toList();
    }

    /** The number of each node's part without these links. */
    int[] partsWithout(List<Integer> links) {
        BitSet cut = new BitSet();
        links.forEach(cut::set);
        return graph.parts(cut, new BitSet());
    }

    private Ring ring(List<Integer> links) {
        int[] part = partsWithout(links);
        // A part has two of the links, so either one and their sum give the other.
        int[] sumOfLinks = new int[Graph.count(part)];
        for (int link : links) {
            sumOfLinks[part[graph.endA(link)]] += link;
            sumOfLinks[part[graph.endB(link)]] += link;
        }
        int[] inOrder = new int[links.size()];
        int[] positionOfPart = new int[sumOfLinks.length];
        int link = links.get(0);
        int at = part[graph.endA(link)];
        for (int position = 0; position < inOrder.length; position++) {
            inOrder[position] = link;
            positionOfPart[at] = position;
            at = part[graph.endA(link)] == at ? part[graph.endB(link)] : part[graph.endA(link)];
            link = sumOfLinks[at] - link;
        }
        return new Ring(
                inOrder, Arrays.stream(part).map(each -> positionOfPart[each]).toArray());
    }
}
