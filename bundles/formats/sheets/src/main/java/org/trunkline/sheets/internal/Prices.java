package org.trunkline.sheets.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trunkline.api.format.Value;
import org.trunkline.model.DistanceUnit;
import org.trunkline.sheets.internal.Quantities.Quantity;
import org.trunkline.toolkit.reading.Unit;
import org.trunkline.toolkit.reading.Unit.Dimension;

/** Reads prices and costs, and sees to it that those of all tables are in one currency. */
final class Prices {
    private final TableSet tables;
    private final Quantities quantities;
    private final PriceTerms terms;
    private final Map<String, String> currencies = new LinkedHashMap<>();

    Prices(TableSet tables, Settings settings, Quantities quantities) {
        this.tables = tables;
        this.quantities = quantities;
        terms = new PriceTerms(tables, settings);
    }

    PriceTerms terms() {
        return terms;
    }

    /** The price of one trunk or session. */
    Value each(Measure measure) {
        return terms.note(price(measure, Optional.empty()));
    }

    /** One of the three prices that have defaults. */
    Value setting(Field field, Measure measure, Optional<DistanceUnit> per) {
        return terms.note(field, price(measure, per));
    }

    /** The price of one circuit's part, for each of these distances if there is one. Its term, if any, is in the units. */
    private Quantity price(Measure measure, Optional<DistanceUnit> per) {
        Set<Dimension> each = per.isPresent()
                ? Set.of(Dimension.CIRCUITS, Dimension.LENGTH, Dimension.TIME)
                : Set.of(Dimension.CIRCUITS, Dimension.TIME);
        Quantity price = quantities.read(
                measure,
                per.isPresent()
                        ? Set.of(Dimension.MONEY, Dimension.CIRCUITS, Dimension.LENGTH)
                        : Set.of(Dimension.MONEY, Dimension.CIRCUITS),
                each,
                "a currency, perhaps for each module such as E1");
        quantities.noteCarrier(price.each(Dimension.CIRCUITS, 1));
        double distance = per.map(Quantities::kilometres).orElse(1.0);
        return new Quantity(
                Numbers.times(
                        money(price),
                        distance / price.each(Dimension.LENGTH, distance) / price.each(Dimension.CIRCUITS, 1)),
                price.units(),
                price.place());
    }

    Value pricePerMinute(Measure measure) {
        Quantity price = quantities.read(
                measure, Set.of(Dimension.MONEY, Dimension.TIME), Set.of(Dimension.TIME), "a currency for each minute");
        if (price.each(Dimension.TIME, 60) > Unit.HOUR.size()) {
            tables.fault(
                    price.place(), "This is a rent, and no price by the minute.", "Give it in the column \"price\".");
        }
        return Numbers.times(money(price), 60 / price.each(Dimension.TIME, 60));
    }

    Value money(Measure measure) {
        return money(quantities.read(measure, Set.of(Dimension.MONEY), Set.of(), "the whole cost, in a currency"));
    }

    private Value money(Quantity amount) {
        double size = amount.units().units().stream()
                .filter(unit -> unit.dimension() == Dimension.MONEY)
                .mapToDouble(Unit::size)
                .min()
                .orElse(1);
        if (amount.number() instanceof Value.Numeral) {
            amount.units().unit(Dimension.MONEY).ifPresent(unit -> noteCurrency(unit.symbol(), amount.place()));
        }
        return Numbers.times(amount.number(), size);
    }

    /** The sign $ serves many currencies, and so agrees with any code that ends in D. */
    void noteCurrency(String symbol, String place) {
        if (!symbol.isEmpty()) {
            currencies.putIfAbsent(symbol, place);
            String first = currencies.keySet().iterator().next();
            if (!first.equals(symbol) && !(first + symbol).matches("\\$..D|..D\\$")) {
                tables.fault(
                        place,
                        "This is in " + symbol + ", but " + currencies.get(first) + " is in " + first + ".",
                        "Give all prices in one currency.");
            }
        }
    }

    Optional<String> currency() {
        return currencies.keySet().stream().findFirst();
    }
}
