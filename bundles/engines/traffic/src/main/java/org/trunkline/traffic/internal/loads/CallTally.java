package org.trunkline.traffic.internal.loads;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.model.CallClass;
import org.trunkline.model.Pair;
import org.trunkline.traffic.internal.calls.Call;
import org.trunkline.traffic.internal.calls.Grouping;
import org.trunkline.traffic.internal.records.RowAccount;

/** All that is kept of the calls, which come in the order of their starts. */
public final class CallTally {
    private final Grouping grouping;
    private final int switches;
    private final RowAccount account;
    private final boolean isToTheMinute;
    private final long from;
    private final long until;
    private final Activity network = new Activity();
    private final List<Activity> outgoing;
    private final List<Activity> incoming;
    private final @Nullable GroupTally[] groups;
    private final boolean hasClasses;
    private final Map<GroupTally, Map<String, GroupTally>> classes = new HashMap<>();
    private final RetryTally retries = new RetryTally();
    private long attempts;
    private long unexplained;
    private long againstNumber;

    public CallTally(
            Grouping grouping, RowAccount account, MeasureOptions options, ZoneId zone, boolean isToTheMinute) {
        this.grouping = grouping;
        this.switches = grouping.ends().size();
        this.account = account;
        this.isToTheMinute = isToTheMinute;
        from = options.firstDay()
                .map(day -> day.atStartOfDay(zone).toInstant().toEpochMilli())
                .orElse(Long.MIN_VALUE);
        until = options.lastDay()
                .map(day -> day.plusDays(1).atStartOfDay(zone).toInstant().toEpochMilli())
                .orElse(Long.MAX_VALUE);
        outgoing = Stream.generate(Activity::new).limit(switches).toList();
        incoming = Stream.generate(Activity::new).limit(switches).toList();
        groups = new GroupTally[switches * switches];
        hasClasses = grouping.classes().size() > 1;
    }

    /** Gives whether the attempt is measured. */
    public boolean add(Call call) {
        boolean inTime = call.start() >= from && call.start() < until;
        if (inTime) {
            // A call that is on no group still shows that records were being kept.
            network.add(call.start());
        }
        if (!inTime || !call.joinsTwoEnds()) {
            if (call.standsForRow()) {
                account.leaveOut(inTime ? grouping.omission(call, account) : "call before --from or after --to");
            }
            return false;
        }
        if (call.standsForRow()) {
            account.use();
        }
        if (!grouping.isOneGroup()) {
            outgoing.get(call.from()).add(call.start());
            incoming.get(call.to()).add(call.start());
        }
        attempts++;
        unexplained += call.outcome() == CallOutcome.UNKNOWN ? 1 : 0;
        againstNumber += call.isAgainstNumber() ? 1 : 0;
        GroupTally group = group(call);
        group.add(call);
        if (hasClasses) {
            classes.computeIfAbsent(group, any -> new HashMap<>())
                    .computeIfAbsent(
                            grouping.classes().get(call.urgency()),
                            any -> new GroupTally(group.one(), group.other(), call.start(), false))
                    .add(call);
        }
        retries.add(call);
        return true;
    }

    private GroupTally group(Call call) {
        int one = Math.min(call.from(), call.to());
        int other = Math.max(call.from(), call.to());
        GroupTally group = groups[one * switches + other];
        if (group == null) {
            group = new GroupTally(one, other, call.start(), isToTheMinute);
            groups[one * switches + other] = group;
        }
        return group;
    }

    /** Whether any call held a trunk. */
    public boolean hasTraffic() {
        return groups().stream().anyMatch(group -> group.seconds() > 0);
    }

    int switches() {
        return switches;
    }

    /** The ids of the switches and destinations. */
    List<String> ends() {
        return grouping.ends();
    }

    boolean isToTheMinute() {
        return isToTheMinute;
    }

    long attempts() {
        return attempts;
    }

    /** The attempts that were not answered, for no cause that the records give. */
    long unexplained() {
        return unexplained;
    }

    /** The attempts whose trunk led to a switch that they may only have passed. */
    long againstNumber() {
        return againstNumber;
    }

    Activity network() {
        return network;
    }

    /** A switch may record the calls that leave it, those that reach it, or both. */
    List<Activity> activities(int place) {
        return List.of(outgoing.get(place), incoming.get(place));
    }

    List<GroupTally> groups() {
        return Arrays.stream(groups).filter(Objects::nonNull).toList();
    }

    /** A group's calls by the id of the class that their numbers show. */
    Map<String, GroupTally> classes(GroupTally group) {
        return classes.getOrDefault(group, Map.of(CallClass.ORDINARY, group));
    }

    Pair pair(GroupTally group) {
        return new Pair(ends().get(group.one()), ends().get(group.other()));
    }

    RetryTally retries() {
        return retries;
    }
}
