package org.trunkline.itests.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;

/** A SIP user agent on loopback, for calls whose every line a test decides. It stands for a caller, a gateway or a carrier. */
final class Phone implements AutoCloseable {
    /** In place of a status, for a phone that does not answer at all. */
    static final int SILENT = 0;

    private static final int RETRANSMIT_MILLISECONDS = 500;

    /** The first INVITE of each call that has reached it. */
    final List<SipMessage> invites = new CopyOnWriteArrayList<>();

    /** What it answers a new call with. */
    volatile int answer = 200;

    /** How long it waits for a final response. */
    volatile int patienceSeconds = 30;

    private final String address;
    private final InetSocketAddress local;
    private final String transport;
    private final SSLContext tls;
    private final DatagramSocket udp;
    private final List<Closeable> sockets = new CopyOnWriteArrayList<>();
    private final Map<String, Socket> connections = new ConcurrentHashMap<>();
    private final Map<String, BlockingQueue<SipMessage>> responses = new ConcurrentHashMap<>();
    private final List<Dialog> dialogs = new ArrayList<>();

    private interface Work {
        void run() throws IOException;
    }

    /** It calls by this transport, and listens on UDP and on TCP, or on TLS if that is the transport. */
    Phone(String address, String transport, SSLContext tls) throws IOException {
        this.address = address;
        this.transport = transport;
        this.tls = tls;
        local = ExportedPlan.loopback(address);
        udp = new DatagramSocket(local);
        ServerSocket server =
                transport.equals("tls") ? tls.getServerSocketFactory().createServerSocket() : new ServerSocket();
        server.setReuseAddress(true);
        server.bind(local);
        sockets.addAll(List.of(udp, server));
        repeat(() -> {
            DatagramPacket packet = new DatagramPacket(new byte[65_535], 65_535);
            udp.receive(packet);
            receive(
                    new SipMessage(new String(packet.getData(), 0, packet.getLength(), ISO_8859_1)),
                    text -> send(text, packet.getSocketAddress()));
        });
        repeat(() -> read(server.accept()));
    }

