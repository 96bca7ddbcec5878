package org.trunkline.sheets.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.model.DistanceUnit;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit.Dimension;
import org.trunkline.toolkit.reading.UnitText;
import org.trunkline.toolkit.reading.UnitText.Direction;

/** A column's heading, a title or a setting's name, with the units that it states: "Length (km)", "morning_ccs". */
final class Heading {
    static final String BUSY_HOUR = "busy-hour";

    private static final int LONGEST = 300;
    private static final Pattern BRACKETS = Pattern.compile(" ?[(\\[][^(\\[]*[)\\]]");
    private static final Pattern REMARKS = Pattern.compile("notes?|comments?|remarks?|description");

    /** Words that may stand beside a column's name without changing it, as in "A CLLI" and "Span length". */
    private static final Pattern FILLER =
            Pattern.compile("clli|id|code|name|site|node|office|switch|end|location|city|point"
                    + "|route|span|link|section|cable|fib(re|er)|total|installed");

    private final String text;
    private final String own;
    private final String group;
    private final UnitText stated;
    private final UnitText units;
    private final boolean mapped;
    private final Optional<String> givenUnit;
    private final List<String> keys;

    Heading(String text) {
        this("", text);
    }

    /** A heading of two rows, such as "morning" below "Traffic (CCS)". Its own units come before its group's. */
    Heading(String group, String own) {
        this(
                Texts.tidy(cut(group) + " " + cut(own)),
                cut(group),
                cut(own),
                inherit(UnitText.of(cut(own)), UnitText.of(cut(group))),
                false,
                Optional.empty());
    }

    private Heading(
            String text, String group, String own, UnitText stated, boolean mapped, Optional<String> givenUnit) {
        this.text = text;
        this.group = group;
        this.own = own;
        this.stated = stated;
        units = givenUnit.map(unit -> stated.withUnit(cut(unit))).orElse(stated);
        this.mapped = mapped;
        this.givenUnit = givenUnit;
        keys = Stream.concat(
                        keys(mapped ? own : text, units),
                        group.isEmpty() ? Stream.empty() : keys(own, UnitText.of(own)))
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
    }

    /** East Asian keyboards type wide brackets. */
    private static String cut(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST))
                .replace('（', '(')
                .replace('）', ')');
    }

    private static UnitText inherit(UnitText own, UnitText group) {
        return new UnitText(
                own.multiplier() == 1 ? group.multiplier() : own.multiplier(),
                own.units().isEmpty() ? group.units() : own.units(),
                own.per().isEmpty() ? group.per() : own.per(),
                own.direction() == Direction.UNSTATED ? group.direction() : own.direction(),
                Stream.concat(group.unknown().stream(), own.unknown().stream()).toList(),
                Texts.tidy(group.rest() + " " + own.rest()));
    }

    private static Stream<String> keys(String text, UnitText units) {
        List<String> bare = Texts.words(outside(units.rest()));
        return Stream.of(
                Texts.key(text),
                Texts.key(outside(text)),
                String.join("", bare),
                bare.stream().filter(word -> !FILLER.matcher(word).matches()).collect(Collectors.joining()));
    }

    /** The text without what is in brackets. */
    static String outside(String text) {
        return BRACKETS.matcher(text).replaceAll("");
    }

    /** The heading as a mapping's rule has it. */
    Heading mapped(Mapping.Rule rule) {
        return (rule.name().isEmpty() ? this : meaning(rule.name())).withUnit(rule.unit());
    }

    /** The heading with the unit that a mapping gives it, or without one. Its name stays. */
    Heading withUnit(Optional<String> unit) {
        return unit.equals(givenUnit) ? this : new Heading(text, group, own, stated, mapped, unit);
    }

    /** Without the unit that a mapping gives it. */
    Heading asStated() {
        return withUnit(Optional.empty());
    }

    /** The heading with another meaning. It keeps its units unless the meaning has others. */
    Heading meaning(String meaning) {
        UnitText meant = UnitText.of(cut(meaning));
        return new Heading(
                text,
                "",
                cut(meaning),
                meant.units().isEmpty() ? inherit(meant, units.understood()) : meant,
                true,
                Optional.empty());
    }

    /** As the table has it. */
    String text() {
        return text;
    }

    /** Its lower row, or the mapping's meaning. */
    String own() {
        return own;
    }

    String group() {
        return group;
    }

    UnitText units() {
        return units;
    }

    Optional<String> givenUnit() {
        return givenUnit;
    }

    boolean isMapped() {
        return mapped;
    }

    boolean isIgnored() {
        return mapped && own.equalsIgnoreCase(Mapping.IGNORE);
    }

    /** The heading as a whole, then without its brackets, its units and filler words in turn. */
    List<String> keys() {
        return keys;
    }

    /** Whether it has no word that matters beside its unit, as "Span km" has not. */
    boolean isOnlyFiller() {
        return Texts.words(units.rest()).stream()
                .allMatch(word -> FILLER.matcher(word).matches());
    }

    boolean isRemark() {
        return REMARKS.matcher(Texts.key(outside(own))).matches();
    }

    /** Whether it heads the units of the column before it. */
    boolean isUnitColumn() {
        return Texts.key(own).matches("(length|distance|capacity|load|traffic|cost)?units?|uom|unitofmeasure|currency");
    }

    /** Whether the text is nothing but a unit, as in a row of units below the header. "Day" names a period. */
    static boolean isOnlyUnit(String text) {
        UnitText units = UnitText.ofUnit(cut(text));
        return text.matches("-|[(\\[].*[)\\]]")
                || (!units.isEmpty()
                        && units.unknown().isEmpty()
                        && !text.matches("(?i)(day|week|month|year|trunk|circuit|session|port|line)s?"));
    }

    Optional<DistanceUnit> distanceUnit() {
        return units.unit(Dimension.LENGTH)
                .or(() -> units.per(Dimension.LENGTH))
                .map(unit ->
                        unit.symbol().matches("(.* )?(mi|k?ft|yd)") ? DistanceUnit.MILES : DistanceUnit.KILOMETRES);
    }

    boolean isPercent() {
        return units.unit(Dimension.SHARE).isPresent();
    }
}
