package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the archive must carry beside the product. */
class ArchiveIT {
    private final String version =
            Files.readString(Trunkline.HOME.resolve("VERSION")).strip();
    private final FileSystem zip =
            FileSystems.newFileSystem(Trunkline.HOME.resolveSibling("trunkline-" + version + ".zip"));
    private final Path home = zip.getPath("trunkline-" + version);

    ArchiveIT() throws IOException {}

    @AfterEach
    void close() throws IOException {
        zip.close();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static boolean holdsForeignCode(Path jar) throws IOException {
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            return files(entries.getPath("/")).stream()
                    .map(Path::toString)
                    .anyMatch(name -> !name.startsWith("/org/trunkline/")
                            && name.matches(".*(\\.class|\\.min\\.js|/leaflet\\.js)"));
        }
    }

    @Test
    void everyJarWithOtherPeoplesCodeHasItsNoticesAndLicenceTexts() throws IOException {
        JsonNode components = Trunkline.JSON
                .readTree(Files.readString(home.resolve("licenses/bom.cdx.json")))
                .get("components");
        String notices = Files.readString(home.resolve("licenses/NOTICES.txt"));

        for (Path jar : Stream.concat(files(home.resolve("bundles")).stream(), files(home.resolve("lib")).stream())
                .toList()) {
            assertThat(components
                            .findValuesAsText("value")
                            .contains(jar.getFileName().toString()))
                    .as("whether %s is listed", jar)
                    .isEqualTo(holdsForeignCode(jar));
        }
        for (JsonNode component : components) {
            assertThat(notices).contains("\n" + component.get("name").asText());
            for (String id : component.at("/licenses/0/expression").asText().split(" OR ", -1)) {
                assertThat(Files.size(home.resolve("licenses/" + id + ".txt"))).isPositive();
            }
        }
        assertThat(components.findValuesAsText("name"))
                .contains("SCIP", "Clp", "SQLite", "Jetty", "protobuf-java", "fastexcel", "d3", "leaflet")
                .doesNotContain("jspecify", "junit-jupiter-api");
    }

    @Test
    void theSdkHasSourcesAndJavadoc() throws IOException {
        Path sources =
                home.resolve("sdk/org/trunkline/trunkline-api/%s/trunkline-api-%1$s-sources.jar".formatted(version));

        try (FileSystem entries = FileSystems.newFileSystem(sources)) {
            assertThat(entries.getPath("org/trunkline/api/rules/FailureOrder.java"))
                    .exists();
        }
        assertThat(home.resolve("sdk/javadoc/org/trunkline/kit/SolverConformance.html"))
                .exists();
    }
}
