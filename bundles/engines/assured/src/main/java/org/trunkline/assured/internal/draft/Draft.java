package org.trunkline.assured.internal.draft;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.ResourceTerms;
import org.trunkline.toolkit.loss.FractionalNetwork;
import org.trunkline.toolkit.loss.Numbering;

/**
 * A design under search, whole or not. It changes by {@link Move}s alone, and those made in a {@link Trial} are undone when that ends.
 * The supplies in play and the classes of states are fixed; {@link #regrouped} makes a draft for others.
 */
public final class Draft {
    /** A reservation that keeps a group of a mesh for its own calls, whatever its size. */
    public static final double CLOSED = Double.POSITIVE_INFINITY;

    /** Fewer circuits than this on a path do not make its stream hit, and are dropped when the paths are fixed. */
    public static final double TRACE = 0.3;

    private final DesignProblem problem;
    private final Supplies supplies;
    private final StateClasses classes;

    /** By resource and supply: the units beyond the existing ones, and whether their number may change. A row is replaced, never changed. */
    private final double[][] added;

    private final boolean[][] inPlay;

    /** By class of states and resource. Outside a mesh all classes share one row of reservations. */
    private final double[][] working;

    private final double[][] reserved;
    private final boolean[][] hit;

    /** By class of calls and resource. */
    private final double[][] reservedAgainst;

    /** By class of states, period and stream. Outside a mesh all classes and periods share one row. */
    private final RouteList[][][] lists;

    private final UndoLog log = new UndoLog();
    private boolean mayReserveLessAgainst = true;

    /** Is told of what changes the targets or the margins of a group's own streams. */
    @FunctionalInterface
    public interface Listener {
        void changed(int stateClass, int resource);
    }

    /** A draft of these counts, with every supply in play and the controls that a search starts from. */
    public Draft(Supplies supplies, double[][] counts, DefaultControls defaults) {
        this(supplies, counts, true);
        for (int number = 0; number < (problem.isMesh() ? classes.size() : 1); number++) {
            for (int stream = 0; stream < problem.streams(); stream++) {
                boolean alone = problem.isMesh()
                        && hit[number][stream]
                        && defaults.keepsOffAlternates(stream, working[number][stream]);
                for (RouteList[] ofPeriod : lists[number]) {
                    ofPeriod[stream] = alone ? defaults.withoutAlternates(stream) : defaults.list(stream);
                }
                if (problem.isMesh()) {
                    reserved[number][stream] = alone ? CLOSED : Math.rint(defaults.reservation(stream));
                }
            }
        }
        for (int callClass = 0; callClass < reservedAgainst.length; callClass++) {
            int each = callClass;
            Arrays.setAll(reservedAgainst[callClass], resource -> defaults.reservationAgainst(each, resource));
        }
    }

    private Draft(Supplies supplies, double[][] counts, boolean allInPlay) {
        this.supplies = supplies;
        problem = supplies.problem();
        int resources = problem.resources();
        added = new double[resources][];
        inPlay = new boolean[resources][];
        boolean[][] inUse = new boolean[resources][];
        for (int resource = 0; resource < resources; resource++) {
            added[resource] = counts[resource].clone();
            inPlay[resource] = new boolean[added[resource].length];
            inUse[resource] = supplies.inUse(resource, counts[resource]);
            boolean[] used = inUse[resource];
            int paths = supplies.paths(resource);
            // A pooled group that has no path left can have no trunk either.
            boolean mayHaveUnits = paths == 0 || IntStream.range(0, paths).anyMatch(path -> used[path]);
            for (int place = 0; place < added[resource].length; place++) {
                inPlay[resource][place] = allInPlay || (place < paths ? used[place] : mayHaveUnits);
                added[resource][place] = inPlay[resource][place] ? added[resource][place] : 0;
            }
        }
        classes = new StateClasses(supplies, inPlay, inUse);
        working = new double[classes.size()][resources];
        hit = new boolean[classes.size()][resources];
        reservedAgainst = new double[problem.callClasses()][resources];
        reserved = new double[classes.size()][];
        lists = new RouteList[classes.size()][problem.periods()][];
        RouteList[] shared = new RouteList[problem.streams()];
        for (int number = 0; number < classes.size(); number++) {
            reserved[number] = problem.isMesh() || number == 0 ? new double[resources] : reserved[0];
            Arrays.setAll(lists[number], period -> problem.isMesh() ? new RouteList[problem.streams()] : shared);
        }
        IntStream.range(0, resources).forEach(resource -> count(resource, false));
    }

