package org.trunkline.documents.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.trunkline.api.format.Value;
import org.trunkline.model.Certificate;

/** Describes a design's certificate. */
final class CertificateWriter {
    private static final MathContext SHARE = new MathContext(4);

    private CertificateWriter() {}

    static Value describe(Certificate certificate) {
        Value.Builder document = score(certificate.score())
                .put("confidence", certificate.confidence())
                .put("calls", (double) certificate.calls())
                .put("routing", certificate.conditions().routing())
                .put("trafficModel", certificate.conditions().trafficModel());
        if (!certificate.caveats().isEmpty()) {
            document.put("caveats", certificate.caveats());
        }
        certificate.headroom().ifPresent(headroom -> document.put("headroom", headroom(headroom)));
        certificate
                .controlsAlone()
                .ifPresent(alone -> document.put(
                        "controlsAlone",
                        Value.object()
                                .put("before", score(alone.before()).build())
                                .put("after", score(alone.after()).build())
                                .put("groups", Value.of(alone.groups(), DesignWriter::group))
                                .build()));
        return document.put("cases", Value.of(certificate.cases(), CertificateWriter::inCase))
                .build();
    }

    private static Value headroom(Certificate.Headroom headroom) {
        Value.Builder entry = Value.object()
                .put("growth", share(headroom.growth()))
                .put("failure", headroom.failure())
                .put("period", headroom.period());
        headroom.surge().ifPresent(surge -> entry.put("surge", surge));
        return entry.put(headroom.pair()).putClass(headroom.callClass()).build();
    }

    private static Value.Builder score(Certificate.Score score) {
        return Value.object()
                .put("met", score.met())
                .put("inconclusive", score.inconclusive())
                .put("over", score.over());
    }

    private static Value inCase(Certificate.Case each) {
        Value.Builder entry = Value.object().put("failure", each.failure()).put("period", each.period());
        each.surge().ifPresent(surge -> entry.put("surge", surge));
        if (each.holdingTimes() > 0) {
            entry.put("seed", (double) each.seed()).put("holdingTimes", each.holdingTimes());
        }
        if (each.unlisted() > 0) {
            entry.put("unlisted", each.unlisted());
        }
        return entry.put("pairs", Value.of(each.pairs(), CertificateWriter::entry))
                .build();
    }

    private static Value entry(Certificate.Entry entry) {
        return Value.object()
                .put(entry.pair())
                .putClass(entry.callClass())
                .put("hit", Value.of(entry.hit()))
                .put("target", entry.target())
                .put(
                        "blocking",
                        Value.object()
                                .put("mean", share(entry.blocking().mean()))
                                .put("halfWidth", share(entry.blocking().halfWidth()))
                                .build())
                .put("basis", entry.basis().toString())
                .put("verdict", entry.verdict().toString())
                .build();
    }

    static double share(double exact) {
        return new BigDecimal(exact, SHARE).doubleValue();
    }
}
