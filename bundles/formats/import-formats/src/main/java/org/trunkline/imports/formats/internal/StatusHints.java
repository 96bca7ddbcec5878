package org.trunkline.imports.formats.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trunkline.model.Link.Status;
import org.trunkline.toolkit.reading.StatusWords;
import org.trunkline.toolkit.reading.Texts;

/** Finds a status other than built where no attribute is called so: in a name, a folder, a style, a flag or a few words of prose. */
final class StatusHints {
    /** Attributes of free text, in which a status is a few words among others. */
    private static final Pattern LABEL = Pattern.compile("name|label|folder|layer|styleurl");

    private static final Pattern PROSE = Pattern.compile("description|snippet|notes?|comments?|remarks?");

    /** These sort features, as in "Proposed backbone". Others may name an owner or a street, such as Future Networks. */
    private static final Pattern CLASS = Pattern.compile(".*(type|class|category|kind|phase|stage)");

    /** A place may be called Future Park, so a node's name counts only in brackets or after a dash or a comma. */
    private static final Pattern BEFORE_QUALIFIER = Pattern.compile("(?s)^.*?(?=[(\\[,–]| - |$)");

    private static final Pattern YES = Pattern.compile("(?i)y|yes|t|true|1|x");
    private static final Pattern NO = Pattern.compile("(?i)n|no|f|false|0");

    /** Fibre is there to be used even where these say no. */
    private static final Pattern OTHER_FLAGS = Pattern.compile("lit|up|ok|online|inuse");

    /** Longer prose may speak of planned maintenance, or of when construction ended. */
    private static final int MOST_WORDS_OF_PROSE = 4;

    private StatusHints() {}

    /** @param key an attribute's name, as {@link Texts#key} gives it */
    static boolean isFreeText(String key) {
        return LABEL.matcher(key).matches() || PROSE.matcher(key).matches();
    }

    static Optional<Status> in(String name, String key, String value, boolean ofNode) {
        if (PROSE.matcher(key).matches()) {
            return inProse(Descriptions.plain(value));
        }
        if (ofNode && key.matches("name|label")) {
            return StatusWords.within(BEFORE_QUALIFIER.matcher(value).replaceFirst(""));
        }
        if (LABEL.matcher(key).matches() || CLASS.matcher(key).matches()) {
            return StatusWords.within(value);
        }
        return inFlag(name, value).or(() -> StatusWords.of(value).filter(status -> status != Status.BUILT));
    }

    /** The titles of a folder and of one within it. The folders in "Existing and planned" say for themselves which they are. */
    static String nested(String outer, String inner) {
        boolean isMixed = saysBuilt(outer) && StatusWords.within(outer).isPresent();
        return isMixed && (saysBuilt(inner) || StatusWords.within(inner).isPresent())
                ? inner
                : (outer + " " + inner).strip();
    }

    private static boolean saysBuilt(String text) {
        List<String> words = Texts.words(text);
        return !words.contains("not")
                && !words.contains("be")
                && words.stream().anyMatch(word -> StatusWords.of(word).equals(Optional.of(Status.BUILT)));
    }

    static Optional<Status> inProse(String text) {
        List<String> said = Texts.words(text);
        boolean plain = said.size() <= MOST_WORDS_OF_PROSE
                && said.stream().noneMatch(word -> StatusWords.of(word).equals(Optional.of(Status.BUILT)));
        return plain ? StatusWords.within(text) : Optional.empty();
    }

    /** Such as built=no and is_planned=1, or OpenStreetMap's proposed:communication=line. */
    static Optional<Status> inFlag(String name, String value) {
        int colon = name.indexOf(':');
        boolean isNo = NO.matcher(value).matches();
        if (!isNo && colon < 0 && !YES.matcher(value).matches()) {
            return Optional.empty();
        }
        String word = Texts.key(colon < 0 ? name : name.substring(0, colon)).replaceFirst("^is", "");
        return StatusWords.of(word)
                .filter(status -> isNo == (status == Status.BUILT)
                        && !OTHER_FLAGS.matcher(word).matches())
                .map(status -> isNo ? Status.CANDIDATE : status);
    }

    /** Whether a value that gives no status still has a word for something that is not built. */
    static boolean isSuspect(String key, String value) {
        return !LABEL.matcher(key).matches()
                && StatusWords.within(Descriptions.plain(value)).isPresent();
    }
}
