package org.trunkline.itests;

import com.microsoft.playwright.Page;
import java.util.Optional;
import java.util.Random;

/** When a test makes its next gesture on the server's page, relative to the server's answers. */
@FunctionalInterface
interface Pace {
    void await();

    /** {@link #afterAnswers}, or {@link #atRandom} if {@code trunkline.pageDelaySeed} is set. Reloads the page. */
    static Pace of(Page page) {
        Pace pace = Optional.ofNullable(Integer.getInteger("trunkline.pageDelaySeed"))
                .map(seed -> atRandom(page, seed))
                .orElseGet(() -> afterAnswers(page));
        page.reload();
        return pace;
    }

    /**
     * Waits until every request is answered, as a person does. A test that is quicker than the server could use a control
     * that the answer takes away, and would pass or fail by the machine's load.
     */
    private static Pace afterAnswers(Page page) {
        page.addInitScript("""
                const send = fetch;
                let open = 0;
                const count = step => document.documentElement.toggleAttribute('data-requests', (open += step) > 0);
                window.fetch = (...request) => {
                  count(1);
                  const answer = send(...request);
                  // The page has a moment to read the body, and to make the request that follows from it.
                  const done = () => setTimeout(() => count(-1), 20);
                  answer.then(response => response.clone().blob()).then(done, done);
                  return answer;
                };""");
        return () -> page.locator("html:not([data-requests])").waitFor();
    }

    /** Holds up a third of the gestures, requests and answers, by up to 0.6 s, so that they overtake events and each other. */
    private static Pace atRandom(Page page, int seed) {
        page.addInitScript("""
                const send = fetch;
                let state = %d;
                const random = () => (state = (1664525 * state + 1013904223) >>> 0) / 2 ** 32;
                const pause = () => new Promise(done => setTimeout(done, 1800 * random() - 1200));
                window.fetch = (...request) => pause().then(() => send(...request)).finally(pause);""".formatted(seed));
        Random random = new Random(seed);
        return () -> page.waitForTimeout(Math.max(0, random.nextInt(1800) - 1200));
    }
}
