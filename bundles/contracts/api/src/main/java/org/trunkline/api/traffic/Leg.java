package org.trunkline.api.traffic;

/**
 * What one row says of a call. Times are milliseconds since 1970 UTC. The methods that add to it change and return this
 * object, since there is one for each of millions of rows.
 */
public final class Leg implements RowContent {
    private final Extent extent;
    private final long seizure;
    private final long release;
    private final CallOutcome outcome;
    private Cell caller = Cell.EMPTY;
    private Cell called = Cell.EMPTY;
    private Cell fromTrunk = Cell.EMPTY;
    private Cell toTrunk = Cell.EMPTY;
    private Cell fromChannel = Cell.EMPTY;
    private Cell toChannel = Cell.EMPTY;
    private Start start = Start.OF_LEG;
    private long id;
    private long linkedId;
    private boolean networkWideId;

    /** Which ends of the time held a row gives. */
    public enum Extent {
        WHOLE,
        START,
        END
    }

    /** Whose start a row gives. */
    public enum Start {
        OF_LEG,
        /** The whole call's. The legs that share it follow one another. */
        OF_CALL,
        /** Either. Legs that share it are taken to overlap, and the user is told. */
        UNKNOWN
    }

    private Leg(Extent extent, long seizure, long release, CallOutcome outcome) {
        this.extent = extent;
        this.seizure = seizure;
        this.release = release;
        this.outcome = outcome;
    }

    /** From seizure to release, ringing included. */
    public static Leg of(long seizure, long release, CallOutcome outcome) {
        return new Leg(Extent.WHOLE, seizure, release, outcome);
    }

    /** The start of an answered call, whose end is in another row with the same id. */
    public static Leg start(long time) {
        return new Leg(Extent.START, time, time, CallOutcome.ANSWERED);
    }

    /** The end of an answered call, whose start is in another row with the same id. */
    public static Leg end(long time) {
        return new Leg(Extent.END, time, time, CallOutcome.ANSWERED);
    }

    /** Telephone numbers or SIP addresses. */
    public Leg between(Cell callerNumber, Cell calledNumber) {
        caller = callerNumber;
        called = calledNumber;
        return this;
    }

    /** The names of the trunks or devices by which the call came and went. */
    public Leg over(Cell incoming, Cell outgoing) {
        fromTrunk = incoming;
        toTrunk = outgoing;
        return this;
    }

    /**
     * What names the two channels of those trunks, such as {@code PJSIP/carrier-0000001a}. Legs on one channel hold it once. Without
     * them, the legs of a call are taken to come in on one channel, and to go out on one for each number called.
     */
    public Leg onChannels(Cell incoming, Cell outgoing) {
        fromChannel = incoming;
        toChannel = outgoing;
        return this;
    }

    public Leg withStart(Start meaning) {
        start = meaning;
        return this;
    }

    /** Legs that are close in time and share an id are one call. It is a {@link Cell#hash}, and 0 means none. */
    public Leg withId(long hash) {
        id = hash;
        return this;
    }

    /** An id that every switch on the way gives the call, as SIP proxies do. */
    public Leg withNetworkWideId(long hash) {
        networkWideId = hash != 0;
        return withId(hash);
    }

    /** The id of another leg of the same call. */
    public Leg linkedTo(long hash) {
        linkedId = hash;
        return this;
    }

    public Extent extent() {
        return extent;
    }

    public long seizure() {
        return seizure;
    }

    public long release() {
        return release;
    }

    public CallOutcome outcome() {
        return outcome;
    }

    public Cell caller() {
        return caller;
    }

    public Cell called() {
        return called;
    }

    public Cell fromTrunk() {
        return fromTrunk;
    }

    public Cell toTrunk() {
        return toTrunk;
    }

    public Cell fromChannel() {
        return fromChannel;
    }

    public Cell toChannel() {
        return toChannel;
    }

    public Start startMeaning() {
        return start;
    }

    public long id() {
        return id;
    }

    public long linkedId() {
        return linkedId;
    }

    public boolean hasNetworkWideId() {
        return networkWideId;
    }
}
