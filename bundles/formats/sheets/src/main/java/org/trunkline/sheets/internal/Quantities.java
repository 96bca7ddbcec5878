package org.trunkline.sheets.internal;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.format.Value;
import org.trunkline.model.DisplayUnits;
import org.trunkline.model.DistanceUnit;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit;
import org.trunkline.toolkit.reading.Unit.Dimension;
import org.trunkline.toolkit.reading.UnitText;
import org.trunkline.toolkit.reading.UnitText.Direction;

/** Reads numbers in whatever unit their cells and headings state. A unit that cannot be converted is a fault. */
final class Quantities {
    private static final Pattern WITH_UNIT = Pattern.compile(
            "(?:([A-Z]{3}|US\\$|\\p{Sc}) ?)?([-+]?[\\d.,'’ ]*\\d)? ?(?:[x×*] ?)?([\\p{L}\\p{Sc}].{0,40})?");

    /** Not a power of ten, as it would be among loads. */
    private static final Pattern CARRIERS = Pattern.compile("\\d+E[1-4]");

    private static final Pattern GRADE = Pattern.compile("[PB] ?[.,]?(\\d{1,6})");
    private static final Pattern ONE_IN = Pattern.compile("1 ?(?:in|:|/) ?([1-9]\\d{0,6})");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):(\\d\\d)(?::(\\d\\d))?");

    private final TableSet tables;
    private final Numbers numbers;
    private final Settings settings;
    private final Set<DisplayUnits.Carrier> carriers = new LinkedHashSet<>();

    /**
     * A number and its unit.
     *
     * @param number already times the multiplier; text where the cell holds no number, for validation to refuse
     * @param place where the unit is stated
     */
    record Quantity(Value number, UnitText units, String place) {

        double size(Dimension dimension, double otherwise) {
            return units.unit(dimension).map(Unit::size).orElse(otherwise);
        }

        /** A price or a rate is for each of a unit, whether or not its heading says "per". */
        double each(Dimension dimension, double otherwise) {
            return units.per(dimension).map(Unit::size).orElseGet(() -> size(dimension, otherwise));
        }
    }

    Quantities(TableSet tables, Settings settings) {
        this.tables = tables;
        this.settings = settings;
        numbers = new Numbers(tables, settings.decimal());
    }

    /** A cell may have a unit of its own, as in "465 km" or "4 x STM-1", which comes before its heading's. */
    Quantity read(Measure measure, UnitText heading, boolean carriersLikely) {
        Cell cell = measure.cell();
        Cell digits = cell;
        UnitText own = measure.unit().isEmpty()
                ? UnitText.NONE
                : tables.heading("(" + measure.unit() + ")").units();
        if (cell.raw() instanceof Value.Text) {
            String text = cell.text();
            Matcher parts = WITH_UNIT.matcher(text);
            boolean plain = cell.isNumber()
                    && Character.isDigit(text.charAt(0))
                    && Character.isDigit(text.charAt(text.length() - 1))
                    && !(carriersLikely && CARRIERS.matcher(text).matches());
            if (!plain && !text.isEmpty() && parts.matches()) {
                UnitText written = tables.heading("(" + Objects.toString(parts.group(3), "") + " "
                                + Objects.toString(parts.group(1), "") + ")")
                        .units();
                if (!written.isEmpty()
                        && written.unknown().isEmpty()
                        && (parts.group(2) != null
                                || (carriersLikely
                                        && written.unit(Dimension.CIRCUITS).isPresent()))) {
                    digits = cell.with(Objects.toString(parts.group(2), "1"));
                    own = written;
                }
            }
        }
        if (measure.heading().givenUnit().isPresent() && !own.isEmpty()) {
            tables.warn(
                    measure.header().place(),
                    "Where a cell or a column of units states a unit, that holds, and not the one given to this column.");
        }
        UnitText units = own.equals(UnitText.NONE) ? heading : override(heading, own);
        return new Quantity(
                Numbers.times(numbers.amount(digits), units.multiplier()),
                units,
                own.equals(UnitText.NONE) ? measure.header().place() : cell.place());
    }

    /** A currency sign that repeats the heading's leaves its "thousands" standing. */
    private static UnitText override(UnitText heading, UnitText own) {
        boolean sameUnit = own.units().isEmpty()
                || heading.units().isEmpty()
                || heading.units().containsAll(own.units());
        return new UnitText(
                own.multiplier() == 1 && sameUnit ? heading.multiplier() : own.multiplier(),
                Stream.concat(
                                own.units().stream(),
                                heading.units().stream()
                                        .filter(unit -> own.units().isEmpty()
                                                || (own.unit(Dimension.MONEY).isPresent()
                                                        && unit.dimension() != Dimension.MONEY)))
                        .toList(),
                own.per().isEmpty() ? heading.per() : own.per(),
                heading.direction(),
                Stream.concat(heading.unknown().stream(), own.unknown().stream())
                        .toList(),
                heading.rest());
    }

    /** With a fault, which offers the {@code choices}, if it has a unit of any other dimension. */
    Quantity read(Measure measure, Set<Dimension> wanted, Set<Dimension> per, String choices) {
        Quantity quantity = read(
                measure,
                measure.heading().units(),
                wanted.contains(Dimension.CIRCUITS) && !wanted.contains(Dimension.MONEY));
        if (!measure.cell().isBlank()) {
            requireOnly(quantity.units(), quantity.place(), wanted, per, choices);
        }
        return quantity;
    }

    private void requireOnly(UnitText units, String place, Set<Dimension> wanted, Set<Dimension> per, String choices) {
        units.stray(wanted, per)
                .ifPresent(stray -> tables.fault(
                        place,
                        Texts.quote(stray) + " cannot be converted here.",
                        "Give " + choices + ". If it is no unit, remove it, or give the meaning in a mapping."));
        if (units.direction() != Direction.UNSTATED) {
            tables.fault(
                    place,
                    "This is stated for a direction, but links and circuits serve both.",
                    "Give one number, and take the direction out of the heading.");
        }
    }

    static double kilometres(DistanceUnit unit) {
        return unit == DistanceUnit.MILES ? Unit.KILOMETRES_PER_MILE : 1;
    }

    Value length(Measure measure, DistanceUnit unit) {
        Quantity length = read(measure, Set.of(Dimension.LENGTH), Set.of(), "km, miles, metres or feet");
        return Numbers.times(length.number(), length.size(Dimension.LENGTH, kilometres(unit)) / kilometres(unit));
    }

    /** A count of circuits, of a carrier system's modules, or a bit rate. */
    Value circuits(Measure measure) {
        Quantity count = read(
                measure,
                Set.of(Dimension.CIRCUITS, Dimension.BIT_RATE),
                Set.of(),
                "circuits, modules such as E1 or STM-1, or a bit rate");
        noteCarrier(count.size(Dimension.CIRCUITS, 1));
        if (count.units().unit(Dimension.BIT_RATE).isEmpty()
                || count.units().unit(Dimension.CIRCUITS).isPresent()
                || !(count.number() instanceof Value.Numeral rate)) {
            return Numbers.times(count.number(), count.size(Dimension.CIRCUITS, 1));
        }
        OptionalDouble each = circuitKbps();
        if (each.isEmpty()) {
            tables.fault(
                    count.place(),
                    "This is a bit rate, and nothing says what rate a circuit takes.",
                    "Give --circuit-kbps, such as 64, or a setting \"circuit rate (kbit/s)\".");
        }
        return new Value.Numeral(
                each.isEmpty()
                        ? 0
                        : Math.floor(Numbers.rounded(
                                rate.number() * count.size(Dimension.BIT_RATE, 1) / each.getAsDouble())),
                rate.place());
    }

    private OptionalDouble circuitKbps() {
        Optional<Measure> setting = settings.measure(Field.CIRCUIT_RATE);
        if (tables.options().circuitKbps().isPresent() || setting.isEmpty()) {
            return tables.options().circuitKbps();
        }
        Quantity rate = read(setting.get(), Set.of(Dimension.BIT_RATE), Set.of(Dimension.CIRCUITS), "kbit/s");
        return rate.number() instanceof Value.Numeral number && number.number() > 0
                ? OptionalDouble.of(
                        number.number() * rate.size(Dimension.BIT_RATE, 1) / rate.each(Dimension.CIRCUITS, 1))
                : OptionalDouble.empty();
    }

    void noteCarrier(double circuits) {
        if (circuits > 1) {
            carriers.add(
                    circuits % DisplayUnits.Carrier.E1.circuits() == 0
                            ? DisplayUnits.Carrier.E1
                            : DisplayUnits.Carrier.DS1);
        }
    }

    /** A plain number, perhaps as in "2x". */
    Value factor(Measure measure) {
        Cell cell = measure.cell();
        requireOnly(
                measure.heading().units(),
                measure.header().place(),
                Set.of(),
                Set.of(),
                "a factor, such as 2 for twice the load");
        if (cell.text().contains("%")) {
            tables.fault(
                    cell.place(),
                    Texts.quote(cell.text()) + " may be the load in the surge, or what the surge adds.",
                    "Give a factor, such as 3 for three times the load.");
        }
        return numbers.withoutThousands(
                cell.raw() instanceof Value.Text ? cell.with(cell.text().replaceAll("^[xX×] ?| ?[xX×]$", "")) : cell);
    }

    /** The module that the tables count in, unless they mix hierarchies. */
    Optional<DisplayUnits.Carrier> carrier() {
        return carriers.size() == 1 ? carriers.stream().findFirst() : Optional.empty();
    }

    /** A time in the unit {@code wanted}, which is also that of a plain number. */
    Value duration(Measure measure, double wantedSeconds) {
        Matcher clock = CLOCK.matcher(measure.cell().text());
        if (clock.matches()) {
            double seconds = 60.0 * Integer.parseInt(clock.group(1)) + Integer.parseInt(clock.group(2));
            // Two parts are hours and minutes for a repair, and minutes and seconds for a call.
            seconds = clock.group(3) != null
                    ? 60 * seconds + Integer.parseInt(clock.group(3))
                    : seconds * (wantedSeconds > 1 ? 60 : 1);
            return new Value.Numeral(seconds / wantedSeconds, measure.cell().place());
        }
        Quantity time = read(measure, Set.of(Dimension.TIME), Set.of(), "seconds, minutes, hours or days");
        return Numbers.times(time.number(), time.size(Dimension.TIME, wantedSeconds) / wantedSeconds);
    }

    /** A rate for each year, and for each of these distances if there is one. */
    Value yearly(Measure measure, Optional<DistanceUnit> per) {
        Quantity rate = read(
                measure,
                Set.of(),
                per.isPresent() ? Set.of(Dimension.TIME, Dimension.LENGTH) : Set.of(Dimension.TIME),
                "cuts a year");
        double distance = per.map(Quantities::kilometres).orElse(1.0);
        return Numbers.times(
                rate.number(),
                Unit.YEAR.size()
                        / rate.each(Dimension.TIME, Unit.YEAR.size())
                        * distance
                        / rate.each(Dimension.LENGTH, distance));
    }

    /** A fraction, a percentage, or a grade of service such as P.01 or 1 in 100. */
    Value fraction(Measure measure) {
        Cell cell = measure.cell();
        Matcher grade = GRADE.matcher(cell.text());
        Matcher odds = ONE_IN.matcher(cell.text());
        if (grade.matches() && (grade.group(1).length() > 1 || cell.text().contains("."))) {
            return new Value.Numeral(Double.parseDouble("0." + grade.group(1)), cell.place());
        }
        if (odds.matches()) {
            return new Value.Numeral(1.0 / Integer.parseInt(odds.group(1)), cell.place());
        }
        UnitText units = measure.unit().isEmpty()
                ? measure.heading().units()
                : override(measure.heading().units(), UnitText.ofUnit(measure.unit()));
        requireOnly(units, measure.header().place(), Set.of(Dimension.SHARE), Set.of(), "a fraction or a percentage");
        if (units.multiplier() != 1) {
            tables.fault(measure.header().place(), "A share has no multiplier.", "Give a fraction or a percentage.");
        }
        return numbers.fraction(
                cell, units.unit(Dimension.SHARE).map(Unit::size).orElse(1.0));
    }

    Numbers numbers() {
        return numbers;
    }

    /** A number in which any mark is the decimal one; with a per cent sign, its hundredth. */
    Value small(Cell cell) {
        return numbers.withoutThousands(cell);
    }

    Value plain(Cell cell) {
        return numbers.amount(cell);
    }

    /** What a heading's units do to its numbers, for the account. */
    static String describe(UnitText units) {
        String stated = Stream.of(
                        Stream.of(units.multiplier())
                                .filter(factor -> factor != 1)
                                .map(factor -> Texts.plain(factor) + " ×"),
                        units.units().stream()
                                .map(unit -> unit.symbol()
                                        + (unit.dimension() == Dimension.CIRCUITS && unit.size() > 1
                                                ? " of " + Texts.plain(unit.size()) + " circuits"
                                                : "")),
                        units.per().stream().map(unit -> "per " + unit.symbol().replaceFirst("^(\\p{L}{3,})s$", "$1")))
                .flatMap(words -> words)
                .collect(Collectors.joining(" "));
        return stated.isEmpty() ? "" : (stated.startsWith("per ") ? ", " : ", in ") + stated;
    }
}
