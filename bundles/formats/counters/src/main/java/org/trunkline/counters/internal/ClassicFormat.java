package org.trunkline.counters.internal;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.usage.CounterFormat;
import org.trunkline.api.usage.CounterLayout;

/** The classic report of trunks, peg count, overflow and usage, and any other table with usual headings. */
@Component
public final class ClassicFormat implements CounterFormat {
    @Override
    public String id() {
        return "table";
    }

    @Override
    public String description() {
        return "Trunks, peg count, overflow and usage, or any table whose columns are named";
    }

    @Override
    public boolean isFallback() {
        return true;
    }

    @Override
    public Optional<CounterLayout> layout(List<String> headings, List<String> firstRow) {
        KnownHeadings known = new KnownHeadings(headings, firstRow);
        // In the classic report the bare word stands for CCS. "Traffic" or "carried" could be anything.
        Optional<CounterLayout.Unit> unit =
                Optional.of(CounterLayout.Unit.CCS).filter(any -> known.mentions("usage", "totalusage"));
        return Optional.of(new CounterLayout(known.columns(), unit, 60, known.mentions("busyhour", "peakhour")));
    }
}
