package org.trunkline.itests.sip;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.trunkline.itests.sip.ExportedPlan.Proxy;
import org.trunkline.itests.sip.ExportedPlan.Trunk;

/** Kamailio for each switch, and SIPp for its callers and its gateway, all on loopback. None outlives its time. */
final class Testbed implements AutoCloseable {
    /** Each SIPp takes a block of ten ports from here, on its switch's address. */
    private static final int FIRST_SIPP_PORT = 16_000;

    private static final int MOST_PINGS = 120;

    private final ExportedPlan plan;
    private final Path folder;
    private final Path scripts;
    private final long lifeSeconds;
    private final List<Process> processes = new CopyOnWriteArrayList<>();
    private final Map<String, Process> proxies = new HashMap<>();
    private final List<DatagramSocket> sinks = new CopyOnWriteArrayList<>();
    private final Thread hook = new Thread(this::stop);
    private int started;

    /** The exported files lie in {@code folder}, and SIPp's scenarios in {@code scripts}. */
    Testbed(ExportedPlan plan, Path folder, Path scripts, long lifeSeconds) {
        this.plan = plan;
        this.folder = folder;
        this.scripts = scripts;
        this.lifeSeconds = lifeSeconds;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Debian keeps Kamailio out of an ordinary user's PATH. */
    static String kamailio() {
        return Files.isExecutable(Path.of("/usr/sbin/kamailio")) ? "/usr/sbin/kamailio" : "kamailio";
    }

    /** Returns when all answer. A time zone of their own makes their clocks show a minute past {@code time}. */
    void startProxies(LocalTime time) throws IOException {
        long ahead = Math.floorMod(
                Duration.between(LocalTime.now(ZoneOffset.UTC), time).toMinutes() + 2, 24 * 60);
        String zone = "TRIAL-" + LocalTime.MIDNIGHT.plusMinutes(ahead);
        for (Proxy proxy : plan.proxies) {
            startProxy(proxy, zone, List.of());
        }
        for (String callee : plan.callees()) {
            InetSocketAddress address = ExportedPlan.loopback(callee);
            sipp("callee.xml", address.getHostString(), List.of("-p", address.getPort()));
        }
        for (Proxy proxy : plan.proxies) {
            awaitAnswer(proxy);
        }
    }

    /** With a value for some of the configuration's defines, each as NAME=VALUE. */
    void startProxy(Proxy proxy, String zone, List<String> defines) throws IOException {
        Stream<Object> words =
                Stream.of(kamailio(), "-DD", "-E", "-m", 256, "-Y", folder, "-f", folder.resolve(proxy.file()));
        proxies.put(
                proxy.id(),
                start(
                        proxy.id() + ".log",
                        zone,
                        Stream.concat(words, defines.stream().flatMap(define -> Stream.of("-A", define)))
                                .toArray()));
    }

    /** Ends a proxy at once, as a crash would. */
    void kill(String switchId) {
        Process process = Objects.requireNonNull(proxies.remove(switchId));
        List<ProcessHandle> all = process.descendants().toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        // One that has ended has no command, though nothing may have collected it yet.
        while (all.stream().anyMatch(each -> each.info().command().isPresent())) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
        processes.remove(process);
    }

    void awaitAnswer(Proxy proxy) throws IOException {
        InetSocketAddress address = ExportedPlan.loopback(proxy.address());
        byte[] ping = """
                OPTIONS sip:%1$s SIP/2.0\r
                Via: SIP/2.0/UDP %1$s;rport;branch=z9hG4bK-ready\r
                From: <sip:trial@%1$s>;tag=1\r
                To: <sip:%1$s>\r
                Call-ID: ready\r
                CSeq: 1 OPTIONS\r
                Max-Forwards: 70\r
                Content-Length: 0\r
                \r
                """.formatted(proxy.address()).getBytes(StandardCharsets.US_ASCII);
        try (DatagramSocket socket = new DatagramSocket(0, address.getAddress())) {
            socket.setSoTimeout(250);
            for (int attempt = 0; attempt < MOST_PINGS && processes.stream().allMatch(Process::isAlive); attempt++) {
                socket.send(new DatagramPacket(ping, ping.length, address));
                try {
                    socket.receive(new DatagramPacket(new byte[2048], 2048));
                    return;
                } catch (SocketTimeoutException notYet) {
                    // Ask again.
                }
            }
        }
        throw new IOException("A proxy or gateway did not start; the logs are in " + folder + ". That of " + proxy.id()
                + ":\n" + Files.readString(folder.resolve(proxy.id() + ".log")));
    }

    /** Starts the callers of each switch. They queue their calls well ahead, and each then waits for its moment. */
    List<Process> startCalls(List<Call> calls, double seconds) throws IOException {
        List<Process> callers = new ArrayList<>();
        for (Proxy proxy : plan.proxies) {
            List<String> lines = new ArrayList<>(List.of("SEQUENTIAL"));
            for (int id = 0; id < calls.size(); id++) {
                Call call = calls.get(id);
                if (call.from.equals(proxy.id())) {
                    lines.add(String.format(
                            Locale.ROOT,
                            "%d;%s;%s;%.3f;%.0f",
                            id,
                            plan.number(call.from, Call.ORDINARY),
                            plan.number(call.to, call.callClass),
                            call.start,
                            1000 * call.holdSeconds));
                }
            }
            int count = lines.size() - 1;
            if (count > 0) {
                Path list = Files.write(folder.resolve(proxy.id() + ".planned"), lines);
                callers.add(sipp(
                        "caller.xml",
                        ExportedPlan.loopback(proxy.address()).getHostString(),
                        List.of(
                                proxy.address(),
                                "-p",
                                nextPort() + 9,
                                "-inf",
                                list,
                                "-m",
                                count,
                                "-l",
                                count,
                                "-r",
                                (int) (5 + 1.2 * count / seconds),
                                "-trace_logs",
                                "-log_file",
                                folder.resolve(proxy.id() + ".calls"))));
            }
        }
        return callers;
    }

    /** Notes in the calls what their callers logged. */
    void readCalls(List<Call> calls) throws IOException {
        for (Proxy proxy : plan.proxies) {
            Path log = folder.resolve(proxy.id() + ".calls");
            for (String line : Files.exists(log) ? Files.readAllLines(log) : List.<String>of()) {
                String[] words = line.split(" ", 5);
                Call call = calls.get(Integer.parseInt(words[0]));
                double time = Double.parseDouble(words[2]) + Double.parseDouble("0" + words[3]) / 1e6;
                switch (words[1]) {
                    case "invited" -> call.invited = time;
                    case "refused" -> call.refused = time;
                    case "released" -> call.released = time;
                    case "ended" -> call.ended = time;
                    default -> {
                        call.answered = time;
                        call.trunks = plan.trunks.stream()
                                .filter(trunk -> Stream.of(trunk.addressA(), trunk.addressB())
                                        .anyMatch(end -> words[4].contains("sip:" + end + ";")))
                                .toList();
                    }
                }
            }
        }
    }

    /**
     * Loses all packets of a trunk, in both directions, and tells no proxy. Linux gives a datagram to a socket that is
     * connected to its sender before one that is only bound, so this needs no firewall and no privilege.
     */
    void cut(Trunk trunk) throws IOException {
        for (List<String> ends :
                List.of(List.of(trunk.addressA(), trunk.addressB()), List.of(trunk.addressB(), trunk.addressA()))) {
            DatagramSocket sink = new DatagramSocket(null);
            sinks.add(sink);
            sink.setReuseAddress(true);
            sink.bind(ExportedPlan.loopback(ends.get(0)));
            sink.connect(ExportedPlan.loopback(ends.get(1)));
        }
    }

    /** Lets the packets of every trunk through again. */
    void repair() {
        sinks.forEach(DatagramSocket::close);
    }

    private int nextPort() {
        return FIRST_SIPP_PORT + 10 * started;
    }

    private Process sipp(String script, String host, List<Object> options) throws IOException {
        Stream<Object> common = Stream.of(
                "sipp",
                "-sf",
                scripts.resolve(script),
                "-nostdin",
                "-bind_local",
                "-i",
                host,
                "-mi",
                host,
                "-mp",
                nextPort(),
                "-ci",
                host,
                "-cp",
                nextPort() + 8,
                "-buff_size",
                1 << 20);
        return start(
                "sipp-" + started + ".txt",
                "UTC",
                Stream.concat(common, options.stream()).toArray());
    }

    private Process start(String log, String zone, Object... words) throws IOException {
        ProcessBuilder command =
                new ProcessBuilder(Stream.concat(Stream.of("timeout", "--kill-after=5", lifeSeconds), Stream.of(words))
                        .map(Object::toString)
                        .toList());
        command.environment().put("TZ", zone);
        Process process = command.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile())
                .start();
        processes.add(process);
        started++;
        return process;
    }

    private void stop() {
        processes.forEach(Process::destroy);
        processes.forEach(process -> process.onExit()
                .completeOnTimeout(process, 10, TimeUnit.SECONDS)
                .join());
        repair();
    }

    @Override
    public void close() {
        stop();
        Runtime.getRuntime().removeShutdownHook(hook);
    }
}
