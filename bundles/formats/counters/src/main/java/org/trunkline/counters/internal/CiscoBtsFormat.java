package org.trunkline.counters.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.api.usage.CounterFormat;
import org.trunkline.api.usage.CounterLayout;

/** The trunk group usage measurements of a Cisco BTS 10200. Usage is the sum of scans every 100 s, and so in CCS. */
@Component
public final class CiscoBtsFormat implements CounterFormat {
    private static final Pattern PREFIX = Pattern.compile("(?i)^trkgrp[ _-]?");

    @Override
    public String id() {
        return "cisco-bts";
    }

    @Override
    public String description() {
        return "Cisco BTS 10200's trunk group usage measurements";
    }

    @Override
    public Optional<CounterLayout> layout(List<String> headings, List<String> firstRow) {
        KnownHeadings known = new KnownHeadings(
                headings.stream()
                        .map(heading -> PREFIX.matcher(heading).replaceFirst(""))
                        .toList(),
                firstRow);
        if (!known.assign(CounterColumn.ATTEMPTS, "outgattmp")) {
            return Optional.empty();
        }
        known.assign(CounterColumn.INCOMING, "incomattmp");
        known.assign(CounterColumn.TRUNKS, "totaltrk");
        // On a SIP trunk the failures are not all for lack of a trunk, so a count of overflow is better.
        known.assign(CounterColumn.OVERFLOW, "totaloverflow outboundfail");
        return Optional.of(new CounterLayout(known.columns(), Optional.of(CounterLayout.Unit.CCS), 15, false));
    }
}
