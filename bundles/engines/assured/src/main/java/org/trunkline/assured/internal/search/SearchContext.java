package org.trunkline.assured.internal.search;

import java.util.SplittableRandom;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.draft.Supplies;

/** What the phases of one search share, besides its draft. */
record SearchContext(LinkTolls tolls, SplittableRandom random, CaseSampler sampler) {
    SearchContext(Supplies supplies, long seed, CaseSampler sampler) {
        this(new LinkTolls(supplies), new SplittableRandom(seed), sampler);
    }
}
