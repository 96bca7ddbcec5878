package org.trunkline.assured.internal.draft;

import java.util.BitSet;
import org.trunkline.model.FibrePath;

/**
 * One way to get units of a resource: circuits on a path, or channels or sessions, which have an empty path.
 *
 * @param module the units that are added at a time
 * @param cutIn the states in which it does not work
 * @param links those of its links that have a capacity, by their places in {@link Supplies#room}
 */
public record Supply(FibrePath path, double price, int module, int existing, BitSet cutIn, int[] links) {}
