package org.trunkline.imports.formats.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.BadInputException;
import org.trunkline.api.RunListener;
import org.trunkline.api.Spelling;
import org.trunkline.api.Usage;
import org.trunkline.api.format.Value;
import org.trunkline.api.imports.ImportOptions;
import org.trunkline.api.imports.NetworkFormat;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.model.Coordinates;
import org.trunkline.toolkit.reading.JsonReader;
import org.trunkline.toolkit.reading.Texts;

/** The JSON form of the Open Fibre Data Standard: a package of networks, or one network. */
@Component
public final class OfdsFormat implements NetworkFormat {
    private static final Pattern NETWORK = Pattern.compile("\"(networks|spans)\"\\s*+:\\s*+\\[|network-schema\\.json");

    @Override
    public String id() {
        return "ofds";
    }

    @Override
    public String description() {
        return "Open Fibre Data Standard JSON";
    }

    @Override
    public boolean recognises(String head) {
        return JsonElements.isForeignObject(head) && isNetwork(head) && !GeoJsonFormat.isCollection(head);
    }

    static boolean isNetwork(String head) {
        return NETWORK.matcher(head).find();
    }

    @Override
    public SourceNetwork read(Path file, ImportOptions options, RunListener listener) throws IOException {
        Value root = JsonReader.read(file, options.encoding(), listener);
        Value network = choose(
                JsonElements.field(root, "networks").map(JsonElements::items).orElse(List.of(root)),
                options.layer(),
                root);
        JsonElements.fields(network).keySet().forEach(name -> {
            boolean used = name.matches("name|nodes|spans");
            listener.usage(new Usage(file + ", network", name, used, used ? name : Attributes.reason(name)));
        });
        GraphBuilder map = new GraphBuilder(file, options, listener);
        for (Value node : JsonElements.items(network, "nodes")) {
            Map<String, String> attributes = JsonElements.attributes(node);
            attributes.remove("location");
            map.point(
                    JsonElements.element("node", attributes, node),
                    new GeoJsonGeometry(JsonElements.field(node, "location"), false)
                            .points().stream().findFirst());
        }
        for (Value span : JsonElements.items(network, "spans")) {
            Map<String, String> attributes = JsonElements.attributes(span);
            attributes.remove("route");
            List<Coordinates> route = new GeoJsonGeometry(JsonElements.field(span, "route"), false).route();
            map.line(JsonElements.element("span", attributes, span), route);
        }
        return map.map(JsonElements.text(network, "name"));
    }

    /** Two networks are two operators' as a rule, and one's fibre does not protect the other's. */
    private static Value choose(List<Value> networks, Optional<String> wanted, Value root) {
        if (networks.size() == 1 && wanted.isEmpty()) {
            return networks.get(0);
        }
        List<String> names = networks.stream()
                .map(network -> JsonElements.text(
                        network, JsonElements.field(network, "name").isPresent() ? "name" : "id"))
                .toList();
        String name = wanted.orElseThrow(() -> new BadInputException(
                root.place(),
                "The file has " + networks.size() + " networks: " + Texts.some(names) + ".",
                "Choose one with --layer NAME."));
        return networks.stream()
                .filter(network -> name.equalsIgnoreCase(JsonElements.text(network, "name"))
                        || name.equals(JsonElements.text(network, "id")))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--layer",
                        "The file has no network \"" + name + "\".",
                        Spelling.remedy(name, names, "Give a network's name or id.")));
    }
}
