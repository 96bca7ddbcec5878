package org.trunkline.traffic.internal.servicing;

import java.util.Locale;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.toolkit.job.Words;

/** What one group needs in the intact network. It acts only on what chance does not explain. */
final class GroupAdvice {
    /** Refusals beyond twice what the load explains, and this share more, are no chance even on a small group. */
    private static final double UNEXPLAINED_SHARE = 0.05;

    private final MeasuredGroup group;
    private final TrunkUsage.Load load;
    private final Sizing sizing;
    private final ServicingOptions options;
    private final int trunks;
    private final int module;
    private final int required;
    private final double growth;

    GroupAdvice(MeasuredGroup group, TrunkUsage.Load load, Sizing sizing, ServicingOptions options, double growth) {
        this.group = group;
        this.load = load;
        this.sizing = sizing;
        this.options = options;
        this.growth = growth;
        trunks = group.trunks();
        module = group.counted().facts().module().orElse(options.module());
        required = need(load.offered().value());
    }

    private boolean isHighUsage() {
        return group.counted().facts().isHighUsage();
    }

    private int need(double offered) {
        return isHighUsage() ? sizing.wellUsed(offered, options.highUsageBelow()) : sizing.required(offered);
    }

    int required() {
        return required;
    }

    TrunkUsage.Advice advice() {
        if (!isHighUsage() && need(load.offered().low()) > trunks) {
            return augment(
                    required,
                    (load.atLeast() ? "At least " : "") + erlangs(load.offered().value()) + " need " + required
                            + " trunks, and with " + trunks + " lose "
                            + Words.percent(
                                    sizing.blocking(trunks, load.offered().value())) + " of their calls."
                            + (refusesUnexplained()
                                    ? " It refused far more, so look first for trunks that do not work."
                                    : ""));
        }
        double surelyCarried = load.carried()
                * load.offered().low()
                / Math.max(1e-9, load.offered().value());
        if (options.augmentAbove().filter(most -> surelyCarried > most * trunks).isPresent()) {
            double most = options.augmentAbove().orElseThrow();
            return augment(
                    Math.max(isHighUsage() ? 0 : required, (int)
                            Math.ceil(load.offered().value() / most)),
                    occupancy() + ", which is over " + Words.share(most) + ".");
        }
        if (!isHighUsage() && required > trunks) {
            return TrunkUsage.Advice.keep(
                    "It seems " + Words.count(required - trunks, "trunk") + " short, but chance may explain that.");
        }
        double blocking = blockingAtThisSize();
        if (!isHighUsage() && blocking > options.target()) {
            return TrunkUsage.Advice.keep(
                    "It refused " + Words.percent(blocking) + " of attempts, though its trunks suffice for its load."
                            + (blocking > 2 * options.target()
                                    ? " If that lasts, look for faults, and for trunks that do not work."
                                    : ""));
        }
        return (isHighUsage() ? required < trunks : required < options.reduceBelow() * trunks)
                ? reduce()
                : TrunkUsage.Advice.keep(
                        isHighUsage() ? occupancy() + ", and it is meant to overflow." : needs() + ".");
    }

    private double blockingAtThisSize() {
        return DayLoad.blocking(group.days().stream()
                .filter(day -> day.hour().inService() >= trunks)
                .toList());
    }

    private boolean refusesUnexplained() {
        return blockingAtThisSize() > 2 * sizing.blocking(trunks, load.offered().high()) + UNEXPLAINED_SHARE;
    }

    private TrunkUsage.Advice augment(int wanted, String reason) {
        int order = inModules(Math.max(0, wanted - group.installed()));
        return new TrunkUsage.Advice(
                TrunkUsage.Action.AUGMENT,
                order,
                reason
                        + (group.outOfService() == 0
                                ? ""
                                : " Restore the " + group.outOfService() + " out of service"
                                        + (order == 0 ? ", which is enough." : " too.")));
    }

    /** It keeps what the top of the interval needs, in the busiest month of the last year, after a year's growth. */
    private TrunkUsage.Advice reduce() {
        if (group.endsInStrayDays()) {
            return TrunkUsage.Advice.keep("Its latest weeks have too few days to reduce it by.");
        }
        double busiest = group.months().stream()
                .filter(month -> month.size() >= MeasuredGroup.FEWEST_DAYS_FOR_VARIATION
                        && month.get(0).hour().day() > group.middleDay() - Forecasts.YEAR_DAYS)
                .mapToDouble(month -> DayLoad.mean(month, DayLoad::offered))
                .reduce(load.offered().value(), Math::max);
        int kept = need((busiest + load.offered().high() - load.offered().value()) * (1 + Math.max(0, growth)));
        int spare = (trunks - kept) / module * module;
        String use = isHighUsage() ? occupancy() : needs();
        if (spare <= 0) {
            return TrunkUsage.Advice.keep(use + ", but "
                    + (trunks > kept ? "no whole module is spare." : "a busier month may need the rest."));
        }
        return new TrunkUsage.Advice(
                TrunkUsage.Action.REDUCE,
                -spare,
                load.carried() == 0
                        ? "It carried no calls. See first whether it is a standby, or out of order."
                        : use + ". Keep " + (trunks - spare) + ".");
    }

    private int inModules(int count) {
        return (count + module - 1) / module * module;
    }

    private String needs() {
        return "It needs " + required + " of its " + Words.count(trunks, "trunk");
    }

    private String occupancy() {
        return "Its trunks are busy " + Words.percent(load.carried() / Math.max(1, trunks)) + " of the time";
    }

    private static String erlangs(double load) {
        return String.format(Locale.ROOT, "%,.1f erlangs", load);
    }
}
