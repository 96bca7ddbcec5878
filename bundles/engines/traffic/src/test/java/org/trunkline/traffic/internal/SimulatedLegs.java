package org.trunkline.traffic.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Simulates one switch whose calls overflow, fork, ring unanswered and are transferred. It keeps what each trunk's channels really
 * did apart from the legs, which it writes as each system would. Times are whole seconds since 1970.
 */
final class SimulatedLegs {
    static final List<String> TRUNKS = List.of("first", "second", "mobile");

    private static final int CHANNELS = 4;
    private static final long MORNING = 1_772_445_600;

    private final SplittableRandom random;
    private final boolean rings;
    private final List<Channel> channels = new ArrayList<>();
    private final List<Leg> legs = new ArrayList<>();
    private int call;

    private enum Ending {
        ANSWERED,
        RANG,
        REFUSED
    }

    /** Of a trunk or a phone. One that was refused ends as it begins. */
    private static final class Channel {
        final int serial;
        final String device;
        final String number;
        final long start;
        long end;
        Ending ending = Ending.RANG;

        Channel(int serial, String device, String number, long start) {
            this.serial = serial;
            this.device = device;
            this.number = number;
            this.start = start;
            end = start;
        }
    }

    /** The part of a call is 0 before its transfer. */
    private record Leg(
            int call, int part, Channel from, Channel to, long start, long answer, long end, Ending ending) {}

    /** Without ringing, calls are answered or given up at once. */
    SimulatedLegs(long seed, int calls, boolean rings) {
        random = new SplittableRandom(seed);
        this.rings = rings;
        long time = MORNING;
        for (call = 1; call <= calls; call++) {
            time += random.nextInt(30);
            if (random.nextBoolean()) {
                callOut(time);
            } else {
                callIn(time);
            }
        }
    }

    private Channel seize(String device, long time) {
        long busy = channels.stream()
                .filter(each -> each.device.equals(device) && each.start <= time && each.end > time)
                .count();
        Channel channel = new Channel(channels.size() + 1, device, "9991" + (1_000_000 + channels.size()), time);
        channel.ending = TRUNKS.contains(device) && busy >= CHANNELS ? Ending.REFUSED : Ending.RANG;
        channels.add(channel);
        return channel;
    }

    private Channel phone(long time) {
        return seize("desk" + random.nextInt(50), time);
    }

    private void connect(int part, Channel from, Channel to, long start, long answer, long end) {
        Ending ending = to.ending == Ending.REFUSED ? Ending.REFUSED : answer > 0 ? Ending.ANSWERED : Ending.RANG;
        long release = ending == Ending.REFUSED ? start : end;
        legs.add(new Leg(call, part, from, to, start, ending == Ending.ANSWERED ? answer : 0, release, ending));
        to.ending = ending;
        to.end = release;
        from.end = Math.max(from.end, release);
    }

    private long ringing() {
        return rings ? 1 + random.nextInt(25) : 0;
    }

    private long talking() {
        return 5L + random.nextInt(300);
    }

    /** Over the first trunk, or else the second. Gives the channel that was tried last. */
    private Channel dialOut(int part, Channel from, long time) {
        Channel out = seize("first", time);
        if (out.ending == Ending.REFUSED) {
            connect(part, from, out, time, 0, time);
            out = seize("second", time);
        }
        long answer = time + ringing();
        boolean answered = random.nextInt(4) > 0;
        connect(part, from, out, time, answered ? answer : 0, answered ? answer + talking() : answer);
        return out;
    }

    private void callOut(long time) {
        Channel out = dialOut(0, phone(time), time);
        if (out.ending == Ending.ANSWERED && random.nextInt(3) == 0) {
            connect(1, phone(out.end), out, out.end, out.end, out.end + talking());
        }
    }

    /** It rings a phone and up to two mobiles, and may then be transferred out again. */
    private void callIn(long time) {
        Channel in = seize("first", time);
        if (in.ending == Ending.REFUSED) {
            // The carrier turns it away, and the switch never sees it.
            channels.remove(channels.size() - 1);
            return;
        }
        long answer = time + ringing();
        int forks = 1 + random.nextInt(3);
        int winner = random.nextInt(forks + 1);
        boolean answered = false;
        for (int fork = 0; fork < forks; fork++) {
            Channel to = fork == 0 ? phone(time) : seize("mobile", time);
            connect(0, in, to, time, fork == winner ? answer : 0, fork == winner ? answer + talking() : answer);
            answered |= to.ending == Ending.ANSWERED;
        }
        in.ending = answered ? Ending.ANSWERED : Ending.RANG;
        if (answered && random.nextInt(3) == 0) {
            dialOut(1, in, in.end);
        }
    }

    /** As {@link Records#figures} has them. */
    String truth(String trunk) {
        List<Channel> own =
                channels.stream().filter(each -> each.device.equals(trunk)).toList();
        TreeMap<Long, Integer> changes = new TreeMap<>();
        for (Channel channel : own) {
            changes.merge(channel.start, 1, Integer::sum);
            changes.merge(channel.end, -1, Integer::sum);
        }
        int busy = 0;
        int peak = 0;
        for (int change : changes.values()) {
            busy += change;
            peak = Math.max(peak, busy);
        }
        return Records.figures(
                (double) own.stream().mapToLong(each -> each.end - each.start).sum(),
                own.stream().filter(each -> each.ending == Ending.REFUSED).count(),
                peak);
    }

