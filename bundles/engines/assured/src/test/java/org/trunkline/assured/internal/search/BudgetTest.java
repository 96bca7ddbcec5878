package org.trunkline.assured.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.assured.internal.Networks;
import org.trunkline.assured.internal.Networks.Shape;
import org.trunkline.assured.internal.problem.DesignProblem;

class BudgetTest {
    @Test
    void moreEffortLengthensEachSearchAndAddsNone() {
        DesignProblem problem = Networks.supplies(Networks.of(Shape.RING, 4, 8, 0.5, 1), DesignOptions.DEFAULTS)
                .problem();
        Budget usual = Budget.of(problem, 1);
        Budget more = Budget.of(problem, 16);

        assertThat(more.effort()).isEqualTo(16 * usual.effort());
        assertThat(more.searches()).isEqualTo(usual.searches()).isGreaterThan(1);
    }
}
