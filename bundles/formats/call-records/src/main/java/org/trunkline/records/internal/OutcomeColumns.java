package org.trunkline.records.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.RecordFile;

/**
 * Where a table says how its calls ended. A column that it lacks is -1.
 *
 * @param outcome the column that every row is judged by
 * @param cause a second one, of causes or responses, which may show that a call that was only "not answered" was refused
 */
record OutcomeColumns(int outcome, int cause) {
    private static final Pattern CODE_HEADING = Pattern.compile(
            "cause|sip|q850|response|(release|disconnect|hangup|term|termination|status|result|error)code");
    private static final Pattern OUTCOME_HEADING =
            Pattern.compile(CODE_HEADING + "|disposition|outcome|result|status|reason|success");

    /** Q.850's "normal, unspecified", with which some networks end every call. */
    private static final String NORMAL_UNSPECIFIED = "31";

    static OutcomeColumns find(RecordFile file, Header header) {
        int usual = Role.OUTCOME.column(file, header);
        if (Role.OUTCOME.named(file).isPresent()) {
            doubtNumbers(file, header, usual);
            return new OutcomeColumns(usual, -1);
        }
        boolean isUnderstood = usual >= 0 && (!file.namedOutcomes().isEmpty() || score(file, header, usual) > 0);
        int byContent = isUnderstood ? -1 : best(file, header, column -> true);
        int outcome = byContent >= 0 ? byContent : usual;
        outcome = outcome >= 0 ? outcome : ofWords(file, header);
        if (outcome < 0) {
            file.note("No column is known to give the outcome of a call, so no row counts as refused. "
                    + "If one does, name it, as in --columns outcome=Result.");
        }
        doubtNumbers(file, header, outcome);
        return new OutcomeColumns(outcome, causeBeside(file, header, outcome));
    }

    /** Under any heading, a column of words for outcomes, among them a refusal. Numbers could be anything. */
    private static int ofWords(RecordFile file, Header header) {
        for (int column = 0; column < header.headings().size(); column++) {
            List<String> values = header.firstValues(file, column);
            List<String> words = values.stream().filter(OutcomeWords::isWord).toList();
            if (2 * words.size() > values.size()
                    && words.stream()
                            .flatMap(word -> OutcomeWords.read(word).stream())
                            .anyMatch(CallOutcome::isRefused)) {
                return column;
            }
        }
        return -1;
    }

    static int causeBeside(RecordFile file, Header header, int outcome) {
        return best(file, header, column -> column != outcome && isOfCodes(header, column));
    }

    private static boolean isOfCodes(Header header, int column) {
        return CODE_HEADING.matcher(Header.key(header.headings().get(column))).find();
    }

    /** The column that sounds like an outcome and holds the most telling ones. */
    private static int best(RecordFile file, Header header, IntPredicate candidates) {
        int best = -1;
        long most = 0;
        for (int column = 0; column < header.headings().size(); column++) {
            long score = candidates.test(column) ? score(file, header, column) : 0;
            best = score > most ? column : best;
            most = Math.max(most, score);
        }
        return best;
    }

    /** A column that shows a refusal is the best, and then one of codes, which says more than a flag of success. */
    private static long score(RecordFile file, Header header, int column) {
        if (!OUTCOME_HEADING.matcher(Header.key(header.headings().get(column))).find()) {
            return 0;
        }
        List<String> values = header.firstValues(file, column);
        List<CallOutcome> known = values.stream()
                .flatMap(value -> OutcomeWords.read(value).stream())
                .toList();
        if (2 * known.size() <= values.size() || known.stream().allMatch(each -> each == CallOutcome.OTHER)) {
            return 0;
        }
        return (known.stream().anyMatch(CallOutcome::isRefused) ? 100 : 0)
                + (isOfCodes(header, column) ? 10 : 0)
                + known.stream().distinct().count();
    }

    /** Any small number reads as a Q.850 cause, also a flag, a system's own code, or a cause in hexadecimal. */
    private static void doubtNumbers(RecordFile file, Header header, int column) {
        if (column < 0 || !file.namedOutcomes().isEmpty()) {
            return;
        }
        List<String> values = header.firstValues(file, column);
        Map<String, Long> counts =
                values.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        counts.forEach((value, count) -> {
            if (2 * count > values.size()
                    && value.matches("\\d{1,2}")
                    && !value.equals(NORMAL_UNSPECIFIED)
                    && OutcomeWords.read(value).orElseThrow() == CallOutcome.OTHER) {
                file.note("Most of the first outcomes are " + value
                        + ", which as a Q.850 cause is no normal end of a call. "
                        + "If they are other codes, or hexadecimal, refusals are missed and the offered load is too low. "
                        + "Say what each means, as in --outcomes " + value + "=answered,22=congestion.");
            }
        });
    }
}
