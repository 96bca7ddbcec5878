package org.trunkline.routing.internal;

import java.util.Set;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.model.Feature;

/**
 * Keeps to one transit switch until a call is lost there, and then draws one from the pair's list at random: BT's dynamic
 * alternative routing (Gibbens, Kelly and Key, 1988). The draw may give the same switch again.
 */
@Component
public final class StickyRouting implements CallRouting {
    @Override
    public String id() {
        return "sticky";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SWITCH_FAILURES);
    }

    @Override
    public String description() {
        return "Keeps to one transit switch, and draws anew when a call is lost there";
    }

    @Override
    public Selection selection() {
        return Selection.STICKY;
    }

    @Override
    public Router router(Trunks trunks, int alternates, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int switches = trunks.switches();
        // A place in the list and not a switch, so that it still means something when a failure changes the list.
        int[] places = new int[switches * switches];
        return new Router() {
            @Override
            public void update() {
                // There is no table.
            }

            @Override
            public int transit(int from, int to) {
                int[] list = trunks.transits(from, to);
                if (list.length == 0) {
                    return BLOCKED;
                }
                int via = list[places[row(from, to)] % list.length];
                return trunks.spare(from, via) > 0 && trunks.spare(via, to) > 0 ? via : BLOCKED;
            }

            @Override
            public void lost(int from, int to) {
                places[row(from, to)] = random.nextInt(Math.max(1, trunks.transits(from, to).length));
            }

            private int row(int from, int to) {
                return Math.min(from, to) * switches + Math.max(from, to);
            }
        };
    }
}
