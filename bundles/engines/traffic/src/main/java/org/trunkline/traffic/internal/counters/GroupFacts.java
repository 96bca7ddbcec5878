package org.trunkline.traffic.internal.counters;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.trunkline.api.Limits;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Pair;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.traffic.internal.records.TextTable;

/**
 * What a row of counters or of an inventory says of a group, besides its counts. A text is empty where it says nothing.
 *
 * @param reporter the switch that knows the group by this id
 */
public record GroupFacts(
        String id,
        String reporter,
        String from,
        String to,
        OptionalInt trunks,
        OptionalInt module,
        String direction,
        String kind) {
    /** What a spreadsheet may make of a group's number. 1E1 is a name. */
    private static final Pattern NUMBER = Pattern.compile("\\d+[.,]0{1,2}|\\d[.,]\\d+e\\+0?\\d");

    /** Of a group that a scenario or a design has. */
    public static GroupFacts of(GroupTerms terms, OptionalInt trunks) {
        return new GroupFacts(terms.name(), "", terms.pair().a(), terms.pair().b(), trunks, terms.module(), "", "");
    }

    /** Of one that has only a name. */
    static GroupFacts named(String id) {
        return new GroupFacts(id, "", "", "", OptionalInt.empty(), OptionalInt.empty(), "", "");
    }

    /** With a design's module, where that is more than one trunk and the group has none of its own. */
    public GroupFacts orModule(int ofDesign) {
        return module.isPresent() || ofDesign == 1
                ? this
                : new GroupFacts(id, reporter, from, to, trunks, OptionalInt.of(ofDesign), direction, kind);
    }

    GroupFacts withId(String other) {
        return new GroupFacts(other, reporter, from, to, trunks, module, direction, kind);
    }

    /** Of the table's present row, whose group has this id if the table names none. */
    static GroupFacts of(TextTable table, Header header, Numbers numbers, String otherwise) {
        Function<CounterColumn, String> text =
                column -> Texts.tidy(table.cell(header.place(column)).toString());
        Function<CounterColumn, OptionalInt> count =
                column -> DoubleStream.of(numbers.of(table.cell(header.place(column))))
                        .filter(number -> number >= (column == CounterColumn.MODULE ? 1 : 0) && number <= Limits.MODULE)
                        .mapToInt(number -> (int) Math.round(number))
                        .findFirst();
        String from = text.apply(CounterColumn.FROM);
        String to = text.apply(CounterColumn.TO);
        String reporter = text.apply(CounterColumn.SWITCH);
        String id = header.has(CounterColumn.GROUP)
                ? plain(text.apply(CounterColumn.GROUP))
                : !header.namesGroups() ? otherwise : from.isEmpty() || to.isEmpty() ? "" : from + "-" + to;
        return new GroupFacts(
                id,
                reporter.isEmpty() ? from : reporter,
                from.isEmpty() && !to.isEmpty() ? reporter : from,
                to,
                count.apply(CounterColumn.TRUNKS),
                count.apply(CounterColumn.MODULE),
                Texts.key(text.apply(CounterColumn.DIRECTION)),
                Texts.key(text.apply(CounterColumn.KIND)));
    }

    /** With a number in plain digits, and empty for a cell without a value. */
    private static String plain(String id) {
        String folded = Texts.folded(id);
        if (NUMBER.matcher(folded).matches()) {
            return new BigDecimal(folded.replace(',', '.')).stripTrailingZeros().toPlainString();
        }
        return folded.matches("\\d+") ? folded : folded.matches("n/a|nan|#[a-z/0]+[!?]|#n/a") ? "" : id;
    }

    /** The same for ids that differ in letter case, or in the zeros that a spreadsheet drops. */
    public static String key(String id) {
        return Texts.folded(id).replaceFirst("^0+(?=\\d+$)", "");
    }

    boolean isTotal() {
        return Texts.isTotal(Texts.key(id)) || (to.isEmpty() && Texts.isTotal(Texts.key(from)));
    }

    public Optional<Pair> ends() {
        return from.isEmpty() || to.isEmpty() || from.equals(to) ? Optional.empty() : Optional.of(new Pair(from, to));
    }

    /** PH and IH are the Bell System's codes for primary and intermediate high usage. */
    public boolean isHighUsage() {
        return kind.matches("hu|h|ph|ih|high|.*highusage.*|primaryhigh.*");
    }

    /** Whether the switch that reports sends no call on it, and so sees no refusal. */
    boolean isIncoming() {
        return direction.matches("i|in|inc|incoming|inbound|onewayin(coming)?|1wayin");
    }

    boolean isOutgoing() {
        return direction.matches("o|out.*|(one|1)way(out.*)?");
    }

    /** With what these leave open taken from the inventory's. Its direction is as the A end sees it. */
    GroupFacts or(GroupFacts listed) {
        boolean hasEnds = ends().isPresent();
        boolean atFarEnd = !reporter.isEmpty() && key(reporter).equals(key(listed.to));
        String seen = !atFarEnd ? listed.direction : listed.isOutgoing() ? "in" : "";
        return new GroupFacts(
                id,
                reporter,
                hasEnds ? from : listed.from,
                hasEnds ? to : listed.to,
                listed.trunks.isPresent() ? listed.trunks : trunks,
                module.isPresent() ? module : listed.module,
                direction.isEmpty() ? seen : direction,
                listed.kind.isEmpty() ? kind : listed.kind);
    }
}
