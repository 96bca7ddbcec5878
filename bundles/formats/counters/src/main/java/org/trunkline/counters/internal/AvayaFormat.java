package org.trunkline.counters.internal;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.api.usage.CounterFormat;
import org.trunkline.api.usage.CounterLayout;

/** The trunk group summary of Avaya Communication Manager, which has each group's own peak hour of one day. */
@Component
public final class AvayaFormat implements CounterFormat {
    @Override
    public String id() {
        return "avaya";
    }

    @Override
    public String description() {
        return "Avaya Communication Manager's trunk group summary";
    }

    @Override
    public Optional<CounterLayout> layout(List<String> headings, List<String> firstRow) {
        KnownHeadings known = new KnownHeadings(headings, firstRow);
        if (!known.mentions("totalseize") || !known.assign(CounterColumn.START, "meashour")) {
            return Optional.empty();
        }
        return Optional.of(new CounterLayout(known.columns(), Optional.of(CounterLayout.Unit.CCS), 60, true));
    }
}
