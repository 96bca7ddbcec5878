package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trunkline.api.format.Value;
import org.trunkline.model.GroupTerms;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit;
import org.trunkline.toolkit.reading.Unit.Dimension;
import org.trunkline.toolkit.reading.UnitText;

/** Sees to it that the prices in all tables are for one term, such as a month, since they are added up. */
final class PriceTerms {
    private final TableSet tables;
    private final Optional<Cell> setting;
    private final List<Quantities.Quantity> prices = new ArrayList<>();
    private final Set<Field> needed = EnumSet.noneOf(Field.class);
    private final Set<Field> given = EnumSet.noneOf(Field.class);
    private boolean groupsListed;

    PriceTerms(TableSet tables, Settings settings) {
        this.tables = tables;
        setting = settings.cell(Field.TERM);
    }

    /** Returns the price's number. */
    Value note(Quantities.Quantity price) {
        prices.add(price);
        return price.number();
    }

    /** The same for one of the three prices that have defaults. */
    Value note(Field field, Quantities.Quantity price) {
        given.add(field);
        return note(price);
    }

    void noteGroup(GroupTerms.Transport transport, boolean hasPrice) {
        groupsListed = true;
        if (transport != GroupTerms.Transport.LEASED) {
            needed.add(Field.CIRCUIT_PER_DISTANCE);
            needed.addAll(hasPrice ? Set.of() : Set.of(Field.PORT, Field.TRUNK_PER_DISTANCE));
        }
    }

    /** Judges the prices noted, and returns the scenario's term if it has one. */
    Optional<Value> settle(Optional<String> currency) {
        Optional<Value> stated = setting.map(cell -> new Value.Text(
                cell.text().replaceFirst("(?i)^(per|a) ", "").replaceFirst("(?i)^(month|year)(ly)?$", "$1"),
                cell.place()));
        if (prices.isEmpty()) {
            return stated;
        }
        Optional<Double> ofSetting = stated.flatMap(
                        term -> UnitText.ofUnit("per " + Texts.of(term)).per(Dimension.TIME))
                .map(Unit::size);
        Set<Optional<Double>> terms = prices.stream()
                .map(price -> term(price).map(Unit::size).or(() -> ofSetting))
                .collect(Collectors.toCollection(HashSet::new));
        boolean defaults = groupsListed ? !given.containsAll(needed) : given.size() < 3;
        if (defaults || stated.isPresent()) {
            terms.add(ofSetting);
        }
        if (terms.size() > 1) {
            tables.fault(
                    prices.get(0).place(),
                    "Some prices are for a term, such as a month, and others are for another, for none, or defaults.",
                    prices.size() == given.size() && stated.isEmpty()
                            ? "Give all three prices for the same term."
                            : "Give all prices for the same term. The setting \"term\" serves those that state none.");
        } else if (defaults && currency.filter(sign -> !sign.matches("\\$|USD")).isPresent()) {
            tables.warn(
                    prices.get(0).place(),
                    "The prices that are not given are the defaults, which are in dollars and were not converted.");
        }
        // The term of the three settings alone is not kept, since that would change the digests of stored workbooks.
        return stated.or(() -> term(prices.get(0))
                .filter(any -> prices.size() > given.size())
                .map(unit -> Value.of(unit.symbol().replaceFirst("^(\\p{L}{3,})s$", "$1"))));
    }

    private static Optional<Unit> term(Quantities.Quantity price) {
        return price.units().per(Dimension.TIME);
    }
}
