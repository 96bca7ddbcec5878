package org.trunkline.traffic.internal.servicing;

import java.util.Optional;

/**
 * The rules by which groups are judged.
 *
 * @param retry the share of refused attempts that are repeated
 * @param variation from day to day, in place of the one measured
 * @param usualVariation for groups with too few days, where no other group has enough
 * @param growth in a year, in place of each group's trend
 * @param module for groups that have none of their own
 * @param reduceBelow the share of a final group's trunks that are required, under which it is reduced
 * @param highUsageBelow the occupancy under which a high-usage group is reduced
 * @param augmentAbove the occupancy over which any group is augmented, whatever its blocking
 */
public record ServicingOptions(
        double target,
        double retry,
        Optional<Double> variation,
        double usualVariation,
        Optional<Double> growth,
        int module,
        double reduceBelow,
        double highUsageBelow,
        Optional<Double> augmentAbove) {
    public ServicingOptions withRetry(double share) {
        return new ServicingOptions(
                target, share, variation, usualVariation, growth, module, reduceBelow, highUsageBelow, augmentAbove);
    }
}
