package org.trunkline.jobs.internal.erlang;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.api.rules.LossFormula;
import org.trunkline.toolkit.job.Words;

/** {@code trunkline erlang}. */
@Component
public final class ErlangJob implements Job<ErlangJob.Request, String> {
    private static final double MOST_BLOCKING = 0.999;
    private static final double USUAL_HOLDING_SECONDS = 180;
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private static final Option<String> LOAD = Option.text("load", "ERLANGS", "The offered load, of first attempts.");

    /** An option of its own, so that a message can name the flag that was typed. */
    private static final Option<String> ERLANGS = Option.text("erlangs", "ERLANGS", "The same as --load.");

    private static final Option<Integer> TRUNKS =
            Option.integer("trunks", "N", "The trunks in the group.", 0, 2 * Limits.ERLANGS);
    private static final Option<String> BLOCKING =
            Option.text("blocking", "FRACTION", "The share of attempts blocked, as 0.01 or 1%.");
    private static final Option<String> RETRY =
            Option.text("retry", "FRACTION", "The share of blocked attempts that are repeated: Extended Erlang B.");
    private static final Option<String> RETRY_SECONDS =
            Option.text("retry-seconds", "N", "The mean delay before a retry: the exact blocking of first attempts.");
    private static final Option<String> HOLDING_SECONDS =
            Option.text("holding-seconds", "N", "The mean holding time, for --retry-seconds; 180 by default.");
    private static final Option<Integer> SOURCES =
            Option.integer("sources", "N", "The number of callers, where they are few: Engset.", 1, 1_000_000_000);

    /** Two of the three figures are present. */
    public record Request(
            LossFormula formula, Optional<Double> load, Optional<Integer> trunks, Optional<Double> blocking) {}

    @Override
    public JobDescription describe() {
        return JobDescription.of(
                        "erlang",
                        "Gives any one of load, trunks and blocking from the other two, by Erlang B, Extended Erlang B or Engset.")
                .withExamples(
                        "trunkline erlang --load 150 --blocking 1%",
                        "trunkline erlang --load 100 --blocking 2.5% --retry 50%",
                        "trunkline erlang --load 2 --trunks 5 --sources 10")
                .withOptions(LOAD, ERLANGS, TRUNKS, BLOCKING, RETRY, RETRY_SECONDS, HOLDING_SECONDS, SOURCES)
                .withPluginKinds(List.of(LossFormula.class));
    }

    @Override
    public Request read(OptionValues values, Run run) {
        refuseBoth(values, LOAD, ERLANGS);
        refuseBoth(values, RETRY, SOURCES);
        requireWith(values, RETRY_SECONDS, RETRY);
        requireWith(values, HOLDING_SECONDS, RETRY_SECONDS);
        Option<String> loadFlag = isGiven(values, ERLANGS) ? ERLANGS : LOAD;
        if (Stream.of(loadFlag, TRUNKS, BLOCKING)
                        .filter(option -> isGiven(values, option))
                        .count()
                != 2) {
            throw new BadInputException(
                    "",
                    "Exactly two of " + loadFlag + ", --trunks and --blocking are needed.",
                    "For example: trunkline erlang " + loadFlag + " 150 --blocking 1%");
        }
        Optional<Double> load = number(
                values,
                loadFlag,
                erlangs -> erlangs >= 0 && erlangs <= Limits.ERLANGS,
                "Give from 0 to " + Words.count(Limits.ERLANGS, "erlang") + ".");
        if (load.isPresent()
                && values.find(SOURCES).filter(sources -> load.get() >= sources).isPresent()) {
            throw new BadInputException(
                    loadFlag.toString(), "A source offers less than one erlang.", "Give less load, or more --sources.");
        }
        Optional<Double> blocking = number(
                values,
                BLOCKING,
                share -> share > 0 && share <= MOST_BLOCKING,
                "Give a fraction above 0 and up to " + MOST_BLOCKING + ", such as 0.01, or a percentage such as 1%.");
        return new Request(formula(values, run), load, values.find(TRUNKS), blocking);
    }

