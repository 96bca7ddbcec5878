package org.trunkline.api.traffic;

/** How an attempt ended. Where the legs of a call differ, the outcome that is declared first here is the call's. */
public enum CallOutcome {
    ANSWERED,
    /** The called party was reached, but was busy or did not answer. */
    UNANSWERED,
    /** Refused for lack of a trunk. */
    CONGESTION,
    /** Refused with a cause that equipment gives for congestion and for faults alike. */
    CONGESTION_OR_FAULT,
    /** Such as a wrong number. */
    OTHER,
    /** Not answered, and the record does not say why. */
    UNKNOWN;

    /** Whether the attempt may have been lost for lack of a trunk, and so held none. */
    public boolean isRefused() {
        return this == CONGESTION || this == CONGESTION_OR_FAULT;
    }

    /** Of an attempt that was not answered, by its cause in ITU-T Q.850. */
    public static CallOutcome ofCause(int cause) {
        return switch (cause) {
            case 34, 42, 44, 46, 47 -> CONGESTION;
            case 38, 41, 58 -> CONGESTION_OR_FAULT;
            case 17, 18, 19 -> UNANSWERED;
            default -> OTHER;
        };
    }

    /** By the final response to an INVITE. A proxy passes a 503 on as 500, and gateways take 502 for cause 38. */
    public static CallOutcome ofSipStatus(int status) {
        return switch (status) {
            case 500, 502, 503 -> CONGESTION_OR_FAULT;
            case 408, 480, 486, 487, 600 -> UNANSWERED;
            default -> status / 100 == 2 ? ANSWERED : OTHER;
        };
    }
}
