package org.trunkline.imports.formats.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.BadInputException;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.TextFiles;
import org.trunkline.api.format.Value;
import org.trunkline.api.imports.Element;
import org.trunkline.api.imports.ImportOptions;
import org.trunkline.api.imports.NetworkFormat;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.toolkit.reading.JsonReader;

/** GeoJSON points and lines, in one file or several. */
@Component
public final class GeoJsonFormat implements NetworkFormat {
    private static final Pattern LINE = Pattern.compile("\"type\"\\s*+:\\s*+\"(Multi)?LineString\"");
    private static final String ESRI = "\"esriGeometry";
    private static final String QUOTED_FEATURE = "\\\"Feature\\\"";

    @Override
    public String id() {
        return "geojson";
    }

    @Override
    public String description() {
        return "GeoJSON: sites as points, and fibres as lines";
    }

    @Override
    public boolean recognises(String head) {
        return (JsonElements.isForeignObject(head) || head.stripLeading().startsWith("["))
                && (isCollection(head) || isOtherMap(head));
    }

    /** Lines that are in no feature, and two near relatives of GeoJSON, so that a fault can say what they are. */
    private static boolean isOtherMap(String head) {
        return !OfdsFormat.isNetwork(head)
                && !head.contains("\"nodes\"")
                && (LINE.matcher(head).find() || head.contains(ESRI) || head.contains(QUOTED_FEATURE));
    }

    static boolean isCollection(String head) {
        return head.contains("\"FeatureCollection\"") || head.contains("\"Feature\"");
    }

    @Override
    public SourceNetwork read(Path file, ImportOptions options, RunListener listener) throws IOException {
        refuseRelatives(file);
        Value root = JsonReader.read(file, options.encoding(), listener);
        GraphBuilder map = new GraphBuilder(file, options, listener);
        collect(root, false, false, "", map);
        return map.map(root instanceof Value.Fields ? JsonElements.text(root, "name") : "");
    }

    private static void refuseRelatives(Path file) throws IOException {
        String head = TextFiles.head(file);
        if (isCollection(head) || LINE.matcher(head).find()) {
            return;
        }
        if (head.contains(ESRI)) {
            throw new BadInputException(
                    file.toString(),
                    "This is ArcGIS's own JSON, and not GeoJSON.",
                    "Ask the service for f=geojson, or export the layer as GeoJSON.");
        }
        if (head.contains(QUOTED_FEATURE)) {
            throw new BadInputException(
                    file.toString(),
                    "The GeoJSON is quoted, as the text of a field.",
                    "Save that text alone, as jq -r does.");
        }
    }

    /**
     * Finds features wherever they are, since web services wrap them in an answer of their own.
     *
     * @param layer the names on the way there, which may say that they are planned
     */
    private static void collect(Value value, boolean inList, boolean inMercator, String layer, GraphBuilder map) {
        if (value instanceof Value.Items list) {
            list.items().forEach(item -> collect(item, true, inMercator, StatusHints.nested(layer, title(item)), map));
        } else if (value instanceof Value.Fields object) {
            boolean mercator = JsonElements.field(value, "crs")
                    .filter(Value.Fields.class::isInstance)
                    .flatMap(crs -> JsonElements.field(crs, "properties"))
                    .map(crs -> JsonElements.text(crs, "name").matches(".*\\D(3857|900913|102100)"))
                    .orElse(inMercator);
            if (JsonElements.text(value, "type").equals("Feature")) {
                feature(value, mercator, layer, map);
            } else if (object.fields().get("features") instanceof Value.Items features) {
                features.items().forEach(item -> {
                    if (JsonElements.field(item, "features").isPresent()) {
                        collect(item, true, mercator, StatusHints.nested(layer, title(item)), map);
                    } else {
                        feature(item, mercator, layer, map);
                    }
                });
            } else if (isDrawn(value, inList)) {
                add(value, new HashMap<>(), new GeoJsonGeometry(Optional.of(value), mercator), layer, map);
            } else {
                object.fields().forEach((name, field) -> {
                    if (isDrawn(field, inList)) {
                        // A row of a database has its attributes beside its geometry.
                        Map<String, String> attributes = JsonElements.attributes(value);
                        attributes.remove(name);
                        add(value, attributes, new GeoJsonGeometry(Optional.of(field), mercator), layer, map);
                    } else {
                        collect(
                                field,
                                false,
                                mercator,
                                StatusHints.nested(layer, name + " " + title(field))
                                        .strip(),
                                map);
                    }
                });
            }
        }
    }

    /** Whether it is a geometry of the network. Outside a list, a point or an area is more likely the map's centre or its extent. */
    private static boolean isDrawn(Value value, boolean inList) {
        if (!(value instanceof Value.Fields object)) {
            return false;
        }
        String type = JsonElements.text(value, "type");
        if (type.matches("(Multi)?LineString|GeometryCollection")) {
            return true;
        }
        return inList
                && object.fields().get("coordinates") instanceof Value.Items parts
                && (type.equals("Point") || parts.items().stream().anyMatch(Value.Items.class::isInstance));
    }

    private static String title(Value value) {
        return value instanceof Value.Fields ? JsonElements.text(value, "name") : "";
    }

    private static void feature(Value feature, boolean mercator, String layer, GraphBuilder map) {
        Map<String, String> attributes = JsonElements.field(feature, "properties")
                // PHP writes an empty object as a list.
                .filter(properties ->
                        !(properties instanceof Value.Items list && list.items().isEmpty()))
                .map(JsonElements::attributes)
                .orElseGet(HashMap::new);
        JsonElements.addStatuses(feature, attributes);
        add(feature, attributes, new GeoJsonGeometry(JsonElements.field(feature, "geometry"), mercator), layer, map);
    }

    private static void add(
            Value feature, Map<String, String> attributes, GeoJsonGeometry geometry, String layer, GraphBuilder map) {
        if (!layer.isEmpty()) {
            attributes.putIfAbsent("folder", layer);
        }
        if (geometry.points().size() > 1) {
            attributes.remove("id");
        } else if (!JsonElements.text(feature, "id").matches("\\d*")) {
            // A number there counts the features, and is no id that a line would name.
            attributes.putIfAbsent("id", JsonElements.text(feature, "id"));
        }
        if (geometry.lines().size() > 1) {
            // The ends that it names are those of the whole, not of each part.
            attributes.keySet().removeIf(name -> name.matches("(?i)start|end|source|target|from|to|a|b"));
        }
        Element element = JsonElements.element("feature", attributes, feature);
        geometry.points().forEach(point -> map.point(element, Optional.of(point)));
        geometry.lines().forEach(line -> map.line(element, line));
        if (geometry.hasShortLine()) {
            map.leaveOut("lines of fewer than two points", element);
        } else if (geometry.points().isEmpty() && geometry.lines().isEmpty()) {
            map.area(element, geometry.corners());
        }
    }
}
