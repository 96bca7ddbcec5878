package org.trunkline.toolkit.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trunkline.toolkit.reading.Unit.Dimension;

/**
 * The units, multiplier and direction that a heading or an attribute's name states, as in "Port cost (k€ per E1)".
 * Whoever reads numbers under it asks {@link #stray} for what it cannot convert, so that nothing stated is ignored.
 *
 * @param per the units that divide, as in "per km" or "daily"
 * @param unknown words in brackets that are not understood, and may well be units
 * @param rest the text without what was understood
 */
public record UnitText(
        double multiplier, List<Unit> units, List<Unit> per, Direction direction, List<String> unknown, String rest) {

    public static final UnitText NONE = new UnitText(1, List.of(), List.of(), Direction.UNSTATED, List.of(), "");

    /** Which way traffic goes between the two ends of a row. */
    public enum Direction {
        UNSTATED,
        FORWARD,
        BACKWARD,
        BOTH
    }

    public UnitText {
        units = List.copyOf(units);
        per = List.copyOf(per);
        unknown = List.copyOf(unknown);
    }

    public static UnitText of(String text) {
        return text.isEmpty() ? NONE : new UnitParser(text).parse();
    }

    /** Reads text that can only be meant as a unit, such as what follows a number. */
    public static UnitText ofUnit(String text) {
        return of("(" + text + ")");
    }

    /**
     * With a user's unit in place of the one stated, or of words that were not understood. The multiplier, each divisor and
     * the direction stay unless the text has its own; but erlangs and CCS take no divisor.
     */
    public UnitText withUnit(String text) {
        UnitText given = ofUnit(text);
        Stream<Unit> kept = per.stream()
                .filter(unit -> given.per(unit.dimension()).isEmpty()
                        && given.unit(Dimension.TRAFFIC).isEmpty());
        return new UnitText(
                given.multiplier == 1 ? understood().multiplier : given.multiplier,
                given.units.isEmpty() ? units : given.units,
                Stream.concat(kept, given.per.stream()).toList(),
                given.direction == Direction.UNSTATED ? direction : given.direction,
                given.isEmpty() && given.direction == Direction.UNSTATED ? List.of(text) : given.unknown,
                rest);
    }

    /** Without the words that are not understood, once a user has explained them. In "1000 Gespräche" the factor stays. */
    public UnitText understood() {
        boolean counted =
                units.isEmpty() && unknown.size() == 2 && unknown.get(0).matches("10{2,9}");
        return new UnitText(
                counted ? multiplier * Double.parseDouble(unknown.get(0)) : multiplier,
                units,
                per,
                direction,
                List.of(),
                "");
    }

    public Optional<Unit> unit(Dimension dimension) {
        return units.stream().filter(unit -> unit.dimension() == dimension).findFirst();
    }

    public Optional<Unit> per(Dimension dimension) {
        return per.stream().filter(unit -> unit.dimension() == dimension).findFirst();
    }

    /** Whether it states no unit and no multiplier. */
    public boolean isEmpty() {
        return multiplier == 1 && units.isEmpty() && per.isEmpty();
    }

    /** The first thing stated that is not one unit of these dimensions, divided by units of those. */
    public Optional<String> stray(Set<Dimension> wanted, Set<Dimension> wantedPer) {
        Stream<String> foreign = units.stream()
                .filter(unit -> !wanted.contains(unit.dimension())
                        || !unit(unit.dimension()).equals(Optional.of(unit)))
                .map(Unit::symbol);
        Stream<String> divisors = per.stream()
                .filter(unit -> !wantedPer.contains(unit.dimension())
                        || !per(unit.dimension()).equals(Optional.of(unit)))
                .map(unit -> "per " + unit.symbol());
        return Stream.of(foreign, divisors, unknown.stream())
                .flatMap(words -> words)
                .findFirst();
    }
}
