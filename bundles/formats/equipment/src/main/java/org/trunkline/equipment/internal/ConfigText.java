package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lines of a Kamailio configuration, and entries for the script's table. */
final class ConfigText {
    private static final int ENTRIES_IN_A_LINE = 6;
    private static final int MOST_ENTRIES = 240;

    private final StringBuilder text = new StringBuilder();
    private final List<String> entries = new ArrayList<>();

    @Override
    public String toString() {
        return text.toString();
    }

    void set(String key, Object value) {
        entries.add(key + "=" + value + ";");
        if (entries.size() == MOST_ENTRIES) {
            load();
        }
    }

    /** Many entries go in one statement, since one for each would not fit in the memory that Kamailio has by default. */
    void load() {
        StringBuilder literals = new StringBuilder();
        for (int place = 0; place < entries.size(); place += ENTRIES_IN_A_LINE) {
            List<String> some = entries.subList(place, Math.min(entries.size(), place + ENTRIES_IN_A_LINE));
            literals.append(place == 0 ? "" : "\n\t\t")
                    .append('"')
                    .append(String.join("", some))
                    .append('"');
        }
        if (!entries.isEmpty()) {
            line("\t$var(data) = %s; route(LOAD);", literals);
        }
        entries.clear();
    }

    void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    /** Nothing that could end a comment, or that the preprocessor reads. */
    static String comment(String name) {
        return name.replaceAll("[^\\p{L}\\p{M}\\p{N} ._,:%()>+-]", "?");
    }
}