    /** Until its socket is closed. */
    private static void repeat(Work work) {
        Thread thread = new Thread(() -> {
            try {
                while (true) {
                    work.run();
                }
            } catch (IOException | UncheckedIOException closed) {
                // The test is over, or the other side has gone.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void read(Socket socket) throws IOException {
        sockets.add(socket);
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
        repeat(() -> {
            StringBuilder head = new StringBuilder();
            for (String line = in.readLine(); !"".equals(line); line = in.readLine()) {
                if (line == null) {
                    throw new IOException("closed");
                }
                head.append(line).append("\r\n");
            }
            receive(new SipMessage(head.toString()), text -> write(text, socket));
        });
    }

    private void send(String text, SocketAddress to) {
        try {
            udp.send(new DatagramPacket(text.getBytes(ISO_8859_1), text.length(), to));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(String text, Socket socket) {
        try {
            socket.getOutputStream().write(text.getBytes(ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void transmit(String text, String proxy) {
        InetSocketAddress to = ExportedPlan.loopback(proxy);
        if (transport.equals("udp")) {
            send(text, to);
            return;
        }
        write(text, connections.computeIfAbsent(proxy, first -> {
            try {
                Socket socket = transport.equals("tls")
                        ? tls.getSocketFactory().createSocket(to.getAddress(), to.getPort(), local.getAddress(), 0)
                        : new Socket(to.getAddress(), to.getPort(), local.getAddress(), 0);
                read(socket);
                return socket;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }

    private BlockingQueue<SipMessage> responsesTo(SipMessage message) {
        return responses.computeIfAbsent(message.transaction(), first -> new LinkedBlockingQueue<>());
    }

    private void receive(SipMessage message, Consumer<String> back) {
        if (message.status() != 0) {
            responsesTo(message).add(message);
            return;
        }
        boolean hasTag = message.header("To").contains("tag=");
        boolean isNew = message.method().equals("INVITE") && !hasTag;
        if (isNew && invites.stream().noneMatch(earlier -> earlier.transaction().equals(message.transaction()))) {
            invites.add(message);
        }
        if (answer != SILENT && !message.method().equals("ACK")) {
            String copied = message.text()
                    .lines()
                    .filter(line -> line.matches("(Via|Record-Route|From|Call-ID|CSeq):.*"))
                    .collect(Collectors.joining("\r\n"));
            back.accept("SIP/2.0 " + (isNew ? answer : 200) + " As Asked\r\n" + copied + "\r\nTo: "
                    + message.header("To")
                    + (hasTag
                            ? ""
                            : ";tag="
                                    + Integer.toHexString(message.transaction().hashCode())) + "\r\n" + ending());
        }
    }

    private String ending() {
        return "Contact: <sip:" + address + ";transport=" + transport + ">\r\nContent-Length: 0\r\n\r\n";
    }

    /** Returns when the call is answered or refused. A header that is given takes the place of the usual one. */
    Dialog call(String proxy, String uri, String... headers) {
        Dialog dialog = new Dialog(proxy, uri, List.of(headers));
        dialogs.add(dialog);
        return dialog;
    }

    /** Ends all its calls. */
    void hangUp() {
        dialogs.stream().filter(dialog -> dialog.up).forEach(Dialog::hangUp);
        dialogs.clear();
    }

    /** A call that this phone made. */
    final class Dialog {
        final SipMessage response;

        private final String proxy;
        private int sequence;
        private boolean up;

        private Dialog(String proxy, String uri, List<String> given) {
            this.proxy = proxy;
            List<String> headers = new ArrayList<>(given);
            for (String usual : List.of(
                    "From: <sip:31105550199@" + address + ">;tag=1",
                    "To: <" + uri + ">",
                    "Call-ID: " + UUID.randomUUID())) {
                if (given.stream().noneMatch(header -> header.startsWith(usual.substring(0, usual.indexOf(':'))))) {
                    headers.add(usual);
                }
            }
            response = request("INVITE", uri, headers);
            up = response.status() == 200;
        }

        int status() {
            return response.status();
        }

        /** The hosts and ports of its Record-Route, from the caller's side. */
        List<String> route() {
            return response.routeSet().stream()
                    .map(route -> route.replaceFirst("<sips?:([^;>]*).*", "$1"))
                    .toList();
        }

        /** The status of a request within the call. */
        int send(String method) {
            return request(method, target(response), within(response)).status();
        }

        int hangUp() {
            up = false;
            return send("BYE");
        }

        private static String target(SipMessage answered) {
            return answered.header("Contact").replaceAll("[<>]", "");
        }

        private static List<String> within(SipMessage answered) {
            List<String> headers = new ArrayList<>();
            answered.routeSet().forEach(route -> headers.add("Route: " + route));
            List.of("From", "To", "Call-ID").forEach(name -> headers.add(name + ": " + answered.header(name)));
            return headers;
        }

        private SipMessage request(String method, String uri, List<String> headers) {
            sequence++;
            String branch = UUID.randomUUID().toString();
            SipMessage last = exchange(compose(method, uri, branch, headers));
            if (method.equals("INVITE")) {
                List<String> acknowledged = new ArrayList<>(headers);
                acknowledged.replaceAll(header -> header.startsWith("To:") ? "To: " + last.header("To") : header);
                SipMessage ack = last.status() != 200
                        ? compose("ACK", uri, branch, acknowledged)
                        : compose("ACK", target(last), branch + "-ack", sequence == 1 ? within(last) : headers);
                transmit(ack.text(), proxy);
            }
            return last;
        }

        private SipMessage compose(String method, String uri, String branch, List<String> headers) {
            return new SipMessage(method + " " + uri + " SIP/2.0\r\nVia: SIP/2.0/" + transport.toUpperCase(Locale.ROOT)
                    + " " + address
                    + ";branch=z9hG4bK" + branch + "\r\n" + String.join("\r\n", headers) + "\r\nCSeq: " + sequence + " "
                    + method
                    + "\r\nMax-Forwards: 70\r\n" + ending());
        }

        private SipMessage exchange(SipMessage request) {
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(patienceSeconds);
            transmit(request.text(), proxy);
            try {
                for (boolean heard = !transport.equals("udp"); System.nanoTime() < deadline; ) {
                    SipMessage next = responsesTo(request).poll(RETRANSMIT_MILLISECONDS, TimeUnit.MILLISECONDS);
                    if (next != null && next.status() >= 200) {
                        return next;
                    }
                    heard |= next != null;
                    if (!heard) {
                        transmit(request.text(), proxy);
                    }
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            throw new AssertionError("No final response to " + request.text());
        }
    }

    @Override
    public void close() throws IOException {
        for (Closeable socket : sockets) {
            socket.close();
        }
    }
}
