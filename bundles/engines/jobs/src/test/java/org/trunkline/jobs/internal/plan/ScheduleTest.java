package org.trunkline.jobs.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.model.BuiltLink;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.VirtualTrunkSettings;
import org.trunkline.toolkit.job.CostWords;

/** Dates and spending, against sums by hand. */
class ScheduleTest {

    private static final Pair PAIR = new Pair("A", "B");
    private static final Scenario SCENARIO = new Scenario(
            "two",
            "",
            DistanceUnit.KILOMETRES,
            List.of(),
            List.of(),
            List.of(),
            List.of("busy"),
            List.of(new Demand(PAIR, List.of(100.0), List.of())),
            new Costs(1, 0, 0),
            GradeOfService.DEFAULT,
            VirtualTrunkSettings.DEFAULT,
            Optional.empty(),
            List.of());

    private static Stage stage(int year, double total, double added) {
        OptionalDouble none = OptionalDouble.empty();
        return new Stage(
                year,
                Math.max(0, year - 1),
                SCENARIO,
                Design.empty("two").withCost(new Design.Cost(total, none, OptionalDouble.of(added), none)));
    }

    private static PlanTerms terms(OptionalDouble monthsInTerm) {
        return new PlanTerms(Optional.of(YearMonth.of(2027, 1)), 3, 0.1, 0.25, monthsInTerm);
    }

    private static Schedule growing(double pace, OptionalDouble monthsInTerm) {
        return new Schedule(
                pace,
                List.of(stage(1, 1000, 1000), stage(2, 1110, 110), stage(3, 1231, 121)),
                new Forecast(SCENARIO, 1.1, 3),
                terms(monthsInTerm));
    }

    @Test
    void aPurchaseIsPaidOnceAndDiscountedFromItsMonth() {
        Schedule schedule = growing(1, OptionalDouble.empty());

        assertThat(schedule.years().mapToDouble(schedule::spending)).containsExactly(1000.0, 110.0, 121.0);
        assertThat(schedule.presentValue()).isCloseTo(1000 + 100 + 100, within(1e-9));
    }

    @Test
    void rentIsPaidForTheWholeNetworkInEveryTerm() {
        Schedule schedule = growing(1, OptionalDouble.of(3));

        assertThat(schedule.spending(2)).isCloseTo(4 * 1110, within(1e-9));
    }

    @Test
    void aLinkIsPaidOnceAndStandsApartFromTheRent() {
        Scenario rented = SCENARIO.withCosts(new Costs(1, 0, 0, List.of(), Optional.of("month")));
        Design design = stage(1, 100, 100).design().withBuiltLinks(List.of(new BuiltLink("L1", 5000, false)));
        Stage stage = new Stage(1, 0, rented, design);

        assertThat(List.of(stage.cost(), stage.added())).containsOnly(100.0);
        assertThat(new Schedule(1, List.of(stage), new Forecast(rented, 1.1, 1), terms(OptionalDouble.of(1)))
                        .spending())
                .isEqualTo(5000 + 12 * 100);
        assertThat(CostWords.cost(rented, design)).isEqualTo("5,000 once for links and 100 per month");
        assertThat(CostWords.cost(SCENARIO, design)).isEqualTo("5,100");
    }

    @Test
    void slowerGrowthPutsStagesOffAndFasterGrowthBringsThemForward() {
        Schedule slower = growing(0.5, OptionalDouble.empty());
        Schedule faster = growing(1.2, OptionalDouble.empty());

        assertThat(slower.name()).isEqualTo("lower");
        assertThat(slower.years().mapToDouble(slower::spending)).containsExactly(1000.0, 0.0, 110.0);
        assertThat(faster.stages())
                .map(stage -> faster.terms().date(stage.neededMonth(faster.pace())))
                .containsExactly("2027-01", "2027-11", "2028-09");
    }

    @Test
    void whatIsReleasedIsPaidForUntilTheLoadHasFallen() {
        Design.Addition release = new Design.Addition(
                PAIR, new FibrePath(List.of()), 10, 2, -20, Design.Action.RELEASE, Optional.empty());
        Stage smaller = new Stage(1, 0, SCENARIO, stage(1, 80, 0).design().withWorkOrder(List.of(release)));
        Forecast falling = new Forecast(SCENARIO, 0.8, 2);
        Schedule schedule = new Schedule(
                1, List.of(stage(0, 100, 100), smaller, stage(2, 80, 0)), falling, terms(OptionalDouble.of(1)));

        assertThat(falling.stageYears()).containsExactly(0, 1, 2);
        assertThat(schedule.years().mapToDouble(schedule::spending)).containsExactly(1200.0, 960.0);
        assertThat(smaller.dueMonth(1, falling)).isEqualTo(12);
    }

    @Test
    void theHigherForecastEndsWithMoreLoadThoughTheNetworksFallsAtFirst() {
        Demand rising = new Demand(new Pair("A", "C"), List.of(26.0), List.of()).withGrowth(OptionalDouble.of(1.4));
        Forecast mixed =
                new Forecast(SCENARIO.withDemands(List.of(SCENARIO.demands().get(0), rising)), 0.85, 2);

        assertThat(mixed.meanRate(1)).isNegative().isLessThan(mixed.meanRate(1.25));
        assertThat(new Schedule(1.25, List.of(), mixed, terms(OptionalDouble.empty())).name())
                .isEqualTo("higher");
        assertThat(new Schedule(0.75, List.of(), mixed, terms(OptionalDouble.empty())).name())
                .isEqualTo("lower");
    }

    @Test
    void aDemandsOwnGrowthOverridesThePlansAndBothCompound() {
        Demand own = new Demand(new Pair("A", "C"), List.of(10.0), List.of()).withGrowth(OptionalDouble.of(0.9));
        Forecast forecast =
                new Forecast(SCENARIO.withDemands(List.of(SCENARIO.demands().get(0), own)), 1.15, 3);

        assertThat(forecast.after(3).demands()).map(Demand::peak).containsExactly(152.0875, 7.29);
        assertThatThrownBy(() -> new Forecast(SCENARIO, 2, 20).after(20)).hasMessageContaining("passes the limit");
    }

    @ParameterizedTest
    @CsvSource({"month, 1", "Monthly, 1", "per year, 12", "annually, 12", "quarter, 3", "36 months, 36"})
    void aTermIsALengthOfTime(String term, double months) {
        assertThat(PlanTerms.monthsInTerm(new Costs(1, 0, 0, List.of(), Optional.of(term))))
                .hasValue(months);
    }

    @Test
    void anUnknownTermIsRefused() {
        assertThatThrownBy(() -> PlanTerms.monthsInTerm(new Costs(1, 0, 0, List.of(), Optional.of("contract"))))
                .hasMessageContaining("how long \"contract\" is");
    }
}
