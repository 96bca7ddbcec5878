package org.trunkline.toolkit.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeparatorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            , ! id,links                          ! duct,L1;L2;L3
            , ! ``                                ! 2026-03-02 10:00:00,60,100,200,sip:a;tag=1
            ; ! Loads, 2027/Costs, net/id;owner   ! A;Smith, J
            ; ! ``                                ! 1,5;2,5;3,5
            ; ! id;note                           ! A;"a,b,c,d"
            | ! start|seconds|to                  ! 10:00|1,5|sip:a;tag=1
            , ! id                                ! A
            """)
    void otherSeparatorsWithinCellsDoNotWin(char separator, String top, String row) {
        assertThat(Separators.of(top.replace('/', '\n') + ("\n" + row).repeat(40)))
                .isEqualTo(separator);
    }
}
