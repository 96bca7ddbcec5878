package org.trunkline.routing.internal;

import java.util.Arrays;
import org.trunkline.api.simulation.CallRouting;

/**
 * For each pair, the transit switches that had most spare trunks at the last update, best first.
 *
 * <p>An update only notes the spare trunks. A pair's row is ranked from that note only as far as its calls get, which gives
 * the same table for a fraction of the work: most pairs do not overflow between two updates, and most calls that do take
 * the first route.
 */
final class RoutingTable implements CallRouting.Router {
    /** In the note, a leg that cannot be used: it has no working trunk, or leads to a switch without transit. */
    private static final int NO_LEG = 0;

    /** Added to the spare trunks in the note, so that every usable leg is above {@link #NO_LEG}. */
    private static final int OFFSET = 1 << 28;

    private static final int SWITCH_BITS = 12;
    private static final long SWITCH_MASK = (1L << SWITCH_BITS) - 1;
    private static final long LOT_MASK = 0xFFFF_FFFFL & ~SWITCH_MASK;

    private final CallRouting.Trunks trunks;
    private final int switches;
    private final int width;
    private final long seed;
    /** The spare trunks from a switch to a transit switch. */
    private final int[][] noted;

    private final int[] rows;
    private final long[] rowBegunAt;

    /** For each row, the places that are filled, and the noted spare trunks of the last of them. */
    private final int[] filled;

    private final int[] lastSpare;

    /** The routes that tie for the next place of a row, and their ranks. */
    private final int[] contenders;

    private final long[] ranks;

    /** For each row, the pair's list as last seen, and those of its switches that have working trunks to both ends. */
    private final int[][] listed;

    private final int[][] usable;

    private long updates;

    RoutingTable(CallRouting.Trunks trunks, int alternates, long seed) {
        this.trunks = trunks;
        this.seed = seed;
        switches = trunks.switches();
        width = Math.max(0, Math.min(alternates, switches - 2));
        noted = new int[switches][switches];
        rows = new int[switches * switches * width];
        rowBegunAt = new long[switches * switches];
        filled = new int[switches * switches];
        lastSpare = new int[switches * switches];
        listed = new int[switches * switches][];
        usable = new int[switches * switches][];
        contenders = new int[switches + 1];
        ranks = new long[switches];
    }

    @Override
    public void update() {
        updates++;
        boolean cutOrRestored = false;
        for (int a = 0; a < switches; a++) {
            noted[a][a] = NO_LEG;
            boolean throughA = trunks.allowsTransit(a);
            for (int b = a + 1; b < switches; b++) {
                int spare = trunks.working(a, b) > 0 ? OFFSET + Math.max(1 - OFFSET, trunks.spare(a, b)) : NO_LEG;
                boolean wasUsable = (noted[a][b] | noted[b][a]) != NO_LEG;
                noted[a][b] = trunks.allowsTransit(b) ? spare : NO_LEG;
                noted[b][a] = throughA ? spare : NO_LEG;
                cutOrRestored |= wasUsable != ((noted[a][b] | noted[b][a]) != NO_LEG);
            }
        }
        if (cutOrRestored) {
            Arrays.fill(listed, null);
        }
    }

    @Override
    public int transit(int from, int to) {
        int row = from * switches + to;
        if (rowBegunAt[row] != updates) {
            rowBegunAt[row] = updates;
            filled[row] = 0;
            lastSpare[row] = Integer.MAX_VALUE;
        }
        for (int place = 0; place < width; place++) {
            if (place == filled[row] && !fillNext(row, usable(row, from, to), noted[from], noted[to])) {
                break;
            }
            int via = rows[row * width + place];
            if (Math.min(trunks.spare(from, via), trunks.spare(via, to)) > 0) {
                return via;
            }
        }
        return CallRouting.BLOCKED;
    }

    /** In a sparse network most routes have no trunks, and need not be ranked again and again. */
    private int[] usable(int row, int from, int to) {
        int[] transits = trunks.transits(from, to);
        if (listed[row] != transits) {
            listed[row] = transits;
            usable[row] = Arrays.stream(transits)
                    .filter(via -> Math.min(noted[from][via], noted[to][via]) != NO_LEG)
                    .toArray();
        }
        return usable[row];
    }

    /**
     * Places the routes that come next by their noted spare trunks; false if none is left. The loops do not branch on the
     * spare trunks, since those cannot be predicted.
     */
    private boolean fillNext(int row, int[] transits, int[] firstLegs, int[] secondLegs) {
        int above = lastSpare[row];
        int most = NO_LEG;
        for (int via : transits) {
            int spare = Math.min(firstLegs[via], secondLegs[via]);
            most = Math.max(most, spare & ((spare - above) >> 31));
        }
        if (most == NO_LEG) {
            return false;
        }
        int count = 0;
        for (int via : transits) {
            contenders[count] = via;
            count += ((Math.min(firstLegs[via], secondLegs[via]) ^ most) - 1) >>> 31;
        }
        lastSpare[row] = most;
        if (count == 1) {
            rows[row * width + filled[row]++] = contenders[0];
        } else {
            fillByLot(row, count);
        }
        return true;
    }

    private void fillByLot(int row, int count) {
        // A hash, not a stream: the lots must not depend on which rows were ranked before.
        long lots = mix(seed + updates * rowBegunAt.length + row);
        for (int index = 0; index < count; index++) {
            ranks[index] = (mix(lots + contenders[index]) & LOT_MASK) | contenders[index];
        }
        long above = 1L << Integer.SIZE;
        for (int left = Math.min(count, width - filled[row]); left > 0; left--) {
            long best = 0;
            for (int index = 0; index < count; index++) {
                long lead = ranks[index] - best;
                best += lead & ((ranks[index] - above) >> 63) & ~(lead >> 63);
            }
            rows[row * width + filled[row]++] = (int) (best & SWITCH_MASK);
            above = best;
        }
    }

    /** The finaliser of MurmurHash3, in which every bit of the input changes half of the output. */
    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 33)) * 0xff51afd7ed558ccdL;
        mixed = (mixed ^ (mixed >>> 33)) * 0xc4ceb9fe1a85ec53L;
        return mixed ^ (mixed >>> 33);
    }
}
