package com.example.order;

import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.rules.FailureOrder;
import org.trunkline.api.rules.IntactDesign;
import org.trunkline.model.Failure;

/** Takes first the failures that hit the most pairs, and among equals those that take the most trunks. */
@Component
public final class WidestFirstOrder implements FailureOrder {

    @Override
    public String id() {
        return "widest-first";
    }

    @Override
    public String description() {
        return "Failures that hit most pairs first";
    }

    @Override
    public List<Failure> order(IntactDesign intact) {
        record Damage(Failure failure, int pairs, long trunks) {}
        return intact.failures().stream()
                .map(failure -> new Damage(
                        failure, intact.trunksLostByPair(failure).size(), Math.round(intact.trunksLost(failure))))
                .sorted(Comparator.comparingInt(Damage::pairs)
                        .thenComparingLong(Damage::trunks)
                        .reversed())
                .map(Damage::failure)
                .toList();
    }
}
