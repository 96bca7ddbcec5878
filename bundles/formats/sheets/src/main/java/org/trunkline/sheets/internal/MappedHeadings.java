package org.trunkline.sheets.internal;

import org.trunkline.api.format.Sheet;
import org.trunkline.toolkit.reading.Mapping;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.UnitText;

/** Applies a mapping's rules to headings and to the names of sheets. */
record MappedHeadings(TableSet tables) {

    /** A sheet's name as a heading. With a mapping's meaning it keeps its units, as a column does. */
    Heading of(Sheet sheet) {
        Heading name = tables.heading(sheet.name());
        return tables.mapping().table(sheet.name()).map(rule -> of(name, rule)).orElse(name);
    }

    /** A heading as a rule has it, with a warning if that drops what may be a multiplier, such as "thousands". */
    Heading of(Heading heading, Mapping.Rule rule) {
        Heading meant = heading.mapped(rule);
        UnitText units = heading.units();
        if (units.multiplier() != 1 && meant.units().multiplier() == 1) {
            tables.warn(
                    rule.place(),
                    "The meaning " + Texts.quote(rule.meaning()) + " has its own unit, so the factor "
                            + Texts.plain(units.multiplier()) + " in " + Texts.quote(heading.text())
                            + " is not applied. Add it to that unit if it holds.");
        } else if (mayHideFactor(units)
                && !rule.ignores()
                && meant.units().unknown().isEmpty()
                && meant.units().multiplier() == units.multiplier()) {
            tables.warn(
                    rule.place(),
                    Texts.quote(String.join(" ", units.unknown())) + " in " + Texts.quote(heading.text())
                            + " is not understood, and is not applied. If it is a factor, add it to the unit.");
        }
        return meant;
    }

    /** A lone word that is not understood is the unit or a remark; beside another, or with digits, it may be a factor. */
    private static boolean mayHideFactor(UnitText units) {
        return units.unknown().stream()
                .anyMatch(word -> units.unknown().size() + units.units().size() > 1 || word.matches(".*\\d.*"));
    }
}