    /** A copy in which all supplies are in play, or just those in use. */
    public Draft regrouped(boolean allInPlay) {
        Draft copy = new Draft(supplies, added, allInPlay);
        Arrays.setAll(copy.reservedAgainst, callClass -> reservedAgainst[callClass].clone());
        copy.mayReserveLessAgainst = mayReserveLessAgainst;
        if (!problem.isMesh()) {
            System.arraycopy(reserved[0], 0, copy.reserved[0], 0, problem.resources());
            System.arraycopy(lists[0][0], 0, copy.lists[0][0], 0, problem.streams());
            return copy;
        }
        for (int pair = 0; pair < problem.streams(); pair++) {
            for (int[] scope : copy.classes.scopes(pair)) {
                int from = classes.of(copy.classes.firstState(scope[0]));
                from = hit[from][pair] && !copy.hit[scope[0]][pair] ? 0 : from;
                for (int number : scope) {
                    copy.reserved[number][pair] = reserved[from][pair];
                    for (int period = 0; period < problem.periods(); period++) {
                        copy.lists[number][period][pair] = lists[from][period][pair];
                    }
                }
            }
        }
        return copy;
    }

    /** From now on the supply gets no more units. */
    public void takeOutOfPlay(int resource, int place) {
        inPlay[resource][place] = false;
    }

    /** From now on no reservation against a class is lowered. */
    public void keepReservationsAgainst() {
        mayReserveLessAgainst = false;
    }

    public boolean mayReserveLessAgainst() {
        return mayReserveLessAgainst;
    }

    /** In place of any earlier one. */
    public void tell(Listener told) {
        log.tell(told);
    }

    public void apply(Move move) {
        if (move instanceof Move.Buy buy) {
            log.set(added, buy.resource(), buy.counts());
            count(buy.resource(), true);
        } else if (move instanceof Move.Reserve reserve) {
            for (int number : distinct(reserve.scope())) {
                boolean wasClosed = isClosed(number, reserve.resource());
                log.set(reserved[number], reserve.resource(), reserve.units());
                if (wasClosed != isClosed(number, reserve.resource())) {
                    log.announce(number, reserve.resource());
                }
            }
        } else if (move instanceof Move.ReserveAgainst against) {
            log.set(reservedAgainst[against.callClass()], against.resource(), against.units());
        } else if (move instanceof Move.Route route) {
            for (int number : distinct(route.scope())) {
                IntStream.range(route.fromPeriod(), route.toPeriod())
                        .forEach(period -> log.set(lists[number][period], route.stream(), route.list()));
                if (problem.isMesh()) {
                    log.announce(number, route.stream());
                }
            }
        }
    }

    private int[] distinct(int[] scope) {
        return problem.isMesh() ? scope : new int[] {0};
    }

    /** The move that adds so many modules to one supply; a negative number removes them. */
    public Move.Buy adding(int resource, int place, int modules) {
        double[] counts = added(resource);
        counts[place] += (double) modules * supplies.of(resource)[place].module();
        return new Move.Buy(resource, counts);
    }

    /** The moves from now until it is closed are undone then. Trials may be nested. */
    public Trial trial() {
        return new Trial();
    }

    /** See {@link #trial}. */
    public final class Trial implements AutoCloseable {
        private final Runnable end = log.begin();

        private Trial() {}

        public void apply(Move move) {
            Draft.this.apply(move);
        }

        /** Lets its moves stand. It must not be within another trial. */
        public void keep() {
            log.clear();
        }

        /** Rounds the working units and reservations of every class to the nearest, as a simulation needs them. */
        public void makeWhole() {
            for (int number = 0; number < classes.size(); number++) {
                log.round(working[number]);
                log.round(reserved[number]);
            }
            Arrays.stream(reservedAgainst).forEach(log::round);
        }

        @Override
        public void close() {
            end.run();
        }
    }

    /** Works out the resource's units in every class, and where it is hit. A pair that is no longer hit gets its usual controls back. */
    private void count(int resource, boolean started) {
        double[] units = workingWith(resource, added[resource]);
        for (int number = 0; number < units.length; number++) {
            log.set(working[number], resource, units[number]);
            boolean now = units[0] - units[number] >= TRACE;
            if (now != hit[number][resource]) {
                log.flip(hit[number], resource);
                if (started && !now && problem.isMesh()) {
                    log.set(reserved[number], resource, reserved[0][resource]);
                    for (int period = 0; period < problem.periods(); period++) {
                        log.set(lists[number][period], resource, lists[0][period][resource]);
                    }
                }
                if (started) {
                    log.announce(number, resource);
                }
            }
        }
    }

