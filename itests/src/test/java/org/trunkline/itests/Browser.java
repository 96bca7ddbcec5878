package org.trunkline.itests;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The machine's Chromium, headless, noting every console message, script error and request for anything else. */
public final class Browser implements AutoCloseable {
    private final Playwright playwright;
    private final com.microsoft.playwright.Browser chromium;
    private final List<String> complaints = new CopyOnWriteArrayList<>();

    /** Skips the test if Chromium is not on the PATH, except on CI. */
    public Browser() {
        // The shell is Chromium without the browser's own windows, and takes about a third of the processor time.
        Optional<Path> program = Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        Shared.require(program.isPresent(), "Chromium on the PATH");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        chromium = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program.orElseThrow())
                        .setArgs(List.of("--disable-gpu", "--disable-quic", "--disable-background-networking")));
    }

    /** Opens a file, which may ask for nothing else. */
    public Page open(Path file) {
        String address = file.toUri().toString();
        return open(address, address);
    }

    /** Opens a page, whose requests must all begin with {@code allowed}. */
    public Page open(String address, String allowed) {
        return open(chromium.newContext(new NewContextOptions().setViewportSize(1200, 900)), address, allowed);
    }

    /** Opens a page that shares its cookies and storage with the context's others, as the tabs of one window do. */
    public Page open(BrowserContext context, String address, String allowed) {
        Page page = context.newPage();
        page.onConsoleMessage(message -> complaints.add("console: " + message.text() + " at " + message.location()));
        page.onPageError(error -> complaints.add("error: " + error));
        page.onDialog(dialog -> {
            complaints.add("dialog: " + dialog.message());
            dialog.dismiss();
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(allowed)) {
                complaints.add("request: " + request.url());
            }
        });
        page.navigate(address);
        return page;
    }

    /** What went wrong on any page since this was last asked. */
    public List<String> takeComplaints() {
        List<String> taken = List.copyOf(complaints);
        complaints.removeAll(taken);
        return taken;
    }

    /** Keeps a picture of the whole page in {@code itests/target/screenshots}, for people to look at; so not on CI. */
    public static void screenshot(Page page, String name) {
        if (Shared.isCi()) {
            return;
        }
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Trunkline.ROOT.resolve("itests/target/screenshots/" + name + ".png")));
    }

    @Override
    public void close() {
        playwright.close();
    }
}
