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

    /**
     * Runs steps that take something from under the page, such as its sign-in. The page also asks on timers and on the server's
     * events, so a request may come before it has heard. That is rightly refused with this status, which Chromium reports.
     */
    static void mayBeRefused(int status, Runnable steps) {
        assertThat(browser.takeComplaints()).isEmpty();
        steps.run();
        ui.pace().await();
        assertThat(browser.takeComplaints())
                .allSatisfy(complaint -> assertThat(complaint).contains("responded with a status of " + status));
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
