package org.trunkline.itests.sip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A request or a response, as far as the tests read it. Headers have their long names, and a line each. */
record SipMessage(String text) {
    String firstLine() {
        return text.lines().findFirst().orElse("");
    }

    /** 0 for a request. */
    int status() {
        return text.startsWith("SIP/") ? Integer.parseInt(firstLine().split(" ", -1)[1]) : 0;
    }

    String method() {
        return header("CSeq").split(" ", -1)[1];
    }

    String uri() {
        return firstLine().split(" ", -1)[1];
    }

    List<String> headers(String name) {
        return text.lines()
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.startsWith(name + ":"))
                .map(line -> line.substring(name.length() + 1).strip())
                .toList();
    }

    /** The first of that name, or nothing. */
    String header(String name) {
        return headers(name).stream().findFirst().orElse("");
    }

    /** What tells its transaction from others. */
    String transaction() {
        return header("Via").replaceFirst(".*branch=([^;]*).*", "$1") + " " + method();
    }

    /** From the caller's side. */
    List<String> routeSet() {
        List<String> routes = new ArrayList<>(headers("Record-Route").stream()
                .flatMap(line -> Arrays.stream(line.split(",\\s*")))
                .toList());
        Collections.reverse(routes);
        return routes;
    }
}
