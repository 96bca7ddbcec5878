package org.trunkline.sheets.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit;
import org.trunkline.toolkit.reading.Unit.Dimension;
import org.trunkline.toolkit.reading.UnitText;
import org.trunkline.toolkit.reading.UnitText.Direction;

/** Turns loads in any unit into erlangs. */
final class LoadConverter {
    private static final double HOUR = Unit.HOUR.size();

    /** A holding time without a unit is in seconds from here up; below, it could as well be in minutes. */
    private static final double SURELY_SECONDS = 30;

    private static final Set<String> DASHES = Set.of("-", "–", "—");
    private static final Set<Dimension> LOADS = Set.of(Dimension.TRAFFIC, Dimension.CALLS, Dimension.TIME);
    private static final String CONVERT =
            "Convert the loads to one of these, or give the heading's meaning in a mapping.";

    private final TableSet tables;
    private final Settings settings;
    private final Quantities quantities;

    LoadConverter(TableSet tables, Settings settings, Quantities quantities) {
        this.tables = tables;
        this.settings = settings;
        this.quantities = quantities;
    }

    /**
     * The unit of a column or a matrix of loads.
     *
     * @param statement the text that states it
     * @param period the heading, which may name a time of day
     */
    record Scale(UnitText units, String statement, String period) {

        String describe() {
            return (units.units().isEmpty()
                            ? Quantities.describe(units) + (units.isEmpty() ? ", in" : "") + " erlangs"
                            : Quantities.describe(units))
                    + (units.unit(Dimension.TIME).isPresent() && units.per().isEmpty()
                            ? PeriodNames.mentionsBusyHour(statement) ? " of the hour" : " a day"
                            : "")
                    + switch (units.direction()) {
                        case FORWARD -> ", from a to b";
                        case BACKWARD -> ", from b to a";
                        case BOTH -> ", both ways together";
                        case UNSTATED -> "";
                    };
        }
    }

    /** Hours and days are left out, since they name periods far more often than they measure calls. */
    static boolean hasLoadUnit(UnitText units) {
        return units.units().stream()
                .anyMatch(unit ->
                        LOADS.contains(unit.dimension()) && (unit.dimension() != Dimension.TIME || unit.size() <= 60));
    }

    /** The scale as it is stated, and then with any unit that a mapping gives the heading, or for want of one its sheet. */
    Scale scale(Heading heading, Cell header, List<Cell> titles) {
        Heading sheet = tables.mapped().of(header.sheet());
        Optional<String> given =
                heading.givenUnit().or(() -> sheet.givenUnit().filter(unit -> !hasLoadUnit(heading.units())));
        if (sheet.givenUnit().isPresent() && given.isEmpty()) {
            tables.warn(
                    header.place(), "This column states its own unit, which holds before the one given to the table.");
        }
        Scale stated = statedScale(heading.asStated(), sheet.asStated(), titles, given.isEmpty());
        return given.map(unit -> new Scale(stated.units().withUnit(unit), unit, stated.period()))
                .orElse(stated);
    }

    /** The unit that the heading names, or else the sheet's name, the options and settings, or the titles. */
    private Scale statedScale(Heading heading, Heading sheet, List<Cell> titles, boolean warn) {
        UnitText own = heading.units();
        Heading source = hasLoadUnit(own)
                ? heading
                : Optional.of(sheet)
                        .filter(name -> hasLoadUnit(name.units()))
                        .or(settings::loadUnit)
                        .or(() -> fromTitles(
                                titles,
                                warn,
                                units -> hasLoadUnit(units)
                                        || units.unit(Dimension.BIT_RATE).isPresent()))
                        .orElse(heading);
        UnitText stated = source.units();
        double multiplier = own.multiplier() != 1
                ? own.multiplier()
                : stated.multiplier() != 1
                        ? stated.multiplier()
                        : sheet.units().multiplier() != 1
                                ? sheet.units().multiplier()
                                : fromTitles(
                                                titles,
                                                warn,
                                                units -> units.multiplier() != 1
                                                        && (units.units().isEmpty()
                                                                || units.units().equals(stated.units())))
                                        .map(title -> title.units().multiplier())
                                        .orElse(1.0);
        boolean named = PeriodNames.isTime(String.join(" ", own.unknown()))
                && own.unknown().stream().noneMatch(word -> word.matches("10{2,}|\\p{L}|/.*|.*-"));
        // "T1" beside "T2" is a name, and a title may speak of anything.
        List<Unit> units = Stream.concat(
                        own.units().stream()
                                .filter(unit -> !(unit.dimension() == Dimension.CIRCUITS
                                        && heading.own().matches("T\\d\\b.*"))),
                        stated.units().stream()
                                .filter(unit ->
                                        LOADS.contains(unit.dimension()) || unit.dimension() == Dimension.BIT_RATE))
                .distinct()
                .toList();
        Direction direction = own.direction() != Direction.UNSTATED
                ? own.direction()
                : sheet.units().direction();
        return new Scale(
                new UnitText(
                        multiplier,
                        units,
                        own.per().isEmpty() ? stated.per() : own.per(),
                        direction,
                        named ? List.of() : own.unknown(),
                        ""),
                source.group() + " " + source.own(),
                heading.text());
    }

    private Optional<Heading> fromTitles(List<Cell> titles, boolean warn, Predicate<UnitText> states) {
        for (Cell title : titles) {
            Heading heading = tables.heading(title.text());
            if (states.test(heading.units())) {
                String units = Quantities.describe(heading.units());
                if (warn && !units.equals(", in erlangs")) {
                    tables.warn(
                            title.place(),
                            "Going by this title, the loads are"
                                    + units.substring(1).replaceFirst("×$", "× their unit")
                                    + ". If that is wrong, put the unit in their heading.");
                }
                return Optional.of(heading);
            }
        }
        return Optional.empty();
    }

