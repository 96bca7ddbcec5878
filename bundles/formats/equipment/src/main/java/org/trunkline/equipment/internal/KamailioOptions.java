package org.trunkline.equipment.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Spelling;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** The options of {@code --format kamailio}, checked against a scenario. */
final class KamailioOptions {
    static final String UDP = "udp";
    static final String TLS = "tls";

    private static final String NONE = "none";
    private static final String BY_SWITCH = " SWITCH=VALUE sets it for one switch.";

    static final Option<Integer> GATEWAY_PORT =
            port("gateway-port", "the port, on a switch's host, that takes the calls to its own numbers.", 5080);
    static final Option<Integer> TRUNK_PORT =
            port("trunk-port", "the first of the ports that a host gives its trunks.", 5100);
    static final Option<Integer> TLS_PORT =
            port("tls-port", "with --tls, the first port on a host at which a switch takes its callers' TLS.", 5061);
    static final Option<Integer> KEEP_ALIVE = Option.integer(
                    "keep-alive",
                    "SECONDS",
                    "kamailio: the time between keep-alives. Three without an answer take a trunk out of service. Default: 2.",
                    1,
                    3600)
            .withDefault(2);
    static final Option<Integer> RING_TIME = Option.integer(
                    "ring-time",
                    "SECONDS",
                    "kamailio: how long a call may ring or queue after its last provisional answer. RFC 3261 asks for over 180. Default: 300.",
                    1,
                    43_200)
            .withDefault(300);
    static final Option<Boolean> USE_TLS = Option.flag(
            "tls", "kamailio: carries the trunks between our switches over TLS, and takes TLS and sips: from callers.");

    private static final Option<List<String>> PEER_TRANSPORT = Option.list(
            "peer-transport",
            "KIND",
            "kamailio: udp (the default), tcp or tls, towards an external switch, or the gateway of one of ours."
                    + BY_SWITCH);
    private static final Option<List<String>> COUNTRY_CODE = Option.list(
            "country-code",
            "DIGITS",
            "kamailio: the country of national numbers, such as 49. Without it they stand as dialled." + BY_SWITCH);
    private static final Option<List<String>> NATIONAL_PREFIX = Option.list(
            "national-prefix",
            "DIGITS",
            "kamailio: what national numbers begin with: 0 by default, or none." + BY_SWITCH);
    private static final Option<List<String>> INTERNATIONAL_PREFIX = Option.list(
            "international-prefix",
            "DIGITS",
            "kamailio: what is dialled in place of a plus: 00 by default, or none." + BY_SWITCH);

    static final List<Option<?>> ALL = List.of(
            GATEWAY_PORT,
            TRUNK_PORT,
            KEEP_ALIVE,
            RING_TIME,
            COUNTRY_CODE,
            NATIONAL_PREFIX,
            INTERNATIONAL_PREFIX,
            PEER_TRANSPORT,
            USE_TLS,
            TLS_PORT);

    private final OptionValues values;
    private final List<String> switches;
    private final BySwitch transports;
    private final BySwitch countryCodes;
    private final BySwitch nationalPrefixes;
    private final BySwitch internationalPrefixes;

    /** How one switch's callers dial. A part that there is none of is empty. */
    record DialPlan(String countryCode, String nationalPrefix, String internationalPrefix) {}

    private record BySwitch(String usual, Map<String, String> own) {
        String at(String switchId) {
            String value = own.getOrDefault(switchId, usual);
            return value.equals(NONE) ? "" : value;
        }
    }

    /** @throws BadInputException if a value does not fit, or names no switch */
    KamailioOptions(OptionValues values, Scenario scenario) {
        this.values = values;
        switches = scenario.switches().stream().map(Switch::id).toList();
        String digits = "Give up to four digits, or none.";
        transports = read(
                PEER_TRANSPORT,
                UDP,
                get(USE_TLS) ? "udp|tcp|tls" : "udp|tcp",
                "Give udp or tcp, or tls together with --tls.");
        countryCodes = read(COUNTRY_CODE, NONE, "[1-9][0-9]{0,2}|none", "Give up to three digits, such as 49.");
        nationalPrefixes = read(NATIONAL_PREFIX, "0", "[0-9]{1,4}|none", digits);
        // Prefixes such as 0031 are written as they are dialled, and would match no number without their zeros.
        boolean asDialled =
                NumberPlan.endPrefixes(scenario).keySet().stream().anyMatch(prefix -> prefix.startsWith("00"));
        internationalPrefixes = read(INTERNATIONAL_PREFIX, asDialled ? NONE : "00", "[0-9]{1,4}|none", digits);
    }

    private static Option<Integer> port(String name, String description, int usual) {
        return Option.integer(
                        name, "PORT", "kamailio: " + description + " Default: " + usual + ".", 1, SipNetwork.LAST_PORT)
                .withDefault(usual);
    }

    private BySwitch read(Option<List<String>> option, String byDefault, String form, String remedy) {
        String usual = byDefault;
        Map<String, String> own = new HashMap<>();
        for (String entry : values.get(option)) {
            int sign = entry.lastIndexOf('=');
            String value =
                    entry.substring(sign + 1).strip().toLowerCase(Locale.ROOT).replaceFirst("^\\+", "");
            if (!value.matches(form)) {
                throw new BadInputException(option.toString(), "\"" + entry + "\" does not fit.", remedy);
            }
            if (sign < 0) {
                usual = value;
                continue;
            }
            String id = entry.substring(0, sign).strip();
            if (!switches.contains(id)) {
                throw new BadInputException(
                        option.toString(),
                        "The scenario has no switch \"" + id + "\".",
                        Spelling.remedy(id, switches, "Write SWITCH=VALUE."));
            }
            own.put(id, value);
        }
        return new BySwitch(usual, own);
    }

    <T> T get(Option<T> option) {
        return values.get(option);
    }

    /** Towards an external switch, or the gateway of one of ours. */
    String peerTransport(String switchId) {
        return transports.at(switchId);
    }

    DialPlan dialPlan(String switchId) {
        return new DialPlan(
                countryCodes.at(switchId), nationalPrefixes.at(switchId), internationalPrefixes.at(switchId));
    }
}
