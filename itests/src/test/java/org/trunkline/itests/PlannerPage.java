package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The server's page, by the names that a planner sees. */
record PlannerPage(Page page, Pace pace) {
    /** As a name, it shows whether a view keeps users' text as text. */
    static final String MARKUP = "<b>x</b>";

    private static final int DESKTOP = 1440;
    private static final int PHONE = 390;
    private static final int HEIGHT = 900;

    static PlannerPage open(Browser browser, ServerProcess server, String token) {
        return of(browser.open(
                server.link.resolve("/signin?token=" + token).toString(),
                server.link.resolve("/").toString()));
    }

    /** Another tab of this window. */
    PlannerPage openTab(Browser browser) {
        String site = URI.create(page.url()).resolve("/").toString();
        return of(browser.open(page.context(), site, site));
    }

    /** Opens a person's link in another tab, and waits until this one knows. */
    void signInElsewhere(String token, String name) {
        pace.await();
        try (Page other = page.context().newPage()) {
            other.navigate(
                    URI.create(page.url()).resolve("/signin?token=" + token).toString());
            see("Signed in as " + name);
        }
    }

    /** Changes the browser's sign-in without loading a page. */
    void signInUnseen(String token) {
        page.context()
                .request()
                .get(URI.create(page.url()).resolve("/signin?token=" + token).toString());
    }

    private static PlannerPage of(Page page) {
        page.setViewportSize(DESKTOP, HEIGHT);
        page.setDefaultTimeout(60_000);
        // The page hears of a new address a moment after the gesture, and a test could use the old view meanwhile.
        page.addInitScript("""
                const mark = isLeaving => document.documentElement.toggleAttribute('data-leaving', isLeaving);
                navigation.addEventListener('navigate', event => event.hashChange && mark(true));
                addEventListener('hashchange', () => mark(false));""");
        return new PlannerPage(page, Pace.of(page));
    }

    /** The page, once it takes input: not while a dialog is at work, nor while one view gives way to the next. */
    private Locator ready() {
        pace.await();
        return page.locator("html:not([data-leaving]) > body:not(:has(> main[inert], > dialog [aria-busy]))");
    }

    Locator button(String name) {
        return ready().getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(name).setExact(true));
    }

    /** By keyboard, which shows that it can be done without a mouse. */
    void press(String button) {
        button(button).press("Enter");
    }

    void follow(String link) {
        ready().getByRole(
                        AriaRole.LINK,
                        new Locator.GetByRoleOptions().setName(link).setExact(true))
                .press("Enter");
    }

    Locator field(String label) {
        return ready().getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
    }

    void type(String label, String text) {
        field(label).fill(text);
        field(label).press("Enter");
    }

    void see(String text) {
        ready().getByText(text)
                .filter(new Locator.FilterOptions().setVisible(true))
                .first()
                .waitFor();
    }

    Locator node(String id) {
        return ready().locator("[data-node='" + id + "']");
    }

    /** A switch in the diagram. */
    Locator box(String id) {
        return ready().locator(".diagram-layer .diagram .box", new Locator.LocatorOptions().setHasText(id));
    }

    /** Starts an empty map, clicks it at these pixels, and returns it. The switches are N1, N2 and so on. */
    Locator placeSwitches(int[][] places) {
        follow("Start with an empty map");
        Locator map = page.locator(".network-map");
        for (int step = 0; step < 4; step++) {
            press("Zoom in");
        }
        for (int[] place : places) {
            map.click(new Locator.ClickOptions().setPosition(place[0], place[1]));
        }
        return map;
    }

    /** Draws a link between two nodes. */
    void join(String one, String other) {
        Locator links = page.locator(".network-map path.link");
        press("Link");
        int before = links.count();
        node(one).click();
        see("From " + one + ": now click the other end.");
        node(other).click();
        assertThat(links.count())
                .as("links after joining %s and %s", one, other)
                .isEqualTo(before + 1);
    }

    /** The text of each cell of the table in this part, row by row. */
    List<List<String>> rows(String part) {
        return ready().locator(part + " tbody tr").all().stream()
                .map(row -> row.locator("td").allInnerTexts())
                .toList();
    }

    void openTable(String name) {
        ready().locator(".tables .tab", new Locator.LocatorOptions().setHasText(name))
                .press("Enter");
    }

    void upload(Path... files) {
        follow("Networks");
        ready().locator(".drop input").setInputFiles(files);
    }

    void goTo(String place) {
        page.evaluate("""
                place => location.hash === `#${place}` || new Promise(done => {
                  addEventListener('hashchange', () => done(), {once: true});
                  location.hash = place;
                })""", place);
    }

    /** Runs the steps while the page's requests for documents get no answer. */
    void withoutDocuments(Runnable steps) {
        page.evaluate("""
                () => {
                  const send = fetch;
                  const released = new Promise(done => window.release = () => done(window.fetch = send));
                  window.fetch = (path, options) =>
                    path.endsWith('/document') ? released.then(() => send(path, options)) : send(path, options);
                }""");
        try {
            steps.run();
        } finally {
            page.evaluate("release()");
        }
    }

    /** The id of the scenario or job that the address names. */
    String id() {
        return page.url().replaceFirst(".*#/\\w+/(\\w+).*", "$1");
    }

    /** Saves the draft under a name, which leads to the form of a design. */
    void saveAndOpenForm(String nameField, String name) {
        press("Save and design…");
        type(nameField, name);
        see("Design the network");
    }

    /** Returns the job's id. */
    String design() {
        press("Design");
        see("What if it ");
        return id();
    }

    /** Keeps a picture of this view, and requires that names are text in it and that axe-core finds nothing serious. */
    void inspect(String name) {
        ready().waitFor();
        assertThat(page.locator("b, img").count())
                .as("markup from a name in %s", name)
                .isZero();
        Browser.screenshot(page, "server-" + name);
        if (page.evaluate("typeof axe").equals("undefined")) {
            page.evaluate(axe());
        }
        assertThat((List<?>) page.evaluate("""
                        async () => (await axe.run({resultTypes: ['violations']})).violations
                          .filter(({impact}) => impact === 'serious' || impact === 'critical')
                          .map(({id, nodes}) => `${id}: ${nodes[0].html}`)"""))
                .as("what axe-core finds in %s", name)
                .isEmpty();
    }

    /** Requires that this part is on a phone's first screen, and that neither the page nor these controls need scrolling sideways. */
    void inspectOnPhone(String name, String first, Locator... withinReach) {
        page.setViewportSize(PHONE, HEIGHT);
        page.evaluate(
                "() => new Promise(done => { scrollTo(0, 0); requestAnimationFrame(() => requestAnimationFrame(done)); })");
        assertThat(page.locator(first).boundingBox().y).isLessThan(HEIGHT / 4.0);
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(PHONE);
        for (Locator control : withinReach) {
            assertThat(control.boundingBox().x + control.boundingBox().width).isLessThan(PHONE);
        }
        Browser.screenshot(page, "server-" + name + "-phone");
        page.setViewportSize(DESKTOP, HEIGHT);
    }

    private static String axe() {
        try (InputStream in = PlannerPage.class.getResourceAsStream("/axe.min.js")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8) + ";0";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
