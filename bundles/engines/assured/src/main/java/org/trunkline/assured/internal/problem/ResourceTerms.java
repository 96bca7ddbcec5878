package org.trunkline.assured.internal.problem;

import org.trunkline.api.Limits;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Pair;
import org.trunkline.model.Switch;
import org.trunkline.toolkit.design.network.Network;
import org.trunkline.toolkit.loss.Numbering;

/**
 * How the units of one resource are bought.
 *
 * @param layoutGroup the group's number in a {@link Layout}; {@link Numbering#NONE} if it has no circuits
 * @param unitPrice of a channel or a session that is bought apart from circuits
 * @param module the trunks or sessions that are bought at a time
 * @param most of its trunks or sessions
 */
public record ResourceTerms(Kind kind, int layoutGroup, double unitPrice, int module, int least, int most) {
    /** What a unit is. */
    public enum Kind {
        /** A trunk with its circuit. */
        CIRCUITS,
        /** A trunk that takes any of its group's circuits. */
        POOLED,
        /** A leased channel, or a session that has a price. */
        UNITS,
        /** A session of a switch whose limit is given. */
        FIXED
    }

    static ResourceTerms of(int resource, Numbering numbers, Network network, int usualModule) {
        if (!numbers.isGroup(resource)) {
            Switch at = network.scenario().switches().stream()
                    .filter(each -> each.id().equals(numbers.switchAt(resource)))
                    .findFirst()
                    .orElseThrow();
            return new ResourceTerms(
                    at.sessionPrice().isPresent() ? Kind.UNITS : Kind.FIXED,
                    Numbering.NONE,
                    at.sessionPrice().orElse(0),
                    1,
                    0,
                    at.sessions().orElse(Limits.TRUNKS));
        }
        Pair pair = numbers.groupAt(resource);
        GroupTerms terms = network.scenario().hierarchy().terms(pair);
        Kind kind = switch (terms.transport()) {
            case CIRCUITS -> Kind.CIRCUITS;
            case POOLED -> Kind.POOLED;
            case LEASED -> Kind.UNITS;
        };
        return new ResourceTerms(
                kind,
                terms.isLeased() ? Numbering.NONE : network.mesh().number(pair),
                kind == Kind.CIRCUITS ? 0 : network.trunkPrice(pair),
                terms.module().orElse(usualModule),
                terms.least(),
                terms.most().orElse(Limits.TRUNKS));
    }

    public boolean hasCircuits() {
        return layoutGroup != Numbering.NONE;
    }

    /** Whether it has units other than its circuits. */
    public boolean hasUnits() {
        return kind != Kind.CIRCUITS;
    }

    /** The circuits that are laid on a path at a time. */
    public int circuitModule() {
        return kind == Kind.CIRCUITS ? module : 1;
    }
}