    private static LossFormula formula(OptionValues values, Run run) {
        if (isGiven(values, SOURCES)) {
            return new Engset(values.get(SOURCES));
        }
        LossFormula erlangB = run.plugin(LossFormula.class, LossFormula.DEFAULT);
        Optional<Double> retry = number(
                values, RETRY, share -> share >= 0 && share <= 1, "Give a fraction from 0 to 1, such as 0.5 or 50%.");
        Optional<Double> delay = seconds(values, RETRY_SECONDS);
        if (retry.isEmpty() || delay.isEmpty()) {
            return retry.<LossFormula>map(share -> new ExtendedErlangB(erlangB, share))
                    .orElse(erlangB);
        }
        if (retry.get() == 1) {
            throw new BadInputException(
                    RETRY.toString(), "With " + RETRY_SECONDS + " some callers must give up.", "Give less than 100%.");
        }
        return new RetrialChain(
                erlangB,
                retry.get(),
                delay.get() / seconds(values, HOLDING_SECONDS).orElse(USUAL_HOLDING_SECONDS));
    }

    @Override
    public String run(Request given, Run run) {
        LossFormula formula = given.formula();
        if (given.blocking().isEmpty()) {
            return "blocking "
                    + Words.precise(formula.blocking(
                            given.trunks().orElseThrow(), given.load().orElseThrow()));
        }
        double blocking = given.blocking().get();
        return given.load()
                .map(load -> "trunks " + formula.trunks(load, blocking))
                .orElseGet(() -> "load "
                        + Words.precise(formula.offeredErlangs(given.trunks().orElseThrow(), blocking)));
    }

    @Override
    public JobOutput output(Request request, String answer, Run run) {
        return JobOutput.of(List.of(answer), List.of());
    }

    private static boolean isGiven(OptionValues values, Option<?> option) {
        return values.find(option).isPresent();
    }

    private static void refuseBoth(OptionValues values, Option<?> one, Option<?> other) {
        if (isGiven(values, one) && isGiven(values, other)) {
            throw new BadInputException(other.toString(), "This cannot go with " + one + ".", "Give one of the two.");
        }
    }

    private static void requireWith(OptionValues values, Option<?> option, Option<?> needed) {
        if (isGiven(values, option) && !isGiven(values, needed)) {
            throw new BadInputException(option.toString(), "This needs " + needed + ".", "Give that too.");
        }
    }

    private static Optional<Double> seconds(OptionValues values, Option<String> option) {
        return number(values, option, time -> time >= 0.001 && time <= 86_400, "Give seconds, from 0.001 to 86400.");
    }

    /** With a decimal point or comma. A fraction may be a percentage. */
    private static Optional<Double> number(
            OptionValues values, Option<String> option, DoublePredicate inRange, String remedy) {
        return values.find(option).map(String::strip).map(text -> {
            if (THOUSANDS_OR_DECIMALS.matcher(text).matches()) {
                throw new BadInputException(
                        option.toString(),
                        "The comma in " + text + " may mark thousands or decimals.",
                        "Write " + text.replace(",", "") + " or " + text.replace(',', '.') + ".");
            }
            boolean percent = text.endsWith("%") && option.label().equals(BLOCKING.label());
            double number;
            try {
                String digits = text.substring(0, text.length() - (percent ? 1 : 0));
                number = new BigDecimal(digits.strip().replace(',', '.'))
                        .scaleByPowerOfTen(percent ? -2 : 0)
                        .doubleValue();
            } catch (NumberFormatException | ArithmeticException e) {
                throw new BadInputException(option.toString(), "\"" + text + "\" is not a number.", remedy);
            }
            if (!inRange.test(number)) {
                throw new BadInputException(option.toString(), text + " is out of range.", remedy);
            }
            return number;
        });
    }
}
