package org.trunkline.documents.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.trunkline.api.format.Value;
import org.trunkline.model.Certificate;
import org.trunkline.model.Estimate;
import org.trunkline.model.SimulatedPair.Verdict;
import org.trunkline.model.TrunkGroup;

/**
 * Reads a design's certificate.
 *
 * @param groups reads the field {@code groups} of an entry
 */
record CertificateReader(Entry root, Ends ends, Function<Entry, List<TrunkGroup>> groups) {

    Certificate certificate(Value field) {
        Entry entry = root.entry(
                field,
                "met",
                "inconclusive",
                "over",
                "confidence",
                "calls",
                "routing",
                "trafficModel",
                "caveats",
                "headroom",
                "controlsAlone",
                "cases");
        return new Certificate(
                entry.number("confidence", Range.SHARE),
                (long) entry.number("calls", Range.AMOUNT),
                entry.items("cases").stream().map(this::inCase).toList(),
                entry.optional("controlsAlone").map(this::controlsAlone),
                new Certificate.Conditions(
                        entry.text("routing", Certificate.Conditions.DEFAULT.routing()),
                        entry.text("trafficModel", Certificate.Conditions.DEFAULT.trafficModel())),
                entry.texts("caveats"),
                entry.optional("headroom").flatMap(this::headroom));
    }

    private Optional<Certificate.Headroom> headroom(Value field) {
        Entry entry = root.entry(field, "growth", "failure", "period", "surge", "a", "b", "class");
        return ends.pair(entry)
                .map(pair -> new Certificate.Headroom(
                        entry.number("growth", Range.AMOUNT),
                        entry.text("failure"),
                        entry.text("period"),
                        pair,
                        entry.callClass(),
                        entry.optionalText("surge")));
    }

    private Certificate.ControlsAlone controlsAlone(Value field) {
        Entry entry = root.entry(field, "before", "after", "groups");
        return new Certificate.ControlsAlone(score(entry, "before"), score(entry, "after"), groups.apply(entry));
    }

    private static Certificate.Score score(Entry owner, String name) {
        Entry entry = owner.child(name, "met", "inconclusive", "over");
        return new Certificate.Score(count(entry, "met"), count(entry, "inconclusive"), count(entry, "over"));
    }

    private static int count(Entry entry, String name) {
        return entry.optionalCount(name, Integer.MAX_VALUE, "cases").orElse(0);
    }

    private Certificate.Case inCase(Value item) {
        Entry entry = root.entry(item, "failure", "period", "surge", "seed", "holdingTimes", "unlisted", "pairs");
        return new Certificate.Case(
                entry.text("failure"),
                entry.text("period"),
                (long) entry.optionalNumber("seed", Range.AMOUNT).orElse(0),
                entry.optionalNumber("holdingTimes", Range.AMOUNT).orElse(0),
                entry.items("pairs").stream()
                        .flatMap(each -> pair(each).stream())
                        .toList(),
                count(entry, "unlisted"),
                entry.optionalText("surge"));
    }

    private Optional<Certificate.Entry> pair(Value item) {
        Entry entry = root.entry(item, "a", "b", "class", "hit", "target", "blocking", "basis", "verdict");
        Entry blocking = entry.child("blocking", "mean", "halfWidth");
        return ends.pair(entry)
                .map(pair -> new Certificate.Entry(
                        pair,
                        entry.truth("hit", false),
                        entry.number("target", Range.SHARE),
                        new Estimate(blocking.number("mean", Range.AMOUNT), blocking.number("halfWidth", Range.AMOUNT)),
                        word(entry, "basis", Certificate.Basis.values()),
                        word(entry, "verdict", Verdict.values()),
                        entry.callClass()));
    }

    private static <T> T word(Entry entry, String name, T[] choices) {
        entry.required(name);
        return entry.word(name, List.of(choices), String::valueOf).orElse(choices[0]);
    }
}
