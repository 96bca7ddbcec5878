package org.trunkline.imports.internal;

/** Pieces of KML, with apostrophes for quotes. */
final class Kml {

    private Kml() {}

    static String map(String... parts) {
        return "<kml><Document><name>net</name>" + String.join("", parts) + "</Document></kml>";
    }

    static String placemark(String name, String content) {
        return "<Placemark><name>" + name + "</name>" + content + "</Placemark>";
    }

    static String point(String name, String position) {
        return placemark(name, "<Point><coordinates>" + position + "</coordinates></Point>");
    }

    static String line(String name, String positions) {
        return line(name, positions, "");
    }

    static String line(String name, String positions, String more) {
        return placemark(name, more + "<LineString><coordinates>" + positions + "</coordinates></LineString>");
    }

    static String data(String name, String value) {
        return "<ExtendedData><Data name='" + name + "'><value>" + value + "</value></Data></ExtendedData>";
    }
}
