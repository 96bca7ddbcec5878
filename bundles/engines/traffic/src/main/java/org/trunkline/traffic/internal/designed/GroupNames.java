package org.trunkline.traffic.internal.designed;

import java.util.List;

/** Names a group of the design as the counters do, since the advice goes by their ids. */
public final class GroupNames {
    private GroupNames() {}

    /** Such as "101 (North-Tandem)", or just the name where the counters use it. */
    public static String of(List<String> ids, String inDesign) {
        return ids.equals(List.of(inDesign)) ? inDesign : String.join(" + ", ids) + " (" + inDesign + ")";
    }
}
