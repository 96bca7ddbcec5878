package org.trunkline.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchWordsTest {
    @ParameterizedTest
    @CsvSource({
        "ZURICH, true",
        "'  merger   zür ', true",
        "24, true",
        "zurich geneva, false",
        "module, false",
        "2026, false",
        "01a2, false"
    })
    void findsEveryWordInWhatPeopleWroteButNotInIdsDatesOrFieldNames(String query, boolean found) {
        ObjectNode job = Json.object().put("id", "01a2").put("label", "Zürich ring");
        job.putObject("options").put("module", 24);
        job.putArray("notes").addObject().put("created", "2026-03-02T10:00:00Z").put("text", "After the merger");

        assertThat(SearchWords.of(query).match(job)).isEqualTo(found);
    }
}