    /** The load in a cell that is not empty. Accounting formats show a zero as a dash. */
    Value erlangs(Measure load, Scale scale, Function<Field, Optional<Measure>> own) {
        Cell cell = load.cell();
        if (cell.raw() instanceof Value.Text && DASHES.contains(cell.text())) {
            return new Value.Numeral(0, cell.place());
        }
        if (cell.raw() instanceof Value.Text && cell.text().endsWith("%")) {
            return cell.name();
        }
        Quantities.Quantity quantity = quantities.read(load, scale.units(), false);
        return quantity.units().isEmpty() && quantity.units().unknown().isEmpty()
                ? quantity.number()
                : Numbers.times(quantity.number(), factor(quantity, scale, own));
    }

    private double factor(Quantities.Quantity load, Scale scale, Function<Field, Optional<Measure>> own) {
        UnitText units = load.units();
        Optional<String> stray = units.stray(LOADS, Set.of(Dimension.TIME))
                .or(() -> units.units().stream().skip(1).map(Unit::symbol).findFirst());
        if (stray.isPresent()) {
            return refuse(
                    load.place(),
                    "The unit " + Texts.quote(stray.get())
                            + " is none of erlangs, CCS, calls and minutes, or is one too many.",
                    CONVERT);
        }
        Unit unit = units.units().stream().findFirst().orElse(new Unit(Dimension.TRAFFIC, 1, ""));
        boolean busyHour = PeriodNames.mentionsBusyHour(scale.statement());
        // The "daily busy hour" is an hour.
        OptionalDouble over = units.per(Dimension.TIME).stream()
                .mapToDouble(Unit::size)
                .filter(seconds -> seconds <= HOUR || !busyHour)
                .findFirst();
        if (unit.dimension() == Dimension.TIME
                && over.isEmpty()
                && !busyHour
                && (PeriodNames.mentionsBusyHour(scale.period())
                        || scale.period().matches(".*\\d[:h]\\d\\d.*"))) {
            return refuse(
                    load.place(),
                    "These may be the " + unit.symbol() + " of an hour or of a day.",
                    "Head them \"minutes per hour\" or \"minutes per day\".");
        }
        double seconds = over.orElse(unit.dimension() == Dimension.TIME && !busyHour ? Unit.DAY.size() : HOUR);
        if (unit.dimension() == Dimension.TIME && seconds == Unit.DAY.size()) {
            return unit.size() * busyHourFactor(own.apply(Field.BUSY_HOUR_FACTOR), load.place()) / HOUR;
        }
        if (unit.dimension() == Dimension.TRAFFIC
                && (seconds == HOUR || scale.statement().matches("(?i).*(peak|max).*"))) {
            return unit.size();
        }
        if (seconds > HOUR || unit.dimension() == Dimension.TRAFFIC) {
            return refuse(
                    load.place(),
                    Texts.quote(scale.statement().strip())
                            + " is neither calls in the busy hour nor minutes a day, nor a load in erlangs.",
                    CONVERT);
        }
        return (unit.dimension() == Dimension.CALLS
                        ? callSeconds(own.apply(Field.HOLDING_TIME), load.place())
                        : unit.size())
                / seconds;
    }

    private double callSeconds(Optional<Measure> own, String place) {
        OptionalDouble option = tables.options().callSeconds();
        if (own.isEmpty() && option.isPresent()) {
            return option.getAsDouble();
        }
        return own.or(() -> settings.measure(Field.HOLDING_TIME))
                .map(this::seconds)
                .orElseGet(() -> refuse(
                        place,
                        "These loads are calls in the busy hour, but some have no holding time.",
                        "Give --call-seconds, or a column or setting \"holding time (s)\"."));
    }

    private double seconds(Measure time) {
        Cell cell = time.cell();
        if (!(quantities.duration(time, 1) instanceof Value.Numeral seconds) || seconds.number() <= 0) {
            return refuse(
                    cell.place(),
                    Texts.quote(cell.text()) + " is no holding time.",
                    "Give one such as 180 s or 3 min.");
        }
        if (cell.isNumber() && time.unit().isEmpty() && time.heading().units().isEmpty()) {
            if (seconds.number() < SURELY_SECONDS) {
                return refuse(
                        cell.place(),
                        "The holding time " + cell.text() + " may be in seconds or in minutes.",
                        "Call it \"holding time (s)\" or \"holding time (min)\".");
            }
            tables.warn(cell.sheet().place(), "Holding times have no unit, and were read as seconds.");
        }
        return seconds.number();
    }

    private double busyHourFactor(Optional<Measure> own, String place) {
        OptionalDouble option = tables.options().busyHourFactor();
        if (own.isEmpty() && option.isPresent()) {
            return option.getAsDouble();
        }
        return own.or(() -> settings.measure(Field.BUSY_HOUR_FACTOR))
                .map(factor -> quantities.fraction(factor) instanceof Value.Numeral share
                                && share.number() > 0
                                && share.number() <= 1
                        ? share.number()
                        : refuse(
                                factor.cell().place(),
                                Texts.quote(factor.cell().text()) + " is no busy-hour factor.",
                                "Give the busy hour's share of the day, such as 0.1 or 10%."))
                .orElseGet(
                        () -> refuse(
                                place,
                                "These loads are minutes a day, but some have no busy-hour factor.",
                                "Give --busy-hour-factor, or a column or setting \"busy-hour factor\"; or head them \"busy-hour minutes\"."));
    }

    /** Notes a fault, and stands in with a factor that causes no further one. */
    private double refuse(String place, String problem, String remedy) {
        tables.fault(place, problem, remedy);
        return 0;
    }
}
