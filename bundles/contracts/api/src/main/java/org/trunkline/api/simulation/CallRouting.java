package org.trunkline.api.simulation;

import java.util.stream.IntStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;

/**
 * Decides where a call goes when its direct group is full. The simulator itself tries the direct group first, and
 * asks nothing for a pair whose alternate routing is cancelled. Switches are numbered from 0.
 *
 * <p>Routers serve flat networks. In any other the simulator tries each list in order, so only a routing that does just that may
 * declare {@link #features} other than the failure of switches.
 */
@ConsumerType
@PluginKind("call routing")
public interface CallRouting extends Plugin {
    /** The id of the paper's periodically updated table. */
    String DEFAULT = "table";

    /** What a router answers for a call that it finds no route for. */
    int BLOCKED = -1;

    /**
     * A router for one stretch of a simulation, which one thread uses.
     *
     * @param alternates how many alternate routes a call may try
     * @param seed the source of all its chance, so that a run can be repeated
     */
    Router router(Trunks trunks, int alternates, long seed);

    /** The built-in way of choosing that it is nearest to. */
    default Selection selection() {
        return Selection.LEAST_LOADED;
    }

    /**
     * How a routing chooses among a pair's transit switches. Formulas use this as a first guess at its blocking. A design
     * for any but {@link #LEAST_LOADED} gets local controls, which depend only on which of a group's own circuits are down.
     */
    enum Selection {
        /** By the spare trunks of the whole network. */
        LEAST_LOADED,
        /** In the order of the pair's list. A pair without a list has no alternate. */
        IN_ORDER,
        /** One at a time, until a call is lost there. */
        STICKY
    }

    /** The network as it is at this moment. The order of two switches does not matter. */
    @ProviderType
    interface Trunks {
        int switches();

        boolean allowsTransit(int via);

        /** The trunks between two different switches that are not cut. */
        int working(int from, int to);

        /** Free trunks less reserved ones, so possibly negative. An alternate call needs more than 0. */
        int spare(int from, int to);

        /**
         * The switches that the design lets a pair overflow through now, in its order. A call sent through any other is
         * blocked. The array is shared, for speed: do not change it.
         */
        default int[] transits(int from, int to) {
            return IntStream.range(0, switches())
                    .filter(via -> via != from && via != to && allowsTransit(via))
                    .toArray();
        }
    }

    /** It is called millions of times a second, so it should allocate nothing. */
    @ConsumerType
    interface Router {
        /** Called before the first call, and then at the update interval. */
        void update();

        /**
         * A switch that allows transit and has a spare trunk to both ends, or {@link #BLOCKED}. Asking must not change
         * later answers, since test calls ask too, and take no trunk.
         */
        int transit(int from, int to);

        /** A real call, not a test call, has just found no alternate route. */
        default void lost(int from, int to) {}
    }
}
