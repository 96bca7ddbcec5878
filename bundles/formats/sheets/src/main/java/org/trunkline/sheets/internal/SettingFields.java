package org.trunkline.sheets.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.Value;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.GradeOfService;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit;
import org.trunkline.toolkit.reading.Unit.Dimension;
import org.trunkline.toolkit.reading.UnitText;

/** The fields of a scenario document that come from the table of settings. */
final class SettingFields {
    static final List<Field> PER_DISTANCE =
            List.of(Field.TRUNK_PER_DISTANCE, Field.CIRCUIT_PER_DISTANCE, Field.CUTS_PER_DISTANCE);

    private static final Value ABSENT = new Value.Nothing("");

    private final TableSet tables;
    private final Settings settings;
    private final Quantities quantities;
    private final Prices prices;

    SettingFields(TableSet tables, Settings settings, Quantities quantities, Prices prices) {
        this.prices = prices;
        this.tables = tables;
        this.settings = settings;
        this.quantities = quantities;
    }

    /** Call it last, since the currency and the module may be those of any table. */
    void addTo(Value.Builder document, DistanceUnit unit, NameIndex periods) {
        settings.cell(Field.CURRENCY)
                .ifPresent(cell -> prices.noteCurrency(
                        UnitText.ofUnit(cell.text())
                                .unit(Dimension.MONEY)
                                .filter(known -> cell.text().length() != 3)
                                .map(Unit::symbol)
                                .orElse(cell.text()),
                        cell.place()));
        document.put("costs", costs(unit, periods))
                .put(
                        "mostTransits",
                        settings.cell(Field.MOST_TRANSITS)
                                .map(quantities::plain)
                                .orElse(ABSENT))
                .put(
                        "gos",
                        Value.object()
                                .put("normal", target(Field.GOS_NORMAL))
                                .put("failure", target(Field.GOS_FAILURE))
                                .put(
                                        "failureFor",
                                        settings.cell(Field.FAILURE_FOR)
                                                .map(Cells::failureFor)
                                                .orElse(ABSENT))
                                .build())
                .put(
                        "virtualTrunk",
                        Value.object()
                                .put("directBlocking", fraction(Field.DIRECT_BLOCKING))
                                .put("occupancy", fraction(Field.OCCUPANCY))
                                .build())
                .put(
                        "traffic",
                        Value.object()
                                .put(
                                        "variation",
                                        unlessEmpty(
                                                "common",
                                                fraction(Field.COMMON_VARIATION),
                                                "pair",
                                                fraction(Field.PAIR_VARIATION)))
                                .put(
                                        "retry",
                                        unlessEmpty(
                                                "probability",
                                                fraction(Field.RETRY_PROBABILITY),
                                                "seconds",
                                                duration(Field.RETRY_DELAY, 1)))
                                .put("holdingSeconds", duration(Field.MODEL_HOLDING_TIME, 1))
                                .build())
                .put(
                        "linkDefaults",
                        Value.object()
                                .put(
                                        "cutsPerYearPerDistance",
                                        settings.measure(Field.CUTS_PER_DISTANCE)
                                                .map(rate ->
                                                        quantities.yearly(requirePerDistance(rate), Optional.of(unit)))
                                                .orElse(ABSENT))
                                .put("repairHours", duration(Field.REPAIR, Unit.HOUR.size()))
                                .build())
                .put("currency", prices.currency().map(Value::of).orElse(ABSENT))
                .put(
                        "module",
                        settings.cell(Field.MODULE)
                                .map(SettingFields::module)
                                .or(() -> quantities.carrier().map(carrier -> Value.of(carrier.name())))
                                .orElse(ABSENT));
    }

    private static Value module(Cell cell) {
        return new Value.Text(
                UnitText.ofUnit(cell.text())
                        .unit(Dimension.CIRCUITS)
                        .map(Unit::symbol)
                        .orElse(cell.text()),
                cell.place());
    }

    private static Value unlessEmpty(String first, Value one, String second, Value other) {
        return one.equals(ABSENT) && other.equals(ABSENT)
                ? ABSENT
                : new Value.Fields(Map.of(first, one, second, other), one.equals(ABSENT) ? other.place() : one.place());
    }

    private Value costs(DistanceUnit unit, NameIndex periods) {
        Value.Builder costs = Value.object();
        settings.measure(Field.PORT)
                .ifPresent(price -> costs.put("port", prices.setting(Field.PORT, price, Optional.empty())));
        BiConsumer<String, Field> byDistance = (name, field) -> settings.measure(field)
                .ifPresent(
                        price -> costs.put(name, prices.setting(field, requirePerDistance(price), Optional.of(unit))));
        byDistance.accept("trunkPerDistance", Field.TRUNK_PER_DISTANCE);
        byDistance.accept("circuitPerDistance", Field.CIRCUIT_PER_DISTANCE);
        prices.terms().settle(prices.currency()).ifPresent(term -> costs.put("per", term));
        minutesPerErlang(periods).ifPresent(minutes -> costs.put("minutesPerErlang", minutes));
        return costs.build();
    }

    /** One figure for several periods would be billed once for each, so each must have its own. */
    private Optional<Value> minutesPerErlang(NameIndex periods) {
        Optional<Cell> single = settings.cell(Field.MINUTES_PER_ERLANG);
        Map<String, Cell> byPeriod = new LinkedHashMap<>();
        settings.minutesByPeriod()
                .forEach((name, cell) -> periods.find(name)
                        .ifPresentOrElse(
                                period -> byPeriod.put(period, cell),
                                () -> tables.stop(
                                        cell.place(),
                                        "The demands have no period " + Texts.quote(name) + ".",
                                        Spelling.remedy(name, periods.all(), "Correct the name."))));
        if (byPeriod.size() < settings.minutesByPeriod().size() || (single.isEmpty() && byPeriod.isEmpty())) {
            return Optional.empty();
        }
        String place =
                single.orElseGet(() -> byPeriod.values().iterator().next()).place();
        boolean eachHasItsOwn =
                single.isEmpty() && byPeriod.size() == periods.all().size();
        if (!eachHasItsOwn && (periods.all().size() > 1 || !byPeriod.isEmpty())) {
            tables.stop(
                    place,
                    "The minutes per erlang are needed once for each period: " + Texts.some(periods.all()) + ".",
                    "Give each a row such as \"minutes per erlang: "
                            + periods.all().iterator().next() + "\", with 0 for one that stands for no minutes.");
        }
        return Optional.of(new Value.Items(
                periods.all().stream()
                        .flatMap(period -> Optional.ofNullable(byPeriod.get(period)).or(() -> single).stream())
                        .map(quantities::plain)
                        .toList(),
                place));
    }

    private Measure requirePerDistance(Measure rate) {
        String stated =
                rate.heading().own() + " (" + rate.unit() + ") " + rate.cell().text();
        if (!Texts.key(stated).contains("distance")
                && new Heading(stated).distanceUnit().isEmpty()) {
            tables.fault(
                    rate.header().place(),
                    Texts.quote(rate.heading().text()) + " does not say for what distance it is.",
                    "Add \"per km\" or \"per mile\".");
        }
        return rate;
    }

    private Value duration(Field field, double seconds) {
        return settings.measure(field)
                .map(time -> quantities.duration(time, seconds))
                .orElse(ABSENT);
    }

    private Value fraction(Field field) {
        return settings.measure(field).map(quantities::fraction).orElse(ABSENT);
    }

    Value target(Field which) {
        return settings.measure(which)
                .map(quantities::fraction)
                .orElse(Value.of(GradeOfService.DEFAULT.target(which == Field.GOS_FAILURE)));
    }
}
