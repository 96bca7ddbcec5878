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
    private static final RowContent RECORDING =
            new RowContent.LeftOut("stream to a recorder, or an agent's greeting", false);

    // Redirect reasons and causes, from the chapter of codes in Cisco's Call Detail Records Administration Guide.
    private static final String FOR_RECORDING = "354";
    private static final String FOR_AGENT_GREETING = "752";
    private static final int OUT_OF_BANDWIDTH = 125;
    private static final int PRECEDENCE_OUT_OF_BANDWIDTH = 129;
    private static final int SIP_400_AS_CAUSE_41 = 0x01000029;
    private static final int SIP_481_AS_CAUSE_41 = 0x41000029;
    private static final int SIP_503_AS_CAUSE_63 = 0xA700003F;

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
        file.forEachRow(header.rows(each -> each.has("numberPacketsSent") ? row -> QUALITY : new Reader(file, each)));
    }

    private static BadInputException missing(RecordFile file, String heading) {
        return new BadInputException(
                file.name(), "No column is headed " + heading + ".", "Export the records with all their columns.");
    }

    private static final class Reader implements Function<Row, RowContent> {
        private final Outcomes outcomes;
        private final int origination;
        private final int connect;
        private final int disconnect;
        private final int caller;
        private final int called;
        private final int dialled;
        private final int fromDevice;
        private final int toDevice;
        private final int fromLeg;
        private final int toLeg;
        private final int originCause;
        private final int destinationCause;
        private final int redirectReason;
        private final int conversation;
        private final int cluster;
        private final int manager;
        private final int call;

        Reader(RecordFile file, Header header) {
            outcomes = new Outcomes(file);
            origination = header.column(ORIGINATION);
            disconnect = header.column(DISCONNECT);
            if (origination < 0 || disconnect < 0) {
                throw missing(file, origination < 0 ? ORIGINATION : DISCONNECT);
            }
            connect = header.column("dateTimeConnect", "duration");
            caller = Role.CALLER.column(file, header, header.column("callingPartyNumber"));
            called = Role.CALLED.column(file, header, header.column("finalCalledPartyNumber"));
            dialled = header.column("originalCalledPartyNumber");
            fromDevice = Role.FROM_TRUNK.column(file, header, header.column("origDeviceName"));
            toDevice = Role.TO_TRUNK.column(file, header, header.column("destDeviceName"));
            fromLeg = header.column("origLegCallIdentifier");
            toLeg = header.column("destLegIdentifier", "destLegCallIdentifier");
            originCause = header.column("origCause_value");
            destinationCause = header.column("destCause_value");
            redirectReason = header.column("lastRedirectRedirectReason", "origCalledPartyRedirectReason");
            conversation = header.column("origConversationId");
            cluster = header.column("globalCallId_ClusterID");
            manager = header.column("globalCallID_callManagerId");
            call = header.column("globalCallID_callId");
        }

        @Override
        public RowContent apply(Row row) {
            Cell start = row.cell(origination);
            if (start.is("INTEGER")) {
                return RowContent.HEADING;
            }
            if (isRecording(row)) {
                return RECORDING;
            }
            CallOutcome outcome = outcome(row);
            long seizure = row.time(start);
            Cell end = row.cell(disconnect);
            boolean heldNothing =
                    outcome != CallOutcome.ANSWERED && Placeholders.time(end).isEmpty();
            Leg leg = Leg.of(seizure, heldNothing ? seizure : row.time(end), outcome)
                    .between(row.cell(caller), row.cell(called).or(row.cell(dialled)))
                    .over(Placeholders.value(row.cell(fromDevice)), Placeholders.value(row.cell(toDevice)))
                    .withId(Placeholders.id(row.cell(call))
                            .hash(row.cell(manager).hash()
                                    + 31 * row.cell(cluster).hash()));
            return fromLeg < 0
                    ? leg
                    : leg.onChannels(Placeholders.id(row.cell(fromLeg)), Placeholders.id(row.cell(toLeg)));
        }

        /**
         * A phone's built-in bridge, whose number begins with b0, calls the recorder once for each voice, and names the leg that it
         * records as its conversation. Chained conference bridges name one too, but call each other.
         */
        private boolean isRecording(Row row) {
            Cell reason = row.cell(redirectReason);
            return reason.is(FOR_RECORDING)
                    || reason.is(FOR_AGENT_GREETING)
                    || (row.cell(caller).has("b0", 0)
                            && !row.cell(called).has("b0", 0)
                            && (conversation < 0
                                    || !Placeholders.id(row.cell(conversation)).isEmpty()));
        }

        private CallOutcome outcome(Row row) {
            if (!Placeholders.time(row.cell(connect)).isEmpty()) {
                return CallOutcome.ANSWERED;
            }
            if (connect >= 0 && originCause < 0 && destinationCause < 0) {
                return CallOutcome.UNKNOWN;
            }
            CallOutcome origin = cause(row.cell(originCause));
            CallOutcome destination = cause(row.cell(destinationCause));
            CallOutcome failure = origin.isRefused() || destination == CallOutcome.OTHER ? origin : destination;
            return connect < 0 && failure == CallOutcome.OTHER ? CallOutcome.ANSWERED : failure;
        }

        /**
         * Causes of 2^24 and more stand for SIP responses, have the Q.850 cause in their lowest byte, and may be written as
         * negative. Those between 127 and that are Cisco's own, such as a transfer.
         */
        private CallOutcome cause(Cell cell) {
            double number = cell.ungrouped().number();
            if (Placeholders.value(cell).isEmpty()) {
                return CallOutcome.OTHER;
            }
            if (Double.isNaN(number) || outcomes.isNamed(cell)) {
                return outcomes.ofUnanswered(cell, Cell.EMPTY);
            }
            int cause = (int) (long) number;
            return switch (cause) {
                case OUT_OF_BANDWIDTH, PRECEDENCE_OUT_OF_BANDWIDTH -> CallOutcome.CONGESTION;
                case SIP_503_AS_CAUSE_63 -> CallOutcome.CONGESTION_OR_FAULT;
                case SIP_400_AS_CAUSE_41, SIP_481_AS_CAUSE_41 -> CallOutcome.OTHER;
                default -> CallOutcome.ofCause(cause >>> 24 == 0 ? cause : cause & 0xFF);
            };
        }
    }
}
