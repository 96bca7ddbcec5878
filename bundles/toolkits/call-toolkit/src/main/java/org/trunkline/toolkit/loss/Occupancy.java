package org.trunkline.toolkit.loss;

/**
 * One resource as a birth-and-death process. Calls come at several <i>levels</i>, each a Poisson stream that must leave so many
 * units free. Units need not be whole; whole numbers give the exact answer. The fields are inputs and outputs of one evaluation.
 */
abstract class Occupancy {
    /** In: by level, the units kept back and the load. */
    final double[] kept;

    final double[] erlangs;

    /** Out: by level, the shares of time in which a call would be taken and refused. Each is exact where it is small. */
    final double[] open;

    final double[] shut;

    /** In, for {@link #differentiate}: the derivative of a cost by each level's open share. */
    final double[] perOpen;

    /** Out: that cost's derivatives by the units kept back, the loads and the capacity. */
    final double[] perKept;

    final double[] perErlang;
    double perUnit;

    /** Out: the gains and losses from keeping one more unit back from the last level, both counted as positive. */
    double atStake;

    Occupancy(int levels) {
        kept = new double[levels];
        erlangs = new double[levels];
        open = new double[levels];
        shut = new double[levels];
        perOpen = new double[levels];
        perKept = new double[levels];
        perErlang = new double[levels];
    }

    /** Takes the peakedness of the load by Hayward's approximation, which divides units and loads by it. */
    abstract void evaluate(double capacity, double peakedness);

    /** Keeps what it can of the last evaluation for {@link #differentiate}. */
    abstract void remember(int resource);

    /** Whether {@link #differentiate} does without another evaluation of the resource just before it. */
    abstract boolean remembers();

    abstract void differentiate(int resource);
}
