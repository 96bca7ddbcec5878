package org.trunkline.records.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.RecordFormat;
import org.trunkline.api.traffic.Row;
import org.trunkline.api.traffic.RowContent;

/** The call detail records of Cisco Unified Communications Manager. Their width varies by release, so columns go by name. */
@Component
public final class CucmFormat implements RecordFormat {
    private static final String ORIGINATION = "dateTimeOrigination";
    private static final String DISCONNECT = "dateTimeDisconnect";
    private static final RowContent QUALITY = new RowContent.LeftOut("record of a call's quality (CMR)", false);
    private static final int OUT_OF_BANDWIDTH = 125;

    @Override
    public String id() {
        return "cucm";
    }

    @Override
    public String description() {
        return "Cisco Unified Communications Manager: CDR files";
    }

    @Override
    public boolean recognises(RecordFile file) {
        return header(file).isPresent();
    }

    private static Optional<Header> header(RecordFile file) {
        return Header.find(file, row -> row.has(ORIGINATION, "cdrRecordType"));
    }

    @Override
    public void read(RecordFile file, Run run) throws IOException {
        Header header = header(file).orElseThrow(() -> missing(file, ORIGINATION));
        file.forEachRow(header.rows(each -> each.has("numberPacketsSent") ? row -> QUALITY : reader(file, each)));
    }

    private static BadInputException missing(RecordFile file, String heading) {
        return new BadInputException(
                file.name(), "No column is headed " + heading + ".", "Export the records with all their columns.");
    }

    private static Function<Row, RowContent> reader(RecordFile file, Header header) {
        int origination = header.column(ORIGINATION);
        int disconnect = header.column(DISCONNECT);
        if (origination < 0 || disconnect < 0) {
            throw missing(file, origination < 0 ? ORIGINATION : DISCONNECT);
        }
        int connect = header.column("dateTimeConnect", "duration");
        int caller = Role.CALLER.column(file, header, header.column("callingPartyNumber"));
        int called = Role.CALLED.column(file, header, header.column("finalCalledPartyNumber"));
        int dialled = header.column("originalCalledPartyNumber");
        int fromDevice = Role.FROM_TRUNK.column(file, header, header.column("origDeviceName"));
        int toDevice = Role.TO_TRUNK.column(file, header, header.column("destDeviceName"));
        int originCause = header.column("origCause_value");
        int destinationCause = header.column("destCause_value");
        int cluster = header.column("globalCallId_ClusterID");
        int manager = header.column("globalCallID_callManagerId");
        int call = header.column("globalCallID_callId");
        return row -> {
            if (row.cell(origination).is("INTEGER")) {
                return RowContent.HEADING;
            }
            CallOutcome origin = outcome(row.cell(originCause));
            CallOutcome destination = outcome(row.cell(destinationCause));
            boolean unexplained = origin == CallOutcome.OTHER && destination == CallOutcome.OTHER;
            boolean answered = connect < 0 ? unexplained : isSet(row.cell(connect));
            CallOutcome failure = origin.isRefused() || destination == CallOutcome.OTHER ? origin : destination;
            long seizure = row.time(row.cell(origination));
            long release = row.cell(disconnect).is("0") && !answered ? seizure : row.time(row.cell(disconnect));
            return Leg.of(seizure, release, answered ? CallOutcome.ANSWERED : failure)
                    .between(row.cell(caller), row.cell(called).or(row.cell(dialled)))
                    .over(row.cell(fromDevice), row.cell(toDevice))
                    .withId(row.cell(call)
                            .hash(row.cell(manager).hash()
                                    + 31 * row.cell(cluster).hash()));
        };
    }

    private static boolean isSet(Cell time) {
        return !time.isEmpty() && !time.is("0");
    }

    /**
     * Causes of 2^24 and more stand for SIP responses, have the Q.850 cause in their lowest byte, and may be written as
     * negative. Those between 127 and that are Cisco's own, such as a transfer.
     */
    private static CallOutcome outcome(Cell cell) {
        long cause = (long) cell.ungrouped().number() & 0xFFFF_FFFFL;
        if (cause == OUT_OF_BANDWIDTH) {
            return CallOutcome.CONGESTION;
        }
        if (cause == 0xA700003FL) {
            // A 503, although its Q.850 cause is "service or option not available".
            return CallOutcome.CONGESTION_OR_FAULT;
        }
        return CallOutcome.ofCause((int) (cause >= 1 << 24 ? cause & 0xFF : cause));
    }
}
