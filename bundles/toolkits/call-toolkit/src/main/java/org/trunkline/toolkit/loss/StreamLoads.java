package org.trunkline.toolkit.loss;

import java.util.Arrays;
import java.util.Optional;
import org.trunkline.model.Demand;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Surge;

/**
 * Each stream's load and targets in one period, in a surge or not. The arrays are never changed.
 *
 * @param period its index
 * @param promised whether the stream is held to a target, which in a surge only the more urgent classes are
 */
public record StreamLoads(
        int period, Optional<Surge> surge, double[] erlangs, GradeOfService[] gos, boolean[] promised) {
    /** With every load multiplied by a factor. */
    public static StreamLoads of(Numbering numbers, int period, Optional<Surge> surge, double factor) {
        int streams = numbers.streams();
        StreamLoads loads =
                new StreamLoads(period, surge, new double[streams], new GradeOfService[streams], new boolean[streams]);
        int firstUnpromised =
                surge.map(each -> numbers.classIds().indexOf(each.callClass())).orElse(Integer.MAX_VALUE);
        for (int stream = 0; stream < streams; stream++) {
            Demand demand = numbers.demandAt(stream);
            loads.erlangs[stream] = demand.erlangs().get(period)
                    * factor
                    * (surge.isPresent() ? surge.get().factorOn(demand) : 1);
            loads.gos[stream] = numbers.scenario().gos(demand, period);
            loads.promised[stream] = numbers.classOf()[stream] < firstUnpromised;
        }
        return loads;
    }

    /** 1 where nothing is promised. */
    public double target(int stream, boolean inFailure, boolean hit) {
        return promised[stream] ? gos[stream].target(inFailure, hit) : 1;
    }

    public double totalErlangs() {
        return Arrays.stream(erlangs).sum();
    }
}
