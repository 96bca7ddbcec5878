package org.trunkline.records.internal;

import java.util.List;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.Row;

/** Finds the trunks in the rows of any table. One with a single column of trunks tells by another which way each call went. */
final class TrunkColumns {
    private static final List<String> INCOMING = List.of("i", "in", "inc", "ingress");

    private final int from;
    private final int to;

    /** Or -1, where the headings of the trunks give it. */
    private final int direction;

    TrunkColumns(RecordFile file, Header header) {
        from = Role.FROM_TRUNK.column(file, header);
        int outgoing = Role.TO_TRUNK.column(file, header);
        int stated = header.column("direction", "call_direction", "dir", "call_type");
        boolean isNamed = Role.FROM_TRUNK.named(file).isPresent()
                || Role.TO_TRUNK.named(file).isPresent();
        // Avaya's second party is the line, whichever way the call went.
        int either = header.column("trunk", "party2_device", "trunk_name", "trunk_group", "carrier", "gateway");
        boolean isForBothWays = !isNamed && either >= 0 && (outgoing == either || (outgoing < 0 && stated >= 0));
        to = isForBothWays ? either : outgoing;
        direction = isForBothWays ? stated : -1;
        if (isForBothWays && stated < 0 && from < 0) {
            file.note("Every call is taken to go out on the trunk in \""
                    + header.headings().get(either)
                    + "\". If some came in on it, add a column headed Direction, with \"in\" for those.");
        }
    }

    boolean areThere() {
        return from >= 0 || to >= 0;
    }

    void addTo(Leg leg, Row row) {
        boolean isSwapped = direction >= 0 && isIncoming(row.cell(direction));
        leg.over(
                Placeholders.value(row.cell(isSwapped ? to : from)),
                Placeholders.value(row.cell(isSwapped ? from : to)));
    }

    private static boolean isIncoming(Cell word) {
        for (int i = 0; i < INCOMING.size(); i++) {
            if (word.is(INCOMING.get(i))) {
                return true;
            }
        }
        return word.has("inbound", 0) || word.has("incoming", 0);
    }
}
