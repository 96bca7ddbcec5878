package org.trunkline.toolkit.calls;

import org.trunkline.toolkit.loss.ShadowPrices;

/**
 * What each trunk, reservation and route is worth under an {@link ErlangFixedPoint}. For use by one thread at a time.
 *
 * @deprecated use {@link ShadowPrices}, whose methods say what these do
 */
@Deprecated
public final class ImpliedCosts {
    private final ErlangFixedPoint network;
    private final BlockingCost cost;
    private final ShadowPrices prices;

    /** The cost of a pair's blocking, which rises with it. */
    public interface BlockingCost {
        double of(int pair, double blocking);

        double slope(int pair, double blocking);
    }

    public ImpliedCosts(ErlangFixedPoint network, BlockingCost cost) {
        this.network = network;
        this.cost = cost;
        prices = new ShadowPrices(
                network.point(),
                new ShadowPrices.BlockingCost() {
                    @Override
                    public double of(int pair, double blocking) {
                        return cost.of(pair, blocking);
                    }

                    @Override
                    public double slope(int pair, double blocking) {
                        return cost.slope(pair, blocking);
                    }
                },
                new double[0]);
    }

    public void iterate() {
        network.current();
        prices.iterate();
    }

    public void iterateAlone(int number) {
        network.current(number);
        prices.iterateAlone(number);
    }

    public double perTrunk(int group) {
        return prices.perUnit(group);
    }

    public double perReserved(int group) {
        return prices.perReserved(group);
    }

    public double atStakeInReserving(int group) {
        return prices.atStakeInReserving(group);
    }

    public double withTrunks(int group, double trunks, double reserved) {
        return prices.withOwnGroup(group, trunks, reserved, cost::of);
    }

    public double withTransits(int pair, int[] via) {
        return prices.withList(pair, network.list(pair, via), cost::of);
    }
}
