package org.trunkline.toolkit.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trunkline.model.Link;

/** The words for a link's status, those of the Open Fibre Data Standard among them. A mapping adds others. */
public final class StatusWords {
    private static final Pattern BUILT = Pattern.compile(
            "built|operational|operating|inoperation|inservice|active|live|lit|existing"
                    + "|inuse|up|online|asbuilt|installed|complete|completed|ok|inbetrieb|aktiv|enservice|enservicio|operativo");
    private static final Pattern CANDIDATE =
            Pattern.compile("candidate|planned|planning|proposed|future|projected|underconstruction"
                    + "|inconstruction|construction|indesign|not(yet)?(built|live|active|operational|installed|existing)"
                    + "|tobe(built|constructed|installed|laid)|unbuilt|inplanning|inactive|geplant(e[nrs]?)?|inplanung|imbau|geplande?"
                    + "|(planifie|prevu|projete)e?s?|enprojet|enconstruction|pianificat[aeio]|enconstruccion|emconstrucao"
                    + "|(planificad|planead|planejad|pro[jy]ectad|projetad|propuest)[oa]s?");
    private static final Pattern RETIRED = Pattern.compile(
            "retired|decommissioned|abandoned|removed|ceased|disused|dismantled|outofservice"
                    + "|notinservice|cancell?ed|disconnected|stillgelegt|au(ss|ß)erbetrieb|horsservice|fueradeservicio");

    /** As in "Planned2028". */
    private static final Pattern BEFORE_NUMBER = Pattern.compile("(?<=\\p{L})(?=\\d)");

    private StatusWords() {}

    /** The status that the whole text stands for. A medium before it, as in "Fibre Operational", is passed over. */
    public static Optional<Link.Status> of(String text) {
        String key = Texts.key(text).replaceFirst("^(fib(re|er)|microwave|radio|satellite|copper|cable|duct)", "");
        if (BUILT.matcher(key).matches()) {
            return Optional.of(Link.Status.BUILT);
        }
        if (CANDIDATE.matcher(key).matches()) {
            return Optional.of(Link.Status.CANDIDATE);
        }
        return RETIRED.matcher(key).matches() ? Optional.of(Link.Status.RETIRED) : Optional.empty();
    }

    /** A status other than built that some words of a longer text stand for, as in "Planned routes". */
    public static Optional<Link.Status> within(String text) {
        List<String> words = Texts.words(BEFORE_NUMBER.matcher(text).replaceAll(" "));
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + 3); to++) {
                Optional<Link.Status> status = of(String.join("", words.subList(from, to)));
                if (status.isPresent() && status.get() != Link.Status.BUILT) {
                    return status;
                }
            }
        }
        return Optional.empty();
    }
}
