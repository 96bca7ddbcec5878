package org.trunkline.records.internal;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.api.traffic.RecordFormat;

/** FreeSWITCH's mod_cdr_csv, with the example template or the built-in one. With a header it is {@link CsvFormat}'s. */
@Component
public final class FreeSwitchFormat implements RecordFormat {
    private static final Pattern CAUSE_NAME = Pattern.compile("[A-Z][A-Z_0-9]+");
    private static final int CALLER = 1;
    private static final int CALLED = 2;
    private static final int CONTEXT = 3;
    private static final int START = 4;
    private static final int ANSWER = 5;
    private static final int END = 6;
    private static final int DURATION = 7;
    private static final int CAUSE = 9;
    private static final int UUID = 10;
    private static final int OTHER_UUID = 11;

    @Override
    public String id() {
        return "freeswitch";
    }

    @Override
    public String description() {
        return "FreeSWITCH: Master.csv of mod_cdr_csv";
    }

    @Override
    public boolean recognises(RecordFile file) {
        return PositionalRows.mostFit(file, FreeSwitchFormat::fits)
                && Header.find(file, row -> row.has(Role.START.names(file))).isEmpty();
    }

    private static boolean fits(List<String> row) {
        return row.size() > UUID
                && Header.isData(row.get(START))
                && PositionalRows.isNumber(row.get(DURATION))
                && CAUSE_NAME.matcher(row.get(CAUSE)).matches();
    }

    @Override
    public void read(RecordFile file, Run run) throws IOException {
        Outcomes outcomes = new Outcomes(file);
        int caller = Role.CALLER.column(file, Header.NONE, CALLER);
        int called = Role.CALLED.column(file, Header.NONE, CALLED);
        int fromTrunk = Role.FROM_TRUNK.column(file, Header.NONE, CONTEXT);
        int toTrunk = Role.TO_TRUNK.column(file, Header.NONE, -1);
        file.forEachRow(row -> {
            if (row.width() <= UUID) {
                return PositionalRows.TOO_NARROW;
            }
            CallOutcome outcome = outcomes.byAnswer(row.cell(ANSWER), row.cell(CAUSE), Cell.EMPTY);
            return PositionalRows.leg(row, row.cell(START), row.cell(END), row.cell(DURATION), outcome)
                    .between(row.cell(caller), row.cell(called))
                    .over(Placeholders.value(row.cell(fromTrunk)), Placeholders.value(row.cell(toTrunk)))
                    .withId(Placeholders.id(row.cell(UUID)).hash())
                    .linkedTo(Placeholders.id(row.cell(OTHER_UUID)).hash());
        });
    }
}
