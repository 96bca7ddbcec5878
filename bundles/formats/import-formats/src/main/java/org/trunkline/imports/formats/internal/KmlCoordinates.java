package org.trunkline.imports.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.imports.Element;
import org.trunkline.model.Coordinates;
import org.trunkline.model.DistanceUnit;

/**
 * Reads KML's coordinates: a longitude, a latitude and perhaps a height, with commas between them and spaces between positions.
 * Google Earth also takes spaces after the commas, and commas between positions, though the standard does not.
 */
final class KmlCoordinates {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");
    private static final Pattern COMMA = Pattern.compile(" ?, ?");

    /** Numbers that are grouped wrongly jump between continents, so the right reading is shorter by far more than this. */
    private static final int CLEARLY_SHORTER = 5;

    private KmlCoordinates() {}

    static List<Coordinates> of(Element geometry) {
        String place = geometry.place();
        String text = SPACES.matcher(geometry.optional("coordinates").orElse(""))
                .replaceAll(" ")
                .strip();
        List<String> runs = SPACES.splitAsStream(COMMA.matcher(text).replaceAll(","))
                .filter(run -> !run.isEmpty())
                .toList();
        List<Coordinates> positions = new ArrayList<>();
        for (String run : runs) {
            double[] numbers = Arrays.stream(run.replaceFirst(",$", "").split(",", -1))
                    .mapToDouble(number -> Element.number(number, place))
                    .toArray();
            boolean single = runs.size() > 1 || geometry.name().equals("Point");
            if (numbers.length < 2 || (single && numbers.length > 3 && numbers.length < 7 && !run.contains("."))) {
                throw unclear(place);
            }
            // Some programs add a measure after the height.
            boolean isOne = numbers.length < 4 || (single && numbers.length == 4 && !looksLikeTwo(numbers));
            if (isOne) {
                positions.add(GraphBuilder.onEarth(numbers[0], numbers[1], place));
            } else {
                positions.addAll(regrouped(numbers, place));
            }
        }
        return positions;
    }

    private static boolean looksLikeTwo(double[] numbers) {
        return Math.abs(numbers[0] - numbers[2]) < 1 && Math.abs(numbers[1] - numbers[3]) < 1;
    }

    /** Positions that only commas part, in twos or in threes. */
    private static List<Coordinates> regrouped(double[] numbers, String place) {
        List<List<Coordinates>> readings = IntStream.of(2, 3)
                .filter(size -> numbers.length % size == 0)
                .mapToObj(size -> IntStream.range(0, numbers.length / size)
                        .mapToObj(nth -> new Coordinates(numbers[nth * size], numbers[nth * size + 1]))
                        .toList())
                .filter(route -> route.stream().allMatch(at -> Math.abs(at.lon()) <= 360 && Math.abs(at.lat()) <= 90))
                .sorted(Comparator.comparingDouble(DistanceUnit.KILOMETRES::along))
                .toList();
        if (readings.isEmpty()
                || (readings.size() > 1
                        && DistanceUnit.KILOMETRES.along(readings.get(1))
                                < CLEARLY_SHORTER * DistanceUnit.KILOMETRES.along(readings.get(0)))) {
            throw unclear(place);
        }
        return readings.get(0).stream()
                .map(at -> GraphBuilder.onEarth(at.lon(), at.lat(), place))
                .toList();
    }

    private static BadInputException unclear(String place) {
        return new BadInputException(
                place,
                "It is unclear where one position of these coordinates ends and the next begins.",
                "Write each as longitude,latitude with decimal points, and put spaces between them.");
    }
}
