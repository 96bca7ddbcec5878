package org.trunkline.jobs.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.model.Demand;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.Words;

/**
 * How a scenario's loads change from the start of a plan.
 *
 * @param growth the factor for each year, for the demands that state none
 */
public record Forecast(Scenario scenario, double growth, int years) {

    /** Further digits of a grown load are the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(12);

    /** The factors of the demands that have a load. */
    DoubleStream factors() {
        return scenario.demands().stream().filter(Demand::hasLoad).mapToDouble(this::factor);
    }

    private double factor(Demand demand) {
        return demand.growth().orElse(growth);
    }

    public boolean rises() {
        return factors().anyMatch(factor -> factor > 1);
    }

    public boolean falls() {
        return factors().anyMatch(factor -> factor < 1);
    }

    /** The years whose growth each stage carries. A load that falls is highest at the start, which then needs a stage of its own. */
    List<Integer> stageYears() {
        return IntStream.rangeClosed(falls() ? 0 : 1, years).boxed().toList();
    }

    /** The network's load in its busiest period, after so many years. */
    double erlangs(double after) {
        return IntStream.range(0, scenario.periods().size())
                .mapToDouble(period -> scenario.demands().stream()
                        .mapToDouble(demand -> demand.erlangs().get(period) * Math.pow(factor(demand), after))
                        .sum())
                .max()
                .orElse(0);
    }

    /** The mean yearly growth of that load, if the forecast comes true so many times as fast. */
    double meanRate(double pace) {
        return erlangs(0) > 0 ? Math.pow(erlangs(pace * years) / erlangs(0), 1.0 / years) - 1 : 0;
    }

    /**
     * The scenario after so many years.
     *
     * @throws BadInputException if that takes a load past {@link Limits#ERLANGS}
     */
    public Scenario after(double time) {
        return scenario.withDemands(
                scenario.demands().stream().map(demand -> grown(demand, time)).toList());
    }

    private Demand grown(Demand demand, double time) {
        double times = Math.pow(factor(demand), time);
        if (demand.peak() * times > Limits.ERLANGS) {
            throw new BadInputException(
                    "--years",
                    "At " + GrowthFactor.format(factor(demand)) + " a year, "
                            + Demand.name(demand.pair(), demand.callClass()) + " passes the limit of "
                            + Words.whole(Limits.ERLANGS) + " erlangs.",
                    "Give fewer years, or less growth.");
        }
        return times == 1
                ? demand
                : demand.withErlangs(demand.erlangs().stream()
                        .map(load -> new BigDecimal(load * times, DIGITS).doubleValue())
                        .toList());
    }
}
