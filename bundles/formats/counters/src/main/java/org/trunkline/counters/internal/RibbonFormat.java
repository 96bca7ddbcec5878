package org.trunkline.counters.internal;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.api.usage.CounterFormat;
import org.trunkline.api.usage.CounterLayout;
import org.trunkline.toolkit.reading.Texts;

/**
 * The call interval statistics of a Ribbon SBC. They count no overflow: attempts less completed calls are also those that were busy
 * or not answered.
 */
@Component
public final class RibbonFormat implements CounterFormat {
    @Override
    public String id() {
        return "ribbon";
    }

    @Override
    public String description() {
        return "Ribbon SBC's call interval statistics";
    }

    @Override
    public Optional<CounterLayout> layout(List<String> headings, List<String> firstRow) {
        KnownHeadings known = new KnownHeadings(headings, firstRow);
        if (!known.has(CounterColumn.IN_USAGE)
                || !known.has(CounterColumn.OUT_USAGE)
                || !known.mentions("intervalvalid", "incalls")) {
            return Optional.empty();
        }
        known.assign(CounterColumn.GROUP, "name");
        known.assign(CounterColumn.ATTEMPTS, "outcallattempts");
        known.assign(CounterColumn.INCOMING, "incallattempts");
        int time = headings.stream().map(Texts::key).toList().indexOf("time");
        // Whoever collects the statistics may have put the clock in place of the uptime, or beside it.
        boolean isUptime =
                time >= 0 && time < firstRow.size() && firstRow.get(time).matches("(\\d[,. ']?){1,9}(\\.0+)?");
        if (isUptime) {
            known.assign(CounterColumn.UPTIME, "time");
        }
        return Optional.of(new CounterLayout(known.columns(), Optional.of(CounterLayout.Unit.SECONDS), 15, false));
    }
}
