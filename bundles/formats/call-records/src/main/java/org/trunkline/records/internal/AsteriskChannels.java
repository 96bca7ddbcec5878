package org.trunkline.records.internal;

import java.util.HashMap;
import java.util.Map;
import org.trunkline.api.traffic.Cell;

/** What the names of the channels in one of Asterisk's files, and the addresses that it dials, say of trunks and calls. */
final class AsteriskChannels {
    private static final String GATEWAY = "gateway/";

    /** Asterisk has no more groups than this, and each may be searched in four orders. */
    private static final int MOST_GROUPS = 4 * 64;

    /** A DAHDI group is dialled as g0 and its channels are named for their span, such as i1. By the hash of the group. */
    private final Map<Long, Cell> spans = new HashMap<>();

    /** "SIP/madrid-0000001a", "DAHDI/i1/5551234-1" and FreeSWITCH's "sofia/gateway/lyon/5551234" are on madrid, i1 and lyon. */
    static Cell trunk(Cell channel) {
        int start = channel.indexOf('/', 0) + 1;
        int slash = channel.indexOf('/', start);
        if (slash >= 0 && channel.has(GATEWAY, start)) {
            start = slash + 1;
            slash = channel.indexOf('/', start);
        }
        int end = slash >= 0 ? slash : channel.lastIndexOf('-');
        return channel.part(start, end > start ? end : channel.length());
    }

    /** Of a row in which Dial, with this data, got this channel. */
    void noteDialled(Cell data, Cell channel) {
        if (isDahdi(channel) && isDahdi(data) && data.indexOf('&', 0) < 0 && spans.size() < MOST_GROUPS) {
            spans.computeIfAbsent(
                    firstAddress(data).hash(), any -> Cell.of(trunk(channel).toString()));
        }
    }

    static boolean isDahdi(Cell name) {
        return name.has("DAHDI/", 0);
    }

    /** The trunk of the first address in Dial's data, such as "PJSIP/5551234@madrid,30" or "DAHDI/g0/5551234". */
    Cell dialledTrunk(Cell data) {
        Cell address = firstAddress(data);
        return isDahdi(data) ? spans.getOrDefault(address.hash(), address) : address;
    }

    private static Cell firstAddress(Cell data) {
        int start = data.indexOf('/', 0) + 1;
        int end = start;
        for (; start > 0 && end < data.length() && "/,&|".indexOf(data.at(end)) < 0; end++) {
            start = data.at(end) == '@' ? end + 1 : start;
        }
        return data.part(start, end);
    }

    /** What the two halves of a Local channel share, as in "Local/201@agents-0000001a;1"; empty for any other channel. */
    static Cell localPair(Cell channel) {
        int half = channel.length() - 2;
        return half > 0 && channel.at(half) == ';' && channel.has("Local/", 0) ? channel.part(0, half) : Cell.EMPTY;
    }
}
