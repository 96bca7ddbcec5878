package org.trunkline.sheets.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measured usage is never taken for offered load. */
class CarriedLoadsTest {
    private TableFolder tables;

    @BeforeEach
    void writeTables(@TempDir Path parent) throws IOException {
        tables = new TableFolder(parent);
    }

    private void assertRefused() {
        assertThat(tables.faults("call-seconds=180"))
                .anyMatch(fault -> fault.contains("is carried load") && fault.contains("trunkline usage"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From,To,Trunks,Peg Count,Overflow,Usage (CCS)/Paris,Lyon,24,700,90,790",
                "a,b,usage/Paris,Lyon,22",
                "a,b,CCS usage/Paris,Lyon,790",
                "a,b,Carried (Erl)/Paris,Lyon,22",
                "a,b,carriedErlangs/Paris,Lyon,22",
                "a,b,In Usage (CCS),Out Usage (CCS)/Paris,Lyon,400,390",
                "a,b,period,traffic carried/Paris,Lyon,morning,22",
                "Pair,,Usage (CCS),/a,b,morning,evening/Paris,Lyon,790,400",
                "a,b,Peg Count,Overflow,CCS/Paris,Lyon,700,90,790",
                "a,b,Erlangs,Ovfl/Paris,Lyon,22,90",
                "a,b,Traffic (Erl),Lost (Erl)/Paris,Lyon,22,3",
                "a,b,Seizures,Load/Paris,Lyon,610,22",
                "a,b,Erlangs,Occupancy/Paris,Lyon,22,91%",
                "a,b,Calls,Usage (CCS)/Paris,Lyon,610,790",
                "Trunk usage in March/a,b,erlangs/Paris,Lyon,22",
                "Carried traffic/,Paris,Lyon/Paris,,22/Lyon,,",
                "Usage (CCS),Paris,Lyon/Paris,,790/Lyon,,"
            })
    void usageIsRefused(String demands) throws IOException {
        tables.put("demands", demands);

        assertRefused();
    }

    @Test
    void soIsATableThatIsNamedAsUsage() throws IOException {
        tables.remove("demands");
        tables.put("traffic carried", "a,b,erlangs/Paris,Lyon,22");

        assertRefused();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b,Peg Count,Overflow,Usage (CCS),Offered (Erl)/Paris,Lyon,700,90,790,25",
                "a,b,Offered usage (CCS)/Paris,Lyon,900",
                "a,b,Carried (Erl),Erlangs/Paris,Lyon,22,25",
                "a,b,BHCA,Overflow/Paris,Lyon,500,60",
                "a,b,Erlangs,Overflow route/Paris,Lyon,25,Nîmes",
                "Offered load from the usage of March/a,b,erlangs/Paris,Lyon,25"
            })
    void offeredLoadIsRead(String demands) throws IOException {
        tables.put("demands", demands);

        assertThat(tables.read("call-seconds=180").demands().get(0).erlangs()).containsExactly(25.0);
    }

    @Test
    void aMappingMustSayThatUsageIsOffered() throws IOException {
        tables.put("demands", "a,b,Usage/Paris,Lyon,900");
        tables.put("mapping", "table,column,value,meaning/demands,Usage,,evening (ccs)");
        assertRefused();

        tables.put("mapping", "table,column,value,meaning/demands,Usage,,offered (ccs)");
        assertThat(tables.read().demands().get(0).erlangs()).containsExactly(25.0);
    }
}