    /** A resource's working units in each class, if it had these counts. */
    public double[] workingWith(int resource, double[] counts) {
        int paths = supplies.paths(resource);
        if (problem.terms(resource).kind() != ResourceTerms.Kind.POOLED) {
            return surviving(resource, counts, 0, counts.length);
        }
        double[] units = surviving(resource, counts, 0, paths);
        double[] trunks = surviving(resource, counts, paths, counts.length);
        Arrays.setAll(units, number -> Math.min(units[number], trunks[number]));
        return units;
    }

    /** In each class, the units of some of a resource's supplies that work. */
    public double[] surviving(int resource, double[] counts, int from, int to) {
        double[] units = new double[classes.size()];
        double total = 0;
        for (int place = from; place < to; place++) {
            double count = counts[place] + supplies.of(resource)[place].existing();
            total += count;
            if (count > 0) {
                for (int number : classes.cutting(resource, place)) {
                    units[number] += count;
                }
            }
        }
        for (int number = 0; number < units.length; number++) {
            units[number] = total > units[number] ? total - units[number] : 0;
        }
        return units;
    }

    public DesignProblem problem() {
        return problem;
    }

    public Supplies supplies() {
        return supplies;
    }

    public StateClasses classes() {
        return classes;
    }

    /** A copy of the resource's counts. */
    public double[] added(int resource) {
        return added[resource].clone();
    }

    /** A copy of all counts. */
    public double[][] added() {
        return Arrays.stream(added).map(double[]::clone).toArray(double[][]::new);
    }

    public boolean isInPlay(int resource, int place) {
        return inPlay[resource][place];
    }

    public double working(int stateClass, int resource) {
        return working[stateClass][resource];
    }

    public double reserved(int stateClass, int resource) {
        return reserved[stateClass][resource];
    }

    public double reservedAgainst(int callClass, int resource) {
        return reservedAgainst[callClass][resource];
    }

    public boolean isClosed(int stateClass, int resource) {
        return reserved[stateClass][resource] == CLOSED;
    }

    public RouteList list(int stateClass, int period, int stream) {
        return lists[stateClass][period][stream];
    }

    public boolean losesUnits(int stateClass, int resource) {
        return hit[stateClass][resource];
    }

    /** Whether the stream's own group loses a trunk. */
    public boolean isHit(int stateClass, int stream) {
        int own = problem.numbers().ownGroup(stream);
        return own != Numbering.NONE && hit[stateClass][own];
    }

    /** Of what is added. */
    public double cost() {
        double cost = 0;
        for (int resource = 0; resource < added.length; resource++) {
            for (int place = 0; place < added[resource].length; place++) {
                cost += added[resource][place] * supplies.of(resource)[place].price();
            }
        }
        return cost;
    }

    /** The circuits added to each link that has a capacity, by the resources chosen. */
    public double[] linkLoads(IntPredicate resources) {
        double[] loads = new double[supplies.room().length];
        for (int resource = 0; resource < added.length && loads.length > 0; resource++) {
            for (int place = 0; place < added[resource].length && resources.test(resource); place++) {
                for (int link : supplies.of(resource)[place].links()) {
                    loads[link] += added[resource][place];
                }
            }
        }
        return loads;
    }

    /** Of a draft in whole units. */
    public Capacity capacity() {
        return supplies.capacity(added);
    }

    /** A view of one case that follows every move, for formulas to read. */
    public FractionalNetwork view(int stateClass, int period) {
        return new FractionalNetwork(
                working[stateClass],
                reserved[stateClass],
                reservedAgainst,
                problem.numbers().classOf(),
                lists[stateClass][period],
                problem.numbers().mesh());
    }

    /** One case in whole units, each rounded to the nearest. */
    public LossNetwork network(int stateClass, int period) {
        int[] units = whole(working[stateClass]);
        int[] kept = whole(reserved[stateClass]);
        Arrays.setAll(kept, resource -> Math.min(units[resource], kept[resource]));
        return new LossNetwork(
                units,
                kept,
                Arrays.stream(reservedAgainst).map(Draft::whole).toArray(int[][]::new),
                problem.numbers().classOf(),
                lists[stateClass][period].clone(),
                problem.numbers().mesh());
    }

    private static int[] whole(double[] counts) {
        return Arrays.stream(counts)
                .mapToInt(count -> (int) Math.floor(count + 0.5))
                .toArray();
    }
}
