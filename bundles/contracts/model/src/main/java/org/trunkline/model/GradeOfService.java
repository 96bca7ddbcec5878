package org.trunkline.model;

import java.util.Locale;
import java.util.Set;

/**
 * The highest share of calls that may be blocked.
 *
 * @param normal for the intact network, and in a failure for those who do not get the failure target
 * @param failureFor who gets the target {@code failure} in a failure
 */
public record GradeOfService(double normal, double failure, FailureFor failureFor) {
    /** The paper's targets: 1% and 50%. */
    public static final GradeOfService DEFAULT = new GradeOfService(0.01, 0.5);

    /** Who gets the failure target. */
    public enum FailureFor {
        /** Demands whose own group loses a trunk. One without a group is never hit. */
        HIT,
        /** Every demand, in every failure. */
        ALL;

        /** The spelling in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a class or a demand may state for itself, or leave to the scenario. */
    public enum Part {
        NORMAL,
        FAILURE,
        FAILURE_FOR
    }

    /** With the failure target for hit pairs alone. */
    public GradeOfService(double normal, double failure) {
        this(normal, failure, FailureFor.HIT);
    }

    /** The target where only hit pairs get that of a failure. */
    public double target(boolean hit) {
        return hit ? failure : normal;
    }

    /** The target in a state, which is a failure or not. */
    public double target(boolean inFailure, boolean hit) {
        return target(hit || (inFailure && failureFor == FailureFor.ALL));
    }

    public GradeOfService withFailure(double target) {
        return new GradeOfService(normal, target, failureFor);
    }

    /** With these parts taken from another. */
    public GradeOfService with(Set<Part> parts, GradeOfService other) {
        return new GradeOfService(
                parts.contains(Part.NORMAL) ? other.normal : normal,
                parts.contains(Part.FAILURE) ? other.failure : failure,
                parts.contains(Part.FAILURE_FOR) ? other.failureFor : failureFor);
    }
}
