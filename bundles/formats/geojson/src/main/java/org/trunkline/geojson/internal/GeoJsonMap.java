package org.trunkline.geojson.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.format.DesignReport;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.model.Coordinates;
import org.trunkline.model.Design;
import org.trunkline.model.Feature;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** The fibre map with its loads as a GeoJSON feature collection (RFC 7946), for a GIS. */
@Component
public final class GeoJsonMap implements DesignReport {
    /** The geometry of a feature whose place is unknown. */
    private static final Value UNLOCATED = new Value.Nothing("");

    @Override
    public String id() {
        return "geojson";
    }

    @Override
    public String description() {
        return "The fibre map with its loads, as GeoJSON";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<ResultFile> files(Scenario scenario, Design design, Run run) {
        if (scenario.nodes().stream().allMatch(node -> node.coordinates().isEmpty())) {
            return List.of();
        }
        DocumentFormat json = run.plugin(DocumentFormat.class, DocumentFormat.JSON);
        return List.of(new ResultFile("map.geojson", out -> json.write(collection(scenario, design), out)));
    }

    static Value collection(Scenario scenario, Design design) {
        FibreMap map = new FibreMap(scenario);
        Map<String, Coordinates> places = new HashMap<>();
        scenario.nodes().forEach(node -> node.coordinates().ifPresent(place -> places.put(node.id(), place)));
        Map<String, Long> loads = design.linkLoads();
        List<Value> features = new ArrayList<>();
        for (Link link : scenario.links()) {
            double circuits = (double) loads.getOrDefault(link.id(), 0L);
            Value.Builder properties = Value.object()
                    .put("kind", "link")
                    .put("id", link.id())
                    .put("a", link.a())
                    .put("b", link.b())
                    .put("length", Math.rint(map.length(link.id()) * 100) / 100)
                    .put("distanceUnit", scenario.distanceUnit().symbol())
                    .put("circuits", circuits)
                    .put("capacity", link.capacity());
            if (link.capacity().orElse(0) > 0) {
                properties.put(
                        "utilisation", Math.rint(circuits / link.capacity().getAsInt() * 1e4) / 1e4);
            }
            Coordinates a = places.get(link.a());
            Coordinates b = places.get(link.b());
            features.add(feature(a == null || b == null ? UNLOCATED : line(a, b), properties));
        }
        Map<String, Double> trunks = new HashMap<>();
        design.groups()
                .forEach(group -> Stream.of(group.pair().a(), group.pair().b())
                        .forEach(end -> trunks.merge(map.nodeOf(end), (double) group.trunks(), Double::sum)));
        for (Node node : scenario.nodes()) {
            List<String> switches = scenario.switches().stream()
                    .filter(each -> each.node().equals(node.id()))
                    .map(Switch::id)
                    .toList();
            features.add(feature(
                    node.coordinates()
                            .map(place -> geometry("Point", position(place)))
                            .orElse(UNLOCATED),
                    Value.object()
                            .put("kind", "node")
                            .put("id", node.id())
                            .put("switches", switches)
                            .put("trunks", trunks.getOrDefault(node.id(), 0.0))));
        }
        return Value.object()
                .put("type", "FeatureCollection")
                .put("name", scenario.name())
                .put("features", new Value.Items(features, ""))
                .build();
    }

    /** A link over the antimeridian is cut there, or a map would draw it the long way round. */
    private static Value line(Coordinates a, Coordinates b) {
        double east = b.lon() - a.lon();
        if (Math.abs(east) <= 180) {
            return geometry("LineString", segment(a, b));
        }
        double edge = Math.copySign(180, a.lon());
        double span = east + 2 * edge;
        double lat = span == 0 ? a.lat() : a.lat() + (b.lat() - a.lat()) * (edge - a.lon()) / span;
        return geometry(
                "MultiLineString",
                new Value.Items(
                        List.of(segment(a, new Coordinates(edge, lat)), segment(new Coordinates(-edge, lat), b)), ""));
    }

    private static Value segment(Coordinates from, Coordinates to) {
        return Value.of(List.of(from, to), GeoJsonMap::position);
    }

    private static Value position(Coordinates place) {
        return Value.of(List.of(place.lon(), place.lat()), Value::of);
    }

    private static Value geometry(String type, Value coordinates) {
        return Value.object().put("type", type).put("coordinates", coordinates).build();
    }

    private static Value feature(Value geometry, Value.Builder properties) {
        return Value.object()
                .put("type", "Feature")
                .put("geometry", geometry)
                .put("properties", properties.build())
                .build();
    }
}
