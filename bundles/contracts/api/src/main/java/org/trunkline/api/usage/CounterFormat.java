package org.trunkline.api.usage;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;

/**
 * One system's trunk-group counters. A format only says what the columns mean. The host finds the header in a text file or a
 * workbook, lays the user's mapping over the answer, reads numbers and times, and accounts for the rows.
 */
@ConsumerType
@PluginKind("counter format")
public interface CounterFormat extends Plugin {
    /**
     * The layout, if these are the headings of this format. It is asked about each of a table's first rows.
     *
     * @param firstRow the cells below the headings; there may be fewer
     */
    Optional<CounterLayout> layout(List<String> headings, List<String> firstRow);

    /** Whether it is tried only when no other format knows the headings. Its layout may then be partial, for the user to complete. */
    default boolean isFallback() {
        return false;
    }
}
