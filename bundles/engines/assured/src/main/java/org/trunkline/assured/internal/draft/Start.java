package org.trunkline.assured.internal.draft;

import org.trunkline.assured.internal.problem.Capacity;

/**
 * Where a search begins. Which groups exist and whether hit pairs overflow are choices that small steps seldom undo, so several
 * starts are tried.
 *
 * @param lumpiness from 0 to 1: how strongly to prefer few and full modules
 * @param hitPairsOverflow whether a hit pair of a mesh that has trunks left starts with its alternates
 */
public record Start(Capacity capacity, double lumpiness, boolean hitPairsOverflow) {}
