package org.trunkline.sheets.internal;

import java.util.OptionalDouble;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Degrees;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.Unit.Dimension;
import org.trunkline.toolkit.reading.UnitText;

/** Reads longitudes and latitudes: degrees with a sign, a hemisphere, or minutes and seconds. */
final class DegreeCells {
    private final TableSet tables;
    private final Numbers numbers;

    DegreeCells(TableSet tables, Numbers numbers) {
        this.tables = tables;
        this.numbers = numbers;
    }

    /** The heading may name the hemisphere of plain numbers. */
    Value read(Measure measure, Degrees axis) {
        Cell cell = measure.cell();
        UnitText units = measure.heading().units();
        boolean negative = Texts.words(units.rest()).stream().anyMatch(axis::isNegative)
                && Texts.words(units.rest()).stream().noneMatch(word -> word.matches("e|east|n|north"));
        // The parser has taken the S of "Latitude (S)" for seconds.
        boolean south = axis == Degrees.LATITUDE
                && measure.heading().text().matches(".*[(\\[° ]S[)\\]]?")
                && !measure.heading().text().contains("N");
        if (!cell.isBlank()
                && (units.multiplier() != 1
                        || units.unit(Dimension.OTHER).isPresent()
                        || units.unit(Dimension.LENGTH)
                                .filter(unit -> units.units().size() == 1)
                                .isPresent())) {
            tables.fault(
                    measure.header().place(),
                    "These coordinates are not in degrees.",
                    "Convert them to degrees of WGS 84.");
        }
        OptionalDouble angle = cell.raw() instanceof Value.Numeral ? OptionalDouble.empty() : axis.parse(cell.text());
        Value read = angle.isPresent()
                ? new Value.Numeral(angle.getAsDouble(), cell.place())
                : numbers.withoutThousands(cell);
        if (!(read instanceof Value.Numeral degrees)) {
            return read;
        }
        double signed = (negative || south) && !cell.text().matches("(?i).*[NSEW].*")
                ? -Math.abs(degrees.number())
                : degrees.number();
        return new Value.Numeral(axis == Degrees.LONGITUDE ? Degrees.wrapped(signed) : signed, cell.place());
    }
}
