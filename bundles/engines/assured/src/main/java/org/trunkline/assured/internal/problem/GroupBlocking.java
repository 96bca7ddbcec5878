package org.trunkline.assured.internal.problem;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.trunkline.api.Limits;
import org.trunkline.api.PluginException;
import org.trunkline.api.rules.LossFormula;
import org.trunkline.api.simulation.TrafficModel;
import org.trunkline.model.TrafficSettings;

/**
 * The blocking of a group that neither sends nor takes overflow: by the loss formula for plain traffic, else by the
 * traffic model. Answers are kept, since a search asks the same few questions many times. Safe for several threads.
 */
public final class GroupBlocking {
    private final LossFormula loss;
    private final TrafficModel model;
    private final TrafficSettings traffic;
    private final Map<Offer, Double> blockings = new ConcurrentHashMap<>();
    private final Map<Wish, Integer> sizes = new ConcurrentHashMap<>();

    private record Offer(int trunks, double erlangs) {}

    private record Wish(double erlangs, double target) {}

    public GroupBlocking(LossFormula loss, TrafficModel model, TrafficSettings stated) {
        this.loss = loss;
        this.model = model;
        traffic = model.assumed(stated);
    }

    TrafficSettings traffic() {
        return traffic;
    }

    public double blocking(int trunks, double erlangs) {
        return blockings.computeIfAbsent(
                new Offer(trunks, erlangs),
                offer -> traffic.isPlain()
                        ? loss.blocking(trunks, erlangs)
                        : model.blockingAlone(traffic, trunks, erlangs));
    }

    /** The same for Poisson calls that do not try again, which lose no more than any other traffic. */
    public double blockingOfPoisson(int trunks, double erlangs) {
        return loss.blocking(trunks, erlangs);
    }

    /** The fewest trunks whose blocking is at or under the target. */
    public int trunks(double erlangs, double target) {
        return sizes.computeIfAbsent(
                new Wish(erlangs, target),
                wish -> traffic.isPlain() || erlangs == 0 ? loss.trunks(erlangs, target) : bisect(erlangs, target));
    }

    /** The same for Poisson calls that do not try again, which no other traffic needs fewer than. */
    public int trunksForPoisson(double erlangs, double target) {
        return traffic.isPlain() ? trunks(erlangs, target) : loss.trunks(erlangs, target);
    }

    private int bisect(double erlangs, double target) {
        int enough = loss.trunks(erlangs, target);
        int tooFew = blocking(enough, erlangs) > target ? enough : 0;
        for (int step = 1 + (int) Math.sqrt(erlangs); blocking(enough, erlangs) > target; step *= 2) {
            if (enough > Limits.TRUNKS) {
                throw new PluginException(
                        TrafficModel.class,
                        model.id(),
                        "blocks more than " + target + " of " + erlangs + " erlangs on any number of trunks.");
            }
            tooFew = enough;
            enough += step;
        }
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (blocking(middle, erlangs) > target) {
                tooFew = middle;
            } else {
                enough = middle;
            }
        }
        return enough;
    }
}
