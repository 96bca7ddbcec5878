package org.trunkline.api.traffic;

import org.osgi.annotation.versioning.ProviderType;

/**
 * One row of a {@link RecordFile}. It and its cells hold only until the next row is read. Where a method cannot read what it
 * is asked for, it ends the reader's call by an exception, and the row is counted as unreadable.
 */
@ProviderType
public interface Row {

    /** Its place among the rows that are not blank, from 0. */
    long index();

    /** The whole line, for a format that is not a table. */
    Cell line();

    int width();

    /** Without quotes and outer blanks; empty for a column that the row lacks, or a negative one. */
    Cell cell(int column);

    /** A date with a time in any usual spelling, or a Unix time, as milliseconds since 1970 UTC. */
    long time(Cell stamp);

    /** The same, from a date and a time of day that stand apart. */
    long time(Cell date, Cell timeOfDay);

    /**
     * A length of time, given in seconds, as h:mm:ss or with units such as 1m5s, in milliseconds. The mark in 1,234 is taken for a decimal one, and the file
     * is refused if its other lengths speak against that.
     */
    long duration(Cell length);
}
