package org.trunkline.assured.internal.search;

/**
 * One stretch of a {@link GradientDescent}. The stages' lengths trade time for a few tenths of a per cent of cost, and were chosen on
 * janos-us-10 and geant-22.
 *
 * @param steps at the usual pace
 * @param longestMove in standard deviations of a resource's load
 * @param fixedCharges from 0 to 1: how far a path in use is charged for its failures, and for the whole of a module
 * @param modulePull from 0 to 1: how far the price of a unit rises just past a whole module, and falls just short of one
 * @param listChanges from 0 to 1: how often lists are reconsidered. Like reservations, they must come to rest before units are rounded
 */
record Stage(
        String name,
        int steps,
        Ramp longestMove,
        Ramp fixedCharges,
        Ramp modulePull,
        double listChanges,
        double reservationChanges) {
    private static final Ramp FINE = Ramp.level(0.02);
    private static final Ramp FULL = Ramp.level(1);
    private static final Ramp NONE = Ramp.level(0);

    static final Stage SPREAD = new Stage("Spread over all paths", 100, Ramp.level(0.1), new Ramp(0, 0.1), 1, 1);
    static final Stage SIZE = new Stage("Sized", 80, new Ramp(0.1, 0.08), new Ramp(0.1, 0.5), 1, 1);
    static final Stage GATHER = new Stage("Gathered on few paths", 120, new Ramp(0.08, 0.04), new Ramp(0.5, 1), 1, 1);
    static final Stage REFINE = new Stage("Refined on those paths", 70, new Ramp(0.04, 0.02), FULL, 1, 1);
    static final Stage SETTLE_LISTS = new Stage("Settled the lists", 50, FINE, FULL, 0.3, 1);
    static final Stage SETTLE_RESERVATIONS = new Stage("Settled the reservations", 50, FINE, FULL, 0, 1);
    static final Stage SETTLE_UNITS = new Stage("Settled the units", 40, FINE, FULL, 0, 0.3);

    /** For an existing network, of which only the controls may change. */
    static final Stage TUNE_CONTROLS = new Stage("Tuned the controls", 46, NONE, NONE, 1, 1);

    static final Stage PULL_TO_MODULES =
            new Stage("Pulled to whole modules", 100, Ramp.level(0.06), FULL, new Ramp(0, 0.8), 0, 1);
    static final Stage FIT_AROUND_MODULES = new Stage("Fitted around the modules", 40, Ramp.level(0.04), FULL, 0, 1);

    Stage(String name, int steps, Ramp longestMove, Ramp fixedCharges, double listChanges, double reservationChanges) {
        this(name, steps, longestMove, fixedCharges, NONE, listChanges, reservationChanges);
    }

    /** A value that goes evenly from the first step to the last. */
    record Ramp(double first, double last) {
        static Ramp level(double value) {
            return new Ramp(value, value);
        }

        double at(double along) {
            return first + along * (last - first);
        }
    }

    /** Between two batches of rounding. Whole modules leave more to make up for, also by other lists. */
    static Stage afterRounding(boolean inModules, boolean localControls) {
        return inModules
                ? new Stage("Made up for whole modules", 20, Ramp.level(0.1), FULL, 1, 0.3)
                : new Stage("Made up for whole units", 8, FINE, FULL, localControls ? 0.3 : 0, 0.3);
    }
}
