package org.trunkline.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTest {
    private static final Route FILE = Route.planner("GET", "/jobs/{id}/files/{name}", "file", exchange -> {});

    @Test
    void givesItsParameters() {
        assertThat(FILE.match("/api/v1/jobs/7/files/a b.csv")).hasValue(Map.of("id", "7", "name", "a b.csv"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/v1/jobs//files/a",
                "/api/v1/jobs/7/files/",
                "/api/v1/jobs/7/files/a/",
                "/jobs/7/files/a",
                "/api/v1/jobs/7/notes/a"
            })
    void aParameterIsOneWholePart(String path) {
        assertThat(FILE.match(path)).isEmpty();
    }
}
