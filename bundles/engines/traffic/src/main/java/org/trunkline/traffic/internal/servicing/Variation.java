package org.trunkline.traffic.internal.servicing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trunkline.traffic.internal.loads.Statistics;

/**
 * Each group's variation from day to day: the variance of its busy hour, less what chance explains. A month shows that only
 * roughly, so each group's figure is drawn towards that of all groups, by one standard error at most (Efron and Morris, 1972).
 */
final class Variation {
    /** A typical squared coefficient of variation. It only sets how much more a large group weighs than a small one. */
    private static final double TYPICAL = 0.01;

    /** How far groups are taken to differ, as a share of their common variance. More trusts each group's own month more. */
    private static final double SPREAD = 0.5;

    private final OptionalDouble common;
    private final ServicingOptions options;

    /** Of one group, relative to its squared mean. */
    private record Sample(double beyondChance, double chance, int days) {
        static Optional<Sample> of(MeasuredGroup group) {
            double square = Math.pow(group.offered(), 2);
            if (group.days().size() < MeasuredGroup.FEWEST_DAYS_FOR_VARIATION || square == 0) {
                return Optional.empty();
            }
            double chance = DayLoad.mean(group.days(), DayLoad::noise) / square;
            double whole = Statistics.variance(
                            group.days().stream().mapToDouble(DayLoad::offered).toArray())
                    / square;
            return Optional.of(new Sample(whole - chance, chance, group.days().size()));
        }

        double error(double variance) {
            return Math.sqrt(2.0 / (days - 1)) * (chance + Math.max(0, variance));
        }

        double weight() {
            return Math.pow(error(TYPICAL), -2);
        }
    }

    Variation(List<MeasuredGroup> groups, ServicingOptions options) {
        this.options = options;
        List<Sample> samples =
                groups.stream().flatMap(group -> Sample.of(group).stream()).toList();
        // One erratic group must not pass for the rule.
        double most = 4
                * Math.max(
                        TYPICAL,
                        Statistics.median(samples.stream()
                                .mapToDouble(Sample::beyondChance)
                                .toArray()));
        common = samples.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.max(
                        0,
                        samples.stream()
                                        .mapToDouble(each -> each.weight() * Math.min(most, each.beyondChance()))
                                        .sum()
                                / samples.stream().mapToDouble(Sample::weight).sum()));
    }

    boolean isKnown() {
        return common.isPresent() || options.variation().isPresent() || options.usualVariation() > 0;
    }

    /** The coefficient of variation. */
    double of(MeasuredGroup group) {
        if (options.variation().isPresent() || common.isEmpty()) {
            return options.variation().orElse(options.usualVariation());
        }
        double all = common.getAsDouble();
        double square = Sample.of(group)
                .map(own -> {
                    double error = own.error(Math.min(all, own.beyondChance()));
                    double pull = (all - own.beyondChance())
                            * Math.pow(own.error(all), 2)
                            / (Math.pow(own.error(all), 2) + Math.pow(SPREAD * all, 2));
                    double limit = pull > 0 ? own.error(all) : error;
                    return own.beyondChance() + Math.max(-limit, Math.min(limit, pull));
                })
                .orElse(all);
        return Math.min(1, Math.sqrt(Math.max(0, square)));
    }
}
