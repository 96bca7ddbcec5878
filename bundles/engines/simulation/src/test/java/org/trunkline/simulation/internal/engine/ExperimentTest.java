package org.trunkline.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trunkline.model.SimulatedPair.Verdict.INCONCLUSIVE;
import static org.trunkline.model.SimulatedPair.Verdict.MET;
import static org.trunkline.model.SimulatedPair.Verdict.OVER;
import static org.trunkline.model.SimulatedPair.Verdict.UNPROTECTED;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.trunkline.api.BadInputException;
import org.trunkline.api.CancelledException;
import org.trunkline.api.PluginException;
import org.trunkline.api.RunListener;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.simulation.Simulator;
import org.trunkline.model.Design;
import org.trunkline.model.Estimate;
import org.trunkline.model.Failure;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedCase;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Simulation;
import org.trunkline.model.Switch;
import org.trunkline.routing.internal.TableRouting;
import org.trunkline.toolkit.loss.CaseCompiler;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.StreamLoads;

class ExperimentTest {
    private static final SimulationOptions PAPER = SimulationOptions.DEFAULTS;

    @Test
    void theSeedAloneDecidesTheNumbers() {
        SmallNetwork network =
                SmallNetwork.triangle(20, 18).trunks("AD", 9).trunks("BD", 9).load("AD", 5);
        Simulator.Case[] cases = {network.in("normal", 0), network.in("AB", 1), network.in("AB", 0), network.in("AC", 0)
        };

        Simulation one = network.simulate(PAPER.withThreads(1), cases);

        assertThat(network.simulate(PAPER.withThreads(7), cases)).isEqualTo(one);
        assertThat(network.simulate("AC", PAPER)).isEqualTo(one.cases().get(3));
        assertThat(network.simulate("AC", PAPER.withStatisticsInterval(77)).pairs())
                .isEqualTo(one.cases().get(3).pairs());
        assertThat(network.simulate("AC", PAPER.withSeed(2)))
                .isNotEqualTo(one.cases().get(3));
    }

    @Test
    void everyDesignMeetsTheSameCalls() {
        SmallNetwork lean = SmallNetwork.triangle(5, 20);
        SmallNetwork rich = SmallNetwork.triangle(40, 20);

        long calls = lean.simulate(PAPER, lean.in("AB", 0)).calls();

        assertThat(rich.simulate(PAPER, rich.in("BC", 0)).calls()).isEqualTo(calls);
        assertThat(calls).isCloseTo(60L * 20 * 5 * 10, withinPercentage(2));
    }

    @Test
    void failuresShareTheWarmUp() {
        SmallNetwork network = SmallNetwork.triangle(20, 20);

        long one = network.simulate(PAPER, network.in("AB", 0)).calls();
        long three = network.simulate(PAPER, network.in("AB", 0), network.in("AC", 0), network.in("BC", 0))
                .calls();

        assertThat(three).isCloseTo(one * 7 / 5, withinPercentage(2));
    }

    @Test
    void alternatesAreCancelledOnlyInTheStatesNamed() {
        SmallNetwork network =
                SmallNetwork.triangle(100, 10).controls("AB", 0, "AB").controls("AC", 0, "normal");

        assertThat(SmallNetwork.pair(network.simulate("AB", PAPER), "AB")
                        .blocking()
                        .mean())
                .isOne();
        assertThat(SmallNetwork.pair(network.simulate("AC", PAPER), "AC")
                        .blocking()
                        .mean())
                .isZero();
    }

    @Test
    void theDefaultReservationIsAShareOfWorkingTrunksRoundedHalfUp() {
        SmallNetwork network = new SmallNetwork()
                .trunks("AB", 10)
                .trunks("AB2", 20)
                .trunks("AC", 9)
                .trunks("BC", 8)
                .controls("BC", 7);
        CaseCompiler cases = network.cases();

        assertThat(cases.compile(Failure.NONE, 0).network().reserved()).containsExactly(2, 0, 7);
        assertThat(cases.compile(Failure.ofLink("AB2"), 0).network().reserved()).containsExactly(1, 0, 7);
    }

