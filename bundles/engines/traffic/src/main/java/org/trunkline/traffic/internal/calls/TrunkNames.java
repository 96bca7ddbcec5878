package org.trunkline.traffic.internal.calls;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.trunkline.api.traffic.Cell;
import org.trunkline.traffic.internal.records.Wildcard;

/** Remembers what the names of trunks stand for, since each row has two. */
final class TrunkNames {
    private static final int RECENT_BITS = 12;
    private static final int MOST_KEPT = 100_000;

    private final ToIntFunction<Name> meaning;
    private final boolean needsChannels;
    private final Map<Long, Integer> known = new HashMap<>();
    private final long[] recentKeys = new long[1 << RECENT_BITS];
    private final int[] recentMeanings = new int[recentKeys.length];

    /**
     * A trunk as the records name it.
     *
     * @param withTechnology its channel up to the end of that name, such as PJSIP/carrier; else empty
     */
    record Name(String trunk, String withTechnology) {

        /** A user may copy a channel's name, with or without its counter, or with * in the counter's place. */
        boolean matches(Wildcard pattern) {
            if (pattern.matches(trunk)) {
                return true;
            }
            Wildcard withoutCounter = new Wildcard(pattern.pattern()
                    .replace("sofia/gateway/", "sofia/")
                    .replaceFirst("([-/]\\*|-\\p{XDigit}{8})$", ""));
            return pattern.pattern().contains("/")
                    && (pattern.matches(withTechnology) || withoutCounter.matches(withTechnology));
        }
    }

    /** The function is asked about each name once or a few times, and should try it on these patterns alone. */
    TrunkNames(List<Wildcard> patterns, ToIntFunction<Name> meaning) {
        this.meaning = meaning;
        needsChannels = patterns.stream().anyMatch(each -> each.pattern().contains("/"));
    }

    /** Of a name that is not empty. */
    int meaningOf(Cell trunk, Cell channel) {
        Cell technology = needsChannels ? channel.part(0, channel.indexOf('/', 0) + 1) : Cell.EMPTY;
        long key = (quickHash(trunk) + technology.hash()) | Long.MIN_VALUE;
        int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
        if (recentKeys[place] != key) {
            recentKeys[place] = key;
            recentMeanings[place] = lookUp(key, trunk, technology);
        }
        return recentMeanings[place];
    }

    /** Eight bytes at a step. */
    private static long quickHash(Cell name) {
        int last = name.length() - Long.BYTES;
        if (last < 0) {
            return TelephoneNumber.mix(name.hash());
        }
        long hash = last;
        for (int i = 0; i < last; i += Long.BYTES) {
            hash = TelephoneNumber.mix(hash + name.word(i));
        }
        return TelephoneNumber.mix(hash + name.word(last));
    }

    private int lookUp(long key, Cell trunk, Cell technology) {
        if (known.size() == MOST_KEPT) {
            known.clear();
        }
        return known.computeIfAbsent(
                key, any -> meaning.applyAsInt(new Name(trunk.toString(), technology.toString() + trunk)));
    }

    /** Whether the records named this channel; one that was assumed is even. */
    static boolean isNamed(int channel) {
        return (channel & 1) != 0;
    }

    /** The hash of a channel's name, which is odd. */
    static int channel(Cell name) {
        return Long.hashCode(name.hash()) | 1;
    }
}
