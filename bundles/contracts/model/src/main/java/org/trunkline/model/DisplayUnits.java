package org.trunkline.model;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * The units in which a planner thinks, and in which results are also shown. They change no design.
 *
 * @param currency a sign or a code; empty where unknown
 */
public record DisplayUnits(String currency, Optional<Carrier> module) {
    public static final DisplayUnits NONE = new DisplayUnits("", Optional.empty());

    /** The first order of a digital hierarchy, in which trunks are bought. */
    public enum Carrier {
        E1(30),
        DS1(24);

        private final int circuits;

        Carrier(int circuits) {
            this.circuits = circuits;
        }

        public int circuits() {
            return circuits;
        }

        /** How many hold this many circuits. */
        public long holding(long count) {
            return (count + circuits - 1) / circuits;
        }
    }

    /** An amount as it was formatted, with the currency if that is known. */
    public String money(String amount) {
        return currency.isEmpty() ? amount : currency.length() == 1 ? currency + amount : amount + " " + currency;
    }

    /** How many modules a design's paths take, as in "41 E1s"; each path has its own, as has each lease. */
    public Optional<String> modules(Design design) {
        return module.map(carrier -> {
            long count = design.groups().stream()
                    .flatMapToLong(group -> group.circuits().isEmpty()
                            ? LongStream.of(group.trunks())
                            : group.circuits().stream().mapToLong(Circuits::count))
                    .map(carrier::holding)
                    .sum();
            return String.format(Locale.ROOT, "%,d %s%s", count, carrier, count == 1 ? "" : "s");
        });
    }
}
