package org.trunkline.toolkit.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.trunkline.toolkit.reading.Unit.Dimension;

/** The spellings of every unit that Trunkline knows. Earlier ones win. */
final class UnitNames {
    /** A word ends where no letter or digit follows, or where camelCase begins another. */
    static final String END = "(?:(?![\\p{L}\\p{N}])|(?-i:(?<=\\p{Ll})(?=\\p{Lu})))";

    static final String CURRENCIES =
            "CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|RON|RUB|CNY|INR|BRL|MXN|ZAR|NGN|KES|GHS|XAF|XOF|KRW|SGD|HKD|IDR|AED|SAR";

    /** Where a spelling stands for the unit, and is not just a word. */
    enum Place {
        ANYWHERE,
        /** Also as the last of several words, as in length_m. */
        LAST,
        /** Only in brackets, or after "per" or "in". */
        MARKED
    }

    record Name(Pattern spelling, Place place, Unit unit) {}

    static final List<Name> ALL = all();

    private UnitNames() {}

    private static List<Name> all() {
        List<Name> names = new ArrayList<>();
        traffic(new Adder(names));
        transmission(new Adder(names));
        general(new Adder(names));
        return List.copyOf(names);
    }

    private static void traffic(Adder names) {
        names.of(Dimension.TRAFFIC)
                .add("milli-? ?erl(angs?)?|m ?erl(angs?)?|(?-i:mE)", 0.001, "milli-erlangs")
                .add("erl(angs?)?|эрл", 1, "erlangs")
                .add("ccs|(hundred|centum) call[- ]seconds", 1.0 / 36, "CCS")
                .add(Place.MARKED, "e", 1, "erlangs");
        names.of(Dimension.TIME)
                .add("(call[- ])?(minutes|mins)( of use)?|mous?|minuten|minutos", 60, "minutes")
                .add("(call[- ])?(seconds|secs?)", 1, "seconds")
                .add("call[- ]hours", 3600, "hours")
                .add(Place.LAST, "min|minute", 60, "minutes")
                .add(Place.LAST, "s", 1, "seconds")
                .add(Place.MARKED, "second", 1, "seconds")
                .add(Place.MARKED, "ms", 0.001, "ms")
                .add(Place.MARKED, "h|hrs?|hours?", 3600, "hours")
                .add(Place.MARKED, "d|days?", Unit.DAY.size(), "days")
                .add(Place.MARKED, "wk|weeks?", 7 * Unit.DAY.size(), "weeks")
                .add(Place.MARKED, "mo|months?", Unit.YEAR.size() / 12, "months")
                .add(Place.MARKED, "yrs?|years?|annum", Unit.YEAR.size(), "years");
        names.of(Dimension.CALLS).add("calls|call attempts|attempts|bhca|bhc|cps", 1, "calls");
    }

    /** Voice channels of the PDH, SDH and SONET orders. An STM-1 counts as 63 E1s, and an OC-3 as 84 DS1s. */
    private static void transmission(Adder names) {
        names.of(Dimension.CIRCUITS)
                .add("(ds-?0|e0)s?|64 ?k(bit/s|b/s|bps|bit)? (channels|circuits)", 1, "circuits")
                .add("(e-?1|vc-?12)('?s)?", 30, "E1")
                .add("(ds-?1|t-?1|j1|vt-?1\\.5)('?s)?", 24, "DS1")
                .add("e-?2s?", 120, "E2")
                .add("e-?3s?", 480, "E3")
                .add("e-?4s?", 1920, "E4")
                .add("ds-?2s?", 96, "DS2")
                .add("(ds-?3|t-?3|sts-?1|oc-?1)s?", 672, "DS3")
                .add("vc-?4s?", 1890, "STM-1")
                .add(
                        Place.MARKED,
                        "(voice )?(circuits?|ccts?|ckts?|channels?|sessions?|trunks?|ports?|time ?slots?)",
                        1,
                        "circuits");
        for (int order : new int[] {1, 4, 16, 64, 256}) {
            names.add("stm[- ]?" + order + "s?", 1890 * order, "STM-" + order)
                    .add("(oc|sts)[- ]?" + 3 * order + "s?", 2016 * order, "OC-" + 3 * order);
        }
        String rate = "(bits?|b)(/s(ec)?|ps)|";
        names.of(Dimension.BIT_RATE)
                .add("k" + rate + "kbits?", 1, "kbit/s")
                .add("m" + rate + "mbits?", 1e3, "Mbit/s")
                .add("g" + rate + "gbits?|gbe", 1e6, "Gbit/s")
                .add("t" + rate + "tbits?", 1e9, "Tbit/s")
                .add(rate + "bits", 1e-3, "bit/s")
                .add(Place.MARKED, "g", 1e6, "Gbit/s");
        names.of(Dimension.OTHER)
                .add("wavelengths|lambdas|strands|cores|[kmgt]?bytes|[mgt]b|pris?|radians|pixels", 1, "")
                .add(Place.MARKED, "fib(re|er)s|pairs|rad|px|subs(cribers?)?|lines?|users?", 1, "");
    }

    private static void general(Adder names) {
        names.of(Dimension.LENGTH)
                .add("kms?|kilomet(re|er)s?|км", 1, "km")
                .add("nmi|nautical miles?", 1.852, "nautical miles")
                .add("mi|miles?|mileage", Unit.KILOMETRES_PER_MILE, "mi")
                .add("met(re|er)s?", 0.001, "m")
                .add("kilofeet", 0.3048, "kft")
                .add("ft|feet|foot|footage", 0.0003048, "ft")
                .add("yds?|yards?", 0.0009144, "yd")
                .add(Place.LAST, "m|м", 0.001, "m");
        names.of(Dimension.MONEY)
                .add("eur|euros?", 1, "€")
                .add("usd|us\\$|dollars?", 1, "$")
                .add("gbp|pounds", 1, "£")
                .add("jpy|yen", 1, "¥")
                .add("cents|pence", 0.01, "");
        for (String code : CURRENCIES.split("\\|", -1)) {
            names.add("(?-i:" + code + ")", 1, code);
        }
        names.of(Dimension.SHARE).add("percent|per cent|pct", 0.01, "%").add("per mille", 0.001, "‰");
        names.of(Dimension.ANGLE).add("deg|degrees", 1, "degrees");
    }

    private static final class Adder {
        private final List<Name> names;
        private Dimension dimension = Dimension.OTHER;

        Adder(List<Name> names) {
            this.names = names;
        }

        Adder of(Dimension next) {
            dimension = next;
            return this;
        }

        Adder add(String spelling, double size, String symbol) {
            return add(Place.ANYWHERE, spelling, size, symbol);
        }

        Adder add(Place place, String spelling, double size, String symbol) {
            names.add(new Name(word(spelling), place, new Unit(dimension, size, symbol)));
            return this;
        }
    }

    static Pattern word(String spelling) {
        return Pattern.compile("(?iu)(?:" + spelling + ")" + END);
    }
}
