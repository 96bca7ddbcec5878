package org.trunkline.traffic.internal.records;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Optional;
import java.util.function.Function;
import org.trunkline.api.traffic.Cell;

/** Turns the times in one file into milliseconds since 1970 UTC. */
final class Timestamps {
    /** Unix times from 1980 to 2100, in seconds. */
    private static final double FIRST_SECOND = 315_532_800;

    private static final double LAST_SECOND = 4_102_444_800.0;

    /** The days by which a spreadsheet's count begins before 1970. */
    private static final int SPREADSHEET_DAYS = 25_569;

    /** A date and time written as fourteen digits is past any Unix time in milliseconds. */
    private static final int PACKED_LENGTH = 14;

    private static final int UNIX_LENGTH = 10;

    private final DateSpellings spellings;
    private final TimeZones zones;
    private final ZoneRules rules;
    private final boolean zoneKnown;
    private long previous;
    private boolean sawSeconds;
    private boolean sawClock;

    // The stretch of the local clock in which the last offset holds without doubt.
    private long stretchStart;
    private long stretchEnd;
    private long offsetMillis;

    Timestamps(Optional<ZoneId> zone, TimeZones zones, Function<Cell, DateOrder> order) {
        this.spellings = new DateSpellings(order);
        this.zones = zones;
        this.rules = zone.orElse(ZoneOffset.UTC).getRules();
        this.zoneKnown = zone.isPresent();
    }

    boolean sawSeconds() {
        return sawSeconds;
    }

    /** Whether any time named no zone, and so was read on the clock that was given or assumed. */
    boolean sawClock() {
        return sawClock;
    }

    long time(Cell stamp) {
        if (stamp.length() == UNIX_LENGTH
                && stamp.at(0) == '1'
                && EightDigits.are(stamp.word(0))
                && EightDigits.are(stamp.word(2))) {
            // Most Unix times, without the search for their form.
            sawSeconds = true;
            zones.sawUniversal();
            previous = 1000 * (100_000_000L * (10 + stamp.at(1) - '0') + EightDigits.value(stamp.word(2)));
            return previous;
        }
        boolean isSpelt = stamp.length() > 4 && (stamp.at(4) == '-' || stamp.at(stamp.length() - 3) == ':');
        // No time is as small as 1.234.
        Cell text = isSpelt ? stamp : stamp.ungrouped();
        double number = isSpelt ? Double.NaN : text.number();
        boolean isPacked = text.length() == PACKED_LENGTH && number >= 1e13;
        previous = Double.isNaN(number) || isPacked ? spelt(text) : counted(number, stamp);
        return previous;
    }

    private long spelt(Cell text) {
        long onClock = spellings.read(text);
        sawSeconds |= spellings.hadSeconds();
        if (spellings.offsetSeconds() == DateSpellings.NO_OFFSET) {
            return universal(onClock);
        }
        long time = onClock - 1000L * spellings.offsetSeconds();
        zones.sawOffset(spellings.offsetSeconds(), time);
        return time;
    }

    /** Seconds, milliseconds or microseconds since 1970, or a spreadsheet's days: their ranges do not meet. */
    private long counted(double number, Cell text) {
        sawSeconds = true;
        for (double seconds = number; seconds >= FIRST_SECOND; seconds /= 1000) {
            if (seconds < LAST_SECOND) {
                zones.sawUniversal();
                return Math.round(1000 * seconds);
            }
        }
        double seconds = (number - SPREADSHEET_DAYS) * 86_400;
        if (seconds >= FIRST_SECOND && seconds < LAST_SECOND) {
            return universal(1000 * Math.round(seconds));
        }
        throw DateSpellings.unreadable(text);
    }

    private long universal(long onClock) {
        return onClock >= stretchStart && onClock < stretchEnd ? onClock - offsetMillis : inAnotherStretch(onClock);
    }

    private long inAnotherStretch(long onClock) {
        sawClock = true;
        if (!zoneKnown) {
            zones.sawUnzoned();
        }
        LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochMilli(onClock), ZoneOffset.UTC);
        ZoneOffsetTransition change = rules.getTransition(local);
        if (change != null) {
            return duringChange(onClock, change);
        }
        offsetMillis = millis(rules.getOffset(local));
        Instant instant = Instant.ofEpochMilli(onClock - offsetMillis);
        ZoneOffsetTransition last = rules.previousTransition(instant.plusMillis(1));
        ZoneOffsetTransition next = rules.nextTransition(instant);
        stretchStart = last == null
                ? Long.MIN_VALUE
                : 1000 * last.toEpochSecond() + Math.max(millis(last.getOffsetBefore()), offsetMillis);
        stretchEnd = next == null
                ? Long.MAX_VALUE
                : 1000 * next.toEpochSecond() + Math.min(millis(next.getOffsetAfter()), offsetMillis);
        return onClock - offsetMillis;
    }

    /** Of a time that the clock shows twice, the one nearer to the time read before. */
    private long duringChange(long onClock, ZoneOffsetTransition change) {
        long early = onClock - millis(change.getOffsetBefore());
        if (change.isGap()) {
            zones.sawSkippedTime();
            return early;
        }
        zones.sawRepeatedTime();
        long late = onClock - millis(change.getOffsetAfter());
        return Math.abs(late - previous) < Math.abs(early - previous) ? late : early;
    }

    private static long millis(ZoneOffset offset) {
        return 1000L * offset.getTotalSeconds();
    }
}
