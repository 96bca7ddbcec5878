package org.trunkline.model;

/** Two different switches, or the two ends of a demand, unordered: {@code a} is always the id that sorts first. */
public record Pair(String a, String b) implements Comparable<Pair> {

    public Pair {
        if (a.equals(b)) {
            throw new IllegalArgumentException("A pair needs two different switches, not " + a + " twice");
        }
        if (a.compareTo(b) > 0) {
            String first = b;
            b = a;
            a = first;
        }
    }

    @Override
    public int compareTo(Pair other) {
        int first = a.compareTo(other.a);
        return first != 0 ? first : b.compareTo(other.b);
    }

    @Override
    public String toString() {
        return a + " - " + b;
    }
}
