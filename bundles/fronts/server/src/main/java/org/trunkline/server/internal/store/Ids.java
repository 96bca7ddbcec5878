package org.trunkline.server.internal.store;

import java.util.concurrent.atomic.AtomicLong;

/** Gives out ids that sort by age. They come from the clock, so that a restored backup does not repeat those of what it lost. */
final class Ids {
    private final AtomicLong last;

    Ids(Database database) {
        last = new AtomicLong(database.first(
                        "SELECT id FROM scenario UNION SELECT turn FROM job UNION SELECT id FROM deletion UNION SELECT id FROM person ORDER BY 1 DESC LIMIT 1",
                        row -> Long.parseLong(row.getString(1), 16))
                .orElse(0L));
    }

    String next() {
        long now = System.currentTimeMillis();
        return String.format("%012x", last.updateAndGet(before -> Math.max(before + 1, now)));
    }
}
