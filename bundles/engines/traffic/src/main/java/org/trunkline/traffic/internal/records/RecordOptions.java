package org.trunkline.traffic.internal.records;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trunkline.api.traffic.CallOutcome;

/**
 * What a user says to settle what files of records leave open.
 *
 * @param format the id of the record format of all files
 * @param columns for each role, a heading or a number
 * @param outcomes for a value in the records, what it means
 * @param zone of the network's clock, and of times that name no zone
 * @param fileZones of such times in files whose names match; the first match holds
 */
public record RecordOptions(
        Optional<String> format,
        Map<String, String> columns,
        Map<String, CallOutcome> outcomes,
        Optional<Charset> encoding,
        Optional<DateOrder> dateOrder,
        Optional<ZoneId> zone,
        List<Map.Entry<Wildcard, ZoneId>> fileZones) {
    public RecordOptions withColumns(Map<String, String> others) {
        return new RecordOptions(format, others, outcomes, encoding, dateOrder, zone, fileZones);
    }
}
