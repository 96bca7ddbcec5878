package com.example.order;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trunkline.api.rules.FailureOrder;
import org.trunkline.kit.FailureOrderConformance;
import org.trunkline.kit.SampleDesign;
import org.trunkline.model.Failure;
import org.trunkline.model.FibrePath;
import org.trunkline.model.Pair;

class WidestFirstOrderTest extends FailureOrderConformance {

    @Override
    protected FailureOrder plugin() {
        return new WidestFirstOrder();
    }

    @Test
    void takesManySmallGroupsBeforeOneLargeOne() {
        SampleDesign design = SampleDesign.ring(4, 1)
                .withFailures(List.of(Failure.ofLink("L0"), Failure.ofLink("L2")))
                .withCircuits(Map.of(
                        new Pair("N0", "N1"), Map.of(new FibrePath(List.of("L0")), 900.0),
                        new Pair("N2", "N3"), Map.of(new FibrePath(List.of("L2")), 5.0),
                        new Pair("N1", "N3"), Map.of(new FibrePath(List.of("L1", "L2")), 5.0)));

        assertEquals(List.of(Failure.ofLink("L2"), Failure.ofLink("L0")), plugin().order(design));
    }
}
