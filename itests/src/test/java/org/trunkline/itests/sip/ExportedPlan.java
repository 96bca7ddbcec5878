package org.trunkline.itests.sip;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that {@code export} wrote in one of its formats or both, for a network whose ids need no quotes. */
final class ExportedPlan {
    final List<Proxy> proxies;
    final List<Trunk> trunks;
    private final List<Map<String, String>> routes;
    private final List<Map<String, String>> limits;
    private final List<Map<String, String>> prefixes;
    private final List<Map<String, String>> sessions;

    record Proxy(String id, String file, String address, String gateway) {}

    /** An unordered pair of switches. */
    record Pair(String a, String b) {
        static Pair of(String one, String other) {
            return one.compareTo(other) < 0 ? new Pair(one, other) : new Pair(other, one);
        }

        @Override
        public String toString() {
            return a + " - " + b;
        }
    }

    record Trunk(int number, Pair pair, int path, int limit, String addressA, String addressB, List<String> links) {}

    /**
     * What a pair has in one case.
     *
     * @param working its trunks that the cut spares
     * @param inOrder the transit switches that it must try in order; none under sticky routing
     * @param allowed those that it may use
     */
    record Controls(List<Trunk> working, int reserved, List<String> inOrder, List<String> allowed) {
        int limit() {
            return working.stream().mapToInt(Trunk::limit).sum();
        }
    }

    ExportedPlan(Path folder) throws IOException {
        proxies = table(folder, "proxies").stream()
                .map(row -> new Proxy(row.get("switch"), row.get("file"), row.get("address"), row.get("gateway")))
                .toList();
        trunks = table(folder, "sip-trunks").stream()
                .map(row -> new Trunk(
                        Integer.parseInt(row.get("trunk")),
                        Pair.of(row.get("a"), row.get("b")),
                        Integer.parseInt(row.get("path")),
                        Integer.parseInt(row.get("limit")),
                        row.get("addressA"),
                        row.get("addressB"),
                        List.of(row.get("links").split(" > ", -1))))
                .toList();
        routes = table(folder, "switch-routes");
        limits = table(folder, "switch-limits");
        prefixes = table(folder, "switch-prefixes");
        sessions = table(folder, "switch-sessions");
        proxies.forEach(proxy -> loopback(proxy.address()));
    }

    /** Refuses any address but a literal one of IPv4's loopback network. */
    static InetSocketAddress loopback(String address) {
        if (!address.matches("127(\\.\\d{1,3}){3}:\\d+")) {
            throw new IllegalArgumentException(
                    "The trial stays on loopback, and " + address + " is not in 127.0.0.0/8.");
        }
        int colon = address.indexOf(':');
        return new InetSocketAddress(address.substring(0, colon), Integer.parseInt(address.substring(colon + 1)));
    }

    /** A number that a switch or a destination serves, or the service code of a class. */
    String number(String end, String callClass) {
        boolean ordinary = callClass.equals(Call.ORDINARY);
        return prefixes.stream()
                        .filter(row -> ordinary
                                ? end.equals(row.get("switch")) || end.equals(row.get("destination"))
                                : callClass.equals(row.get("class")))
                        .findFirst()
                        .orElseThrow()
                        .get("prefix")
                + (ordinary ? "5550100" : "");
    }

    /** The addresses that take calls and have no proxy: the gateways, and the external switches. */
    List<String> callees() {
        return Stream.concat(
                        proxies.stream().map(Proxy::gateway),
                        trunks.stream()
                                .flatMap(trunk -> Stream.of(
                                        Map.entry(trunk.pair().a(), trunk.addressA()),
                                        Map.entry(trunk.pair().b(), trunk.addressB())))
                                .filter(end -> !isProxy(end.getKey()))
                                .map(Map.Entry::getValue))
                .distinct()
                .toList();
    }

    boolean isProxy(String id) {
        return proxies.stream().anyMatch(proxy -> proxy.id().equals(id));
    }

    /** The most calls on each group and at each switch that has sessions, by their names, with nothing down. */
    Map<String, Integer> limits() {
        Map<String, Integer> most = new HashMap<>();
        limits.stream()
                .filter(row -> row.get("pathsDown").equals("none"))
                .forEach(row ->
                        most.put(Pair.of(row.get("a"), row.get("b")).toString(), Integer.parseInt(row.get("limit"))));
        sessions.forEach(row -> most.put(row.get("switch"), Integer.parseInt(row.get("sessions"))));
        return most;
    }

    /** At a time such as {@code 07:00}, with a link cut; any other word cuts none. */
    Controls controls(Pair pair, String time, String cut) {
        Map<Boolean, List<Trunk>> byCut = trunks.stream()
                .filter(trunk -> trunk.pair().equals(pair))
                .collect(Collectors.partitioningBy(trunk -> trunk.links().contains(cut)));
        String down = byCut.get(true).isEmpty()
                ? "none"
                : byCut.get(true).stream().map(trunk -> "" + trunk.path()).collect(Collectors.joining(" and "));
        int reserved = limits.stream()
                .filter(row -> Pair.of(row.get("a"), row.get("b")).equals(pair)
                        && row.get("pathsDown").equals(down))
                .mapToInt(row -> Integer.parseInt(row.get("reserved")))
                .sum();
        List<Map<String, String>> choices = routes.stream()
                .filter(row -> row.get("switch").equals(pair.a())
                        && row.get("destination").equals(pair.b())
                        && row.get("pathsDown").equals(down))
                .filter(row ->
                        row.get("from").compareTo(time) <= 0 && row.get("to").compareTo(time) > 0)
                .toList();
        return new Controls(byCut.get(false), reserved, next(choices, "alternate"), next(choices, "alternate|sticky"));
    }

    private static List<String> next(List<Map<String, String>> choices, String kinds) {
        return choices.stream()
                .filter(row -> row.get("route").matches(kinds))
                .map(row -> row.get("next"))
                .toList();
    }

    /** Commas within quotes part no cells. */
    private static List<Map<String, String>> table(Path folder, String name) throws IOException {
        if (!Files.exists(folder.resolve(name + ".csv"))) {
            return List.of();
        }
        List<String> lines = Files.readAllLines(folder.resolve(name + ".csv"));
        String[] columns = lines.get(0).replace("\uFEFF", "").split(",", -1);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1);
            Map<String, String> row = new HashMap<>();
            for (int column = 0; column < columns.length; column++) {
                row.put(columns[column], cells[column]);
            }
            rows.add(row);
        }
        return rows;
    }
}
