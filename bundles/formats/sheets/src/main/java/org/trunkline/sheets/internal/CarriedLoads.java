package org.trunkline.sheets.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trunkline.toolkit.reading.Texts;

/**
 * Refuses measured usage among the demands. It lacks the calls that found no trunk, so the fullest groups would get the fewest of
 * the trunks that they need. Nor can it be converted here: a group's usage is that of all the demands that cross it.
 */
final class CarriedLoads {
    private static final Pattern USAGE =
            Pattern.compile("usages?|carried|served|handled|belegung|ecoule|cursado|smaltito");

    /** What only a report of counters has beside its loads. */
    private static final Pattern COUNTER = Pattern.compile(
            "pegs?|pegcounts?|overflow(s|ed)?|ovfl?|ofl|seize|seizures?|blocked|lost|rejected|congestion|atb"
                    + "|occupancy|utili[sz]ation");

    private static final Pattern OFFERED = Pattern.compile("offered|angebot|offert|offerto|ofrecido");

    /** These outweigh what the rest of the table suggests, but not a word for usage in the same heading. */
    private static final Pattern LIKELY_OFFERED = Pattern.compile("demands?|forecast|attempts|bids|bhca");

    private final TableSet tables;

    CarriedLoads(TableSet tables) {
        this.tables = tables;
    }

    static boolean saysUsage(Heading heading) {
        return has(heading, USAGE) && !has(heading, OFFERED);
    }

    static boolean isCounter(Heading heading) {
        return has(heading, COUNTER);
    }

    /** As it is written, or as a mapping has it. */
    private static boolean has(Heading heading, Pattern words) {
        return Texts.words(heading.text() + " " + heading.own()).stream().anyMatch(words.asMatchPredicate());
    }

    /**
     * Of a column or a matrix of loads.
     *
     * @param counters the headings of the table's other columns that show it to be a report of counters
     */
    void requireOffered(Heading heading, Cell header, List<Cell> titles, List<Heading> counters) {
        if (saysUsage(heading)) {
            refuse(header, Texts.quote(heading.text()) + " is carried load");
            return;
        }
        List<Heading> above = Stream.concat(
                        Stream.of(tables.mapped().of(header.sheet())),
                        titles.stream().map(title -> tables.heading(title.text())))
                .toList();
        if (has(heading, LIKELY_OFFERED)
                || Stream.concat(Stream.of(heading), above.stream()).anyMatch(each -> has(each, OFFERED))) {
            return;
        }
        Optional<Heading> sign = Stream.concat(above.stream().filter(CarriedLoads::saysUsage), counters.stream())
                .findFirst();
        sign.ifPresent(found -> refuse(header, "Going by " + Texts.quote(found.text()) + ", this is carried load"));
    }

    private void refuse(Cell header, String finding) {
        tables.stop(
                header.place(),
                finding + ", which lacks the calls that were refused. Demands are offered load.",
                "'trunkline usage' finds the offered load and the trunks required from a report of trunk groups. If no call"
                        + " was refused, or these are offered loads, add the word \"offered\" to the heading or to its meaning in a mapping.");
    }
}
