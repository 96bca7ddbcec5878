package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A server that starts empty, and a planner's page on it in Chromium, for the tests of one class. */
abstract class PageTest {
    @TempDir
    static Path folder;

    static Browser browser;
    static ServerProcess server;
    static PlannerPage ui;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser();
        // One worker, so that only one has to start and warm up.
        ServerProcess.configure(folder, "workers = 1", "shortWorkers = 0");
        server = new ServerProcess(folder);
        ui = PlannerPage.open(browser, server, server.planner);
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(browser.takeComplaints()).isEmpty();
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(browser).ifPresent(Browser::close);
        Optional.ofNullable(server).ifPresent(ServerProcess::close);
    }
}
