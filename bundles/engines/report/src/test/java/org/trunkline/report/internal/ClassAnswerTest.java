package org.trunkline.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.model.Certificate;
import org.trunkline.model.Circuits;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.Estimate;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Node;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedPair.Verdict;
import org.trunkline.model.Surge;
import org.trunkline.model.Switch;
import org.trunkline.model.TrunkGroup;
import org.trunkline.model.VirtualTrunkSettings;

class ClassAnswerTest {
    private static final Pair SHARED = new Pair("A", "B");
    private static final Pair OWN = new Pair("A", "C");
    private static final String URGENT = "emergency";

    /** A trunk costs 10, and a circuit nothing. */
    private static Scenario scenario() {
        return new Scenario(
                        "sample",
                        "",
                        DistanceUnit.KILOMETRES,
                        List.of(new Node("N", Optional.empty())),
                        List.of(),
                        Stream.of("A", "B", "C")
                                .map(id -> new Switch(id, "N", false))
                                .toList(),
                        List.of("day"),
                        List.of(
                                demand(SHARED, 96, CallClass.ORDINARY),
                                demand(SHARED, 1, URGENT),
                                demand(OWN, 3, URGENT)),
                        new Costs(5, 0, 0),
                        GradeOfService.DEFAULT,
                        VirtualTrunkSettings.DEFAULT,
                        Optional.of(List.of(SHARED, OWN)),
                        List.of())
                .withClasses(List.of(new CallClass(
                        URGENT, new GradeOfService(0.0001, 0.001), Set.of(GradeOfService.Part.NORMAL), List.of())))
                .withSurges(List.of(new Surge("storm", 2, CallClass.ORDINARY, Optional.empty(), false)));
    }

    private static Demand demand(Pair pair, double erlangs, String callClass) {
        return new Demand(pair, List.of(erlangs), List.of(), Set.of(), callClass);
    }

    private static TrunkGroup group(Pair pair, int trunks, int kept) {
        return new TrunkGroup(
                pair,
                List.of(new Circuits(new FibrePath(List.of()), trunks)),
                OptionalInt.of(0),
                List.of(),
                Map.of(),
                OptionalInt.empty(),
                Map.of(CallClass.ORDINARY, kept));
    }

    private static Design design(double inStorm, Verdict verdict, List<Design.Unprotected> unprotected) {
        List<Certificate.Entry> entries = List.of(
                new Certificate.Entry(
                        SHARED, false, 0.0001, new Estimate(inStorm, 0), Certificate.Basis.EXACT, verdict, URGENT),
                new Certificate.Entry(
                        SHARED, false, 1, new Estimate(0.42, 0), Certificate.Basis.EXACT, Verdict.UNPROMISED));
        Certificate.Case storm = new Certificate.Case("normal", "day", 0, 0, entries, 0, Optional.of("storm"));
        OptionalDouble none = OptionalDouble.empty();
        return new Design(
                        "sample",
                        "assured",
                        new Design.Cost(1320, none, none, none),
                        List.of(group(SHARED, 120, 3), group(OWN, 12, 0)),
                        List.of(),
                        unprotected,
                        List.of(),
                        List.of(),
                        Optional.empty(),
                        Optional.empty())
                .withCertificate(Optional.of(new Certificate(0.98, 0, List.of(storm), Optional.empty())));
    }

    @Test
    void leadsWithTheWorstCaseAndWhatIsSetAside() {
        Answer answer = DesignAnswer.of(scenario(), design(0.000083, Verdict.MET, List.of()));
        assertThat(answer.headline()).startsWith("Calls of the class emergency keep their targets. ");
        assertThat(answer.figures().get(0).value()).isEqualTo("0.008%");
        assertThat(answer.figures().get(0).detail()).contains("against 0.01%", "A - B in normal, day, storm");
        assertThat(answer.figures().get(1).value()).as("no failure was tried").isEqualTo("Not judged");
        assertThat(answer.figures().get(2).value()).isEqualTo("150");
        assertThat(answer.figures().get(2).detail()).contains("1 group of its own, 3 reserved trunks");
    }

    @Test
    void aResultWithFewLostCallsCountsByTheTopOfItsInterval() {
        List<Certificate.Entry> entries = List.of(
                new Certificate.Entry(
                        SHARED, false, 0.005, new Estimate(0.0009, 0), Certificate.Basis.EXACT, Verdict.MET, URGENT),
                new Certificate.Entry(
                        OWN,
                        false,
                        0.005,
                        new Estimate(0.0001, 0.0037),
                        Certificate.Basis.SIMULATED,
                        Verdict.MET,
                        URGENT));
        Certificate.Case intact = new Certificate.Case("normal", "day", 1, 100, entries, 0);
        Design design = design(0, Verdict.MET, List.of())
                .withCertificate(Optional.of(new Certificate(0.98, 1000, List.of(intact), Optional.empty())));
        assertThat(DesignAnswer.of(scenario(), design).figures().get(0).value()).isEqualTo("at most 0.38%");
    }

    @Test
    void saysHowMuchOfTheClassIsUnprotected() {
        Answer answer = DesignAnswer.of(
                scenario(), design(0.0003, Verdict.OVER, List.of(new Design.Unprotected("switch:C", OWN, URGENT))));
        assertThat(answer.headline()).startsWith("Calls of the class emergency are over target in 1 of 1 result");
        assertThat(String.join(" ", answer.caveats()))
                .contains("switch:C leaves 75% of its traffic", "switch:C leaves 3.0% of the traffic");
    }

    @Test
    void ordinaryCallersHaveAFigureButNoTargetInASurge() {
        Value.Items rows = (Value.Items) ClassResults.of(scenario(), design(0.00005, Verdict.MET, List.of()))
                .surges();
        assertThat(rows.items()).hasSize(2);
        assertThat(((Value.Fields) rows.items().get(1)).fields())
                .containsEntry("class", Value.of("ordinary"))
                .containsEntry("blocking", Value.of(0.42))
                .doesNotContainKey("target");
    }
}
