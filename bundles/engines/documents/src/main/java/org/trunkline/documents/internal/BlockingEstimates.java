package org.trunkline.documents.internal;

import java.util.Optional;
import org.trunkline.api.format.Value;
import org.trunkline.model.BlockingEstimate;

/** Reads and describes a design's {@code estimate}. */
final class BlockingEstimates {
    private BlockingEstimates() {}

    static BlockingEstimate read(Entry root, Value field, Ends ends) {
        Entry entry = root.entry(field, "judged", "over", "worst");
        return new BlockingEstimate(
                entry.optionalCount("judged", Integer.MAX_VALUE, "results").orElse(0),
                entry.optionalCount("over", Integer.MAX_VALUE, "results").orElse(0),
                entry.optionalItems("worst").stream()
                        .flatMap(item -> result(root, item, ends).stream())
                        .toList());
    }

    private static Optional<BlockingEstimate.Result> result(Entry root, Value item, Ends ends) {
        Entry entry = root.entry(item, "failure", "period", "a", "b", "class", "hit", "target", "blocking");
        return ends.pair(entry)
                .map(pair -> new BlockingEstimate.Result(
                        entry.text("failure"),
                        entry.text("period"),
                        pair,
                        entry.truth("hit", false),
                        entry.number("target", Range.SHARE),
                        entry.number("blocking", Range.AMOUNT),
                        entry.callClass()));
    }

    static Value describe(BlockingEstimate estimate) {
        return Value.object()
                .put("judged", estimate.judged())
                .put("over", estimate.over())
                .put(
                        "worst",
                        Value.of(
                                estimate.worst(),
                                result -> Value.object()
                                        .put("failure", result.failure())
                                        .put("period", result.period())
                                        .put(result.pair())
                                        .putClass(result.callClass())
                                        .put("hit", Value.of(result.hit()))
                                        .put("target", result.target())
                                        .put("blocking", CertificateWriter.share(result.blocking()))
                                        .build()))
                .build();
    }
}