    /** The rows, without a header. */
    List<String> rows(SimulatedRecords.Format format) {
        return switch (format) {
            case ASTERISK -> legs.stream().map(SimulatedLegs::asterisk).toList();
            case FREESWITCH -> channels.stream().map(this::freeSwitch).toList();
            case CUCM -> legs.stream().map(SimulatedLegs::cucm).toList();
            case KAMAILIO -> legs.stream().flatMap(SimulatedLegs::kamailio).toList();
            case OPENSIPS -> legs.stream().map(SimulatedLegs::openSips).toList();
            case CSV -> legs.stream().map(SimulatedLegs::table).toList();
        };
    }

    static String header(SimulatedRecords.Format format) {
        return switch (format) {
            case CUCM ->
                "cdrRecordType,globalCallID_callId,origLegCallIdentifier,destLegIdentifier,dateTimeOrigination,dateTimeConnect,"
                        + "dateTimeDisconnect,callingPartyNumber,finalCalledPartyNumber,origDeviceName,destDeviceName,destCause_value\n";
            case CSV -> "call id,start,end,caller,called,in trunk,out trunk,cause\n";
            default -> "";
        };
    }

    private static String asterisk(Leg leg) {
        String id = MORNING + "." + leg.call();
        return cells(
                "",
                leg.from().number,
                leg.to().number,
                "office",
                "",
                name(leg.from()),
                name(leg.to()),
                "Dial",
                "",
                time(leg.start()),
                time(leg.answer()),
                time(leg.end()),
                leg.end() - leg.start(),
                0,
                word(leg.ending(), "ANSWERED", "NO ANSWER", "CONGESTION"),
                "DOCUMENTATION",
                id,
                "",
                "",
                id,
                0);
    }

    private static String name(Channel channel) {
        return "PJSIP/%s-%08x".formatted(channel.device, channel.serial);
    }

    /** A row for each channel, with two more columns: the gateway of an A-leg, and that of a B-leg. */
    private String freeSwitch(Channel channel) {
        Leg last = legs.stream()
                .filter(leg -> leg.from() == channel || leg.to() == channel)
                .reduce((earlier, later) -> later.ending() == Ending.ANSWERED ? later : earlier)
                .orElseThrow();
        boolean calls = last.from() == channel;
        return cells(
                "",
                last.from().number,
                last.to().number,
                "default",
                time(channel.start),
                time(last.answer()),
                time(channel.end),
                channel.end - channel.start,
                0,
                word(channel.ending, "NORMAL_CLEARING", "NO_ANSWER", "NORMAL_CIRCUIT_CONGESTION"),
                "uuid-" + channel.serial,
                calls && last.answer() > 0 ? "uuid-" + last.to().serial : "",
                "",
                "PCMA",
                "PCMA",
                calls ? channel.device : "",
                calls ? "" : channel.device);
    }

    private static String cucm(Leg leg) {
        return cells(
                1,
                leg.call(),
                leg.from().serial,
                leg.to().serial,
                leg.start(),
                leg.answer(),
                leg.end(),
                leg.from().number,
                leg.to().number,
                leg.from().device,
                leg.to().device,
                word(leg.ending(), "16", "19", "34"));
    }

    private static Stream<String> kamailio(Leg leg) {
        String prefix = " 1(7) NOTICE: acc [acc.c:287]: ACC: transaction answered: timestamp=";
        String invite = prefix + leg.start() + sip(leg, "INVITE");
        return leg.ending() == Ending.ANSWERED
                ? Stream.of(invite, prefix + leg.end() + sip(leg, "BYE"))
                : Stream.of(invite);
    }

    private static String openSips(Leg leg) {
        return "opensips[7]: ACC: "
                + (leg.ending() == Ending.ANSWERED
                        ? "call ended: created=" + leg.start() + ";call_start_time=" + leg.answer() + ";duration="
                                + (leg.end() - leg.answer())
                        : "call missed: timestamp=" + leg.end() + ";created=" + leg.start())
                + sip(leg, "INVITE");
    }

    /** A transfer makes a new dialog. */
    private static String sip(Leg leg, String method) {
        return ";method=" + method + ";call_id=c" + leg.call() + "-" + leg.part() + ";code="
                + word(leg.ending(), "200", "487", "503") + ";src_user=" + leg.from().number + ";dst_user="
                + leg.to().number
                + ";src_ip=" + leg.from().device + ";dst_domain=" + leg.to().device + "\n";
    }

    private static String table(Leg leg) {
        return cells(
                leg.call(),
                time(leg.start()),
                time(leg.end()),
                leg.from().number,
                leg.to().number,
                leg.from().device,
                leg.to().device,
                word(leg.ending(), "16", "19", "34"));
    }

    private static String word(Ending ending, String answered, String rang, String refused) {
        return ending == Ending.ANSWERED ? answered : ending == Ending.RANG ? rang : refused;
    }

    private static String time(long seconds) {
        return seconds == 0
                ? ""
                : Instant.ofEpochSecond(seconds).toString().replace('T', ' ').replace("Z", "");
    }

    private static String cells(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n"));
    }
}
