package org.trunkline.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trunkline.model.Scenario;
import org.trunkline.model.UnprotectedTraffic;
import org.trunkline.toolkit.job.UnprotectedPairs;

/**
 * What a report opens with. It is plain HTML, so that it shows even where scripts do not run.
 *
 * @param caveats what limits the headline, and is shown as part of it
 * @param notes what limits the answer, and must be read with it
 */
record Answer(
        Tone tone,
        String headline,
        List<String> caveats,
        String explanation,
        List<Figure> figures,
        List<String> notes) {

    Answer(Tone tone, String headline, String explanation, List<Figure> figures, List<String> notes) {
        this(tone, headline, List.of(), explanation, figures, notes);
    }

    /** News is not simply good while a failure cuts pairs off, though no target applies to them. */
    Answer with(Scenario scenario, UnprotectedPairs unprotected) {
        List<String> limits = new ArrayList<>(caveats);
        List<String> more = new ArrayList<>(notes);
        unprotected.caveat().ifPresent(caveat -> {
            limits.add(0, caveat);
        });
        if (unprotected.count() > 0) {
            more.add(
                    scenario.isFlat()
                            ? "Only new fibre can help pairs with no route. “trunkline audit --suggest” says which."
                            : "Only further "
                                    + (scenario.links().isEmpty() ? "groups or switches" : "groups, switches or fibre")
                                    + " can help demands with no route. “trunkline audit” names the single points.");
        }
        if (unprotected.atDeadNodes()) {
            more.add("The calls of a switch " + (scenario.isFlat() ? "at a failed node" : "that is down")
                    + " are lost whatever the design, and are not judged.");
        }
        Tone limited = tone == Tone.GOOD && unprotected.count() > 0 ? Tone.OPEN : tone;
        return new Answer(limited, headline, limits, explanation, figures, more);
    }

    /** Moves the headline's sentence about unprotected traffic to the head of its caveats. */
    Answer withCaveatApart(Optional<UnprotectedTraffic> traffic) {
        return traffic.map(UnprotectedTraffic::sentence)
                .map(sentence -> new Answer(
                        tone,
                        headline.replace(" " + sentence, ""),
                        Stream.concat(Stream.of(sentence), caveats.stream()).toList(),
                        explanation,
                        figures,
                        notes))
                .orElse(this);
    }

    /** Whether the news is good. */
    enum Tone {
        GOOD,
        OPEN,
        BAD
    }

    record Figure(String label, String value, String detail) {}
}
