package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.trunkline.api.simulation.LossNetwork;

/** The calls in progress, each with the route that it holds, so that a failure can abort it. */
final class CallsInProgress {
    private final Admission admission;
    private int[] calls;
    private int callCount;

    /** An empty network. */
    CallsInProgress(LossNetwork network) {
        this(Admission.of(network), new int[1024], 0);
    }

    CallsInProgress(CallsInProgress other) {
        this(other.admission.copy(), other.calls.clone(), other.callCount);
    }

    private CallsInProgress(Admission admission, int[] calls, int callCount) {
        this.admission = admission;
        this.calls = calls;
        this.callCount = callCount;
    }

    Admission admission() {
        return admission;
    }

    /** The calls that have not ended, those that hold nothing included. */
    int calls() {
        return callCount;
    }

    void begin(int route) {
        if (callCount == calls.length) {
            calls = Arrays.copyOf(calls, callCount + callCount / 2);
        }
        calls[callCount++] = route;
        admission.hold(route, 1);
    }

    void end(int call) {
        admission.hold(calls[call], -1);
        calls[call] = calls[--callCount];
    }

    /** Takes units away or restores them, and returns how many calls that aborts. Calls sit on a resource's units at random. */
    int change(LossNetwork next, RandomGenerator random) {
        int[] unseen = Admission.allFree(admission.network());
        int[] goneAndUnseen = new int[unseen.length];
        for (int resource = 0; resource < next.resources(); resource++) {
            goneAndUnseen[resource] = Math.max(0, unseen[resource] - next.capacity()[resource]);
        }
        int aborted = 0;
        for (int call = 0; call < callCount; call++) {
            boolean gone = false;
            for (int resource : admission.resourcesOf(calls[call])) {
                gone |= drawUnit(resource, unseen, goneAndUnseen, random);
            }
            if (gone) {
                admission.hold(calls[call], -1);
                calls[call] = admission.noRoute();
                aborted++;
            }
        }
        admission.change(next);
        return aborted;
    }

    /** Draws one of the resource's units without replacement, and tells whether it is gone. */
    private static boolean drawUnit(int resource, int[] unseen, int[] goneAndUnseen, RandomGenerator random) {
        if (goneAndUnseen[resource] == 0 || random.nextInt(unseen[resource]--) >= goneAndUnseen[resource]) {
            return false;
        }
        goneAndUnseen[resource]--;
        return true;
    }
}