    @Test
    void aSwitchWithoutTransitCarriesNoAlternateCall() {
        SimulatedCase cut =
                SmallNetwork.triangle(100, 10).with(new Switch("C", "C", false)).simulate("AB", PAPER);

        assertThat(cut.pairs()).extracting(SimulatedPair::verdict).containsExactly(OVER, MET, MET);
        assertThat(cut.hitBlocking().mean()).isOne();
        assertThat(cut.otherBlocking().mean()).isZero();
    }

    @Test
    void aPairThatNoDesignCouldServeCountsInNetworkBlockingButNotInTheVerdict() {
        SmallNetwork network = new SmallNetwork()
                .trunks("AC", 99)
                .trunks("BC", 99)
                .load("AB", 10)
                .load("AC", 10)
                .listing("AC", "BC");

        Simulation result = network.simulate(PAPER, network.in("normal", 0), network.in("BC", 0));

        assertThat(result.cases().get(1).pairs())
                .extracting(SimulatedPair::verdict)
                .containsExactly(UNPROTECTED, MET);
        assertThat(result.cases().get(1).blocking().mean()).isCloseTo(0.5, within(0.03));
        assertThat(result.verdict()).isEqualTo(MET);
        assertThat(result.unprotected()).containsExactly(new Design.Unprotected("BC", SmallNetwork.pair("AB")));
    }

    @Test
    void twoSwitchesOnOneNodeFailWithTheNodeButWithNoLink() {
        SmallNetwork network = new SmallNetwork()
                .trunks("AC", 30)
                .with(new Switch("B", "A", true))
                .circuits(SmallNetwork.pair("AB"), 30, List.of())
                .load("AB", 10);

        SimulatedCase dead = network.simulate("node:A", PAPER);

        assertThat(dead.damage()).isEqualTo(new SimulatedCase.Damage(60, 2, 2));
        assertThat(dead.blocking().mean()).isOne();
        assertThat(SmallNetwork.pair(dead, "AB").verdict()).isEqualTo(UNPROTECTED);
        assertThat(SmallNetwork.pair(network.simulate("AC", PAPER), "AB").verdict())
                .isEqualTo(MET);
    }

    @Test
    void eachDemandIsHeldToItsOwnTargetForThePeriod() {
        SmallNetwork network = new SmallNetwork()
                .trunks("AB", 10)
                .load("AB", 20, new GradeOfService(0.7, 0.9), new GradeOfService(0.05, 0.9));

        Simulation result = network.simulate(PAPER, network.in("normal", 0), network.in("normal", 1));

        assertThat(result.cases())
                .flatExtracting(SimulatedCase::pairs)
                .extracting(SimulatedPair::verdict)
                .containsExactly(MET, OVER);
    }

    @Test
    void manyPairsRightAtTheirTargetAreNotCondemnedByChance() {
        GradeOfService exact = new GradeOfService(ExactBlocking.erlangB(10, 8), 0.5);
        SmallNetwork network = new SmallNetwork();
        for (char a = 'A'; a <= 'T'; a++) {
            for (char b = (char) (a + 1); b <= 'T'; b++) {
                network.trunks("" + a + b, 10).load("" + a + b, 8, exact, exact);
            }
        }

        Simulation sound = network.simulate(PAPER.withTableSize(0), network.in("normal", 0));
        Simulation faulty = network.load("AB", 20).simulate(PAPER.withTableSize(0), network.in("normal", 0));

        assertThat(sound.tally(false).over()).isPositive();
        assertThat(sound.verdict()).isEqualTo(INCONCLUSIVE);
        assertThat(faulty.verdict()).isEqualTo(OVER);
        assertThat(network.simulate(
                                PAPER.withTableSize(0).withReplications(2).withAfter(36_000), network.in("normal", 0))
                        .verdict())
                .as("a gross miss, though two replications give very wide intervals")
                .isEqualTo(OVER);
    }

    @Test
    void tooFewCallsProveNothing() {
        SmallNetwork network = new SmallNetwork().trunks("AB", 10).load("AB", 0.01);

        assertThat(network.simulate("normal", PAPER.withTestCalls(0))
                        .pairs()
                        .get(0)
                        .verdict())
                .isEqualTo(INCONCLUSIVE);
        assertThat(network.simulate("normal", PAPER).pairs().get(0).verdict()).isEqualTo(MET);
    }

