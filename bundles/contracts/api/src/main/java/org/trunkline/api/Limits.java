package org.trunkline.api;

import java.util.Locale;
import java.util.Map;

/** The largest input that Trunkline takes. Anything larger is refused before work begins. */
public final class Limits {
    public static final int FILE_BYTES = 64 * 1024 * 1024;
    public static final int NESTING_DEPTH = 32;

    /** For all parts of a workbook together. */
    public static final int UNPACKED_BYTES = 256 * 1024 * 1024;

    /** In the used ranges of a workbook or a folder of CSV files; also the values of a YAML document. */
    public static final int CELLS = 10_000_000;

    /** In a workbook or a folder of CSV files, apart from empty ones; also the elements of an XML or GML file. */
    public static final int ROWS = 500_000;

    /** The points and lines of a drawn map, before they are joined. */
    public static final int FEATURES = 20_000;

    public static final int NODES = 2_000;
    public static final int LINKS = 5_000;
    public static final int SWITCHES = 250;
    public static final int PERIODS = 48;
    public static final int RISK_GROUPS = 5_000;
    public static final int DESTINATIONS = 250;

    /** Of calls, besides the ordinary one. */
    public static final int CLASSES = 8;

    public static final int SURGES = 50;

    /** The trunks in one module. */
    public static final int MODULE = 100_000;

    /** As many as there are pairs of switches, in all classes together. */
    public static final int DEMANDS = SWITCHES * (SWITCHES - 1) / 2;

    /** For one pair in one period. */
    public static final int ERLANGS = 1_000_000;

    /** For one group. */
    public static final int TRUNKS = 1_000_000_000;

    /** For one link, in the scenario's unit. */
    public static final int LENGTH = 1_000_000;

    /** For each of the unit prices. */
    public static final int PRICE = 1_000_000_000;

    /** In all files of call records together. Their size in bytes has no limit. */
    public static final int RECORD_LINES = 500_000_000;

    /** For one row of call records. */
    public static final int RECORD_LINE_BYTES = 65_536;

    /** For one row of call records. */
    public static final int RECORD_CELLS = 1_000;

    /** By the name of a document's list. Files of other tools may list both directions, or draw a map in pieces. */
    private static final Map<String, Integer> LISTS = Map.of(
            "nodes",
            NODES,
            "links",
            LINKS,
            "switches",
            SWITCHES,
            "periods",
            PERIODS,
            "erlangs",
            PERIODS,
            "riskGroups",
            RISK_GROUPS,
            "demands",
            DEMANDS,
            "trunkGroups",
            DEMANDS,
            "features",
            FEATURES,
            "spans",
            FEATURES);

    private Limits() {}

    /**
     * Refuses a list of a document while it is being read, once it is so far past its limit that no reader could take
     * it. Shorter ones are left to validation, which knows their whole length and the document's kind.
     */
    public static void requireListWithin(String name, long items, String place) {
        int limit = LISTS.getOrDefault(name.equals("edges") ? "links" : name, CELLS);
        if (items > Math.max(limit, FEATURES)) {
            throw new BadInputException(
                    place,
                    String.format(Locale.ROOT, "There are more than the limit of %,d %s.", limit, name),
                    "Merge some, or plan the network in parts.");
        }
    }
}
