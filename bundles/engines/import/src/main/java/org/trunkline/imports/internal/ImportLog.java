package org.trunkline.imports.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.RunListener;
import org.trunkline.api.Usage;
import org.trunkline.toolkit.reading.Texts;

/** What an import did, what it had to assume, and what was wrong. */
final class ImportLog implements RunListener {
    private static final int MOST_FAULTS = 1000;

    private final List<String> account = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<Fault> faults = new LinkedHashSet<>();
    private final List<Usage> usage = new ArrayList<>();
    private final List<String> nearMisses = new ArrayList<>();

    @Override
    public void usage(Usage part) {
        usage.add(part);
    }

    /** Corrects what a reader said of a part, once the whole shows otherwise. */
    void restate(String meaning, String truth) {
        usage.replaceAll(part ->
                part.meaning().equals(meaning) ? new Usage(part.source(), part.part(), part.used(), truth) : part);
    }

    List<Usage> usage() {
        return List.copyOf(usage);
    }

    void nearMiss(String miss) {
        nearMisses.add(miss);
        tell("  Near miss: " + miss + ".");
    }

    /** A sentence on the near misses, for a refusal; empty if there are none. */
    String nearMisses() {
        return nearMisses.isEmpty()
                ? ""
                : " A wider --snap would join these near misses: " + Texts.some(nearMisses) + ".";
    }

    void tell(String line) {
        account.add(line);
    }

    @Override
    public void warning(String assumption) {
        assumptions.add(assumption);
    }

    void fault(String place, String problem, String remedy) {
        faults.add(new Fault(place, problem, remedy));
        if (faults.size() == MOST_FAULTS) {
            throwIfFaulty();
        }
    }

    void throwIfFaulty() {
        if (!faults.isEmpty()) {
            throw new BadInputException(List.copyOf(faults));
        }
    }

    List<String> account() {
        return List.copyOf(account);
    }

    List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    static String count(long number, String noun) {
        return String.format(
                Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
    }

    /** With two decimals, unless it is whole or small. */
    static String amount(double number) {
        return number > 0 && number < 1
                ? new BigDecimal(number, new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.format(Locale.ROOT, "%,.2f", number).replaceFirst("\\.00$", "");
    }

    /** Without the noise of binary fractions, which would clutter the scenario. */
    static double rounded(double number) {
        return Double.isFinite(number) ? new BigDecimal(number, new MathContext(12)).doubleValue() : number;
    }
}