    @Test
    void aPeriodWithoutLoadHasNoPairsAndNoBlocking() {
        SimulatedCase idle = SmallNetwork.triangle(5, 0).simulate("AB", PAPER);

        assertThat(idle.pairs()).isEmpty();
        assertThat(idle.blocking()).isEqualTo(new Estimate(0, 0));
    }

    @Test
    void theTimelineShowsTheFailureAndItsRepair() {
        SmallNetwork network = SmallNetwork.triangle(100, 10).controls("AB", 0, "AB");

        SimulatedCase cut = network.simulate("AB", PAPER.withRepairAfter(1200));

        assertThat(SmallNetwork.pair(cut, "AB").blocking().mean()).isOne();
        assertThat(cut.timeline()).hasSize(24).allSatisfy(interval -> {
            boolean failed = interval.from() >= 0 && interval.to() <= 1200;
            assertThat(interval.blocking().mean()).isCloseTo(failed ? 1 / 3.0 : 0, within(failed ? 0.1 : 0));
        });
    }

    @Test
    void memoryDoesNotGrowWithSimulatedTime() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        SmallNetwork network = SmallNetwork.triangle(20, 20).trunks("AD", 9).trunks("BD", 9);
        Scenario scenario = network.scenario();
        LossNetwork intact = network.cases().compile(Failure.NONE, 0).network();
        Arrivals traffic = new Arrivals(
                StreamLoads.of(Numbering.of(scenario), 0, Optional.empty(), 1).erlangs());
        Schedule schedule = Schedule.of(PAPER.withAfter(2000 * 3600));
        Replication replication = new Replication(
                intact,
                List.of(new Replication.Load(traffic, traffic, new double[0])),
                Optional.empty(),
                schedule,
                180,
                10,
                4,
                1);
        Replication.Warm warm = replication.warmUp(new TableRouting(), () -> {});

        long before = threads.getCurrentThreadAllocatedBytes();
        long calls = replication
                .fail(warm, new Replication.State(intact, 0), new TableRouting(), () -> {})
                .calls();
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;

        assertThat(calls).isGreaterThan(2_000_000);
        assertThat(bytes).isLessThan(100_000);
        assertThat(schedule.intervals()).isLessThanOrEqualTo(2 * Schedule.MOST_INTERVALS);
    }

    @Test
    void aCancelledRunStops() {
        SmallNetwork network = SmallNetwork.triangle(20, 20);
        AtomicInteger asked = new AtomicInteger();

        assertThatThrownBy(() -> network.experiment(PAPER.withAfter(3e8))
                        .run(List.of(network.in("AB", 0)), RunListener.SILENT, () -> asked.incrementAndGet() > 5000))
                .isInstanceOf(CancelledException.class);
    }

    @Test
    void workPastTheLimitsIsRefusedAtOnce() {
        SmallNetwork network = SmallNetwork.triangle(20, 1e5);

        assertThatThrownBy(() -> network.simulate("AB", PAPER.withOverload(100)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("30,000,000 erlangs");
        assertThatThrownBy(() -> network.simulate("AB", PAPER.withAfter(3e8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("shorter times");
        assertThatThrownBy(() -> network.simulate("AB", PAPER.withSettling(60).withRepairAfter(60)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--repair-after");
    }

    @Test
    void aRouterThatOverbooksIsNamed() {
        SmallNetwork network = SmallNetwork.triangle(5, 20);

        assertThatThrownBy(() -> network.routing(new Reckless())
                        .experiment(PAPER)
                        .run(List.of(network.in("normal", 0)), RunListener.SILENT, () -> false))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("call routing \"reckless\"", "cannot carry");
    }

    /** Sends every call through the third switch, full or not. */
    private static final class Reckless implements CallRouting, CallRouting.Router {
        @Override
        public String id() {
            return "reckless";
        }

        @Override
        public String description() {
            return id();
        }

        @Override
        public Router router(Trunks trunks, int alternates, long seed) {
            return this;
        }

        @Override
        public void update() {
            // It never looks at the trunks.
        }

        @Override
        public int transit(int from, int to) {
            return 3 - from - to;
        }
    }
}
