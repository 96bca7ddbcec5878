package org.trunkline.imports.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.TextFiles;
import org.trunkline.api.imports.Element;
import org.trunkline.api.imports.ImportOptions;
import org.trunkline.api.imports.NetworkFormat;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.api.imports.XmlFiles;
import org.trunkline.model.Coordinates;

/** KML, and KMZ, which is KML in a ZIP archive. A link to another file is never followed. */
@Component
public final class KmlFormat implements NetworkFormat {

    @Override
    public String id() {
        return "kml";
    }

    @Override
    public String description() {
        return "KML and KMZ, as Google Earth writes them";
    }

    /** Workbooks are ZIP archives too. */
    @Override
    public boolean recognises(String head) {
        return XmlFiles.rootName(head).equals("kml")
                || (head.startsWith("PK\3\4")
                        && (head.toLowerCase(Locale.ROOT).contains(".kml")
                                || head.startsWith("images/", 30)
                                || head.startsWith("files/", 30)));
    }

    @Override
    public SourceNetwork read(Path file, ImportOptions options, RunListener listener) throws IOException {
        byte[] content = TextFiles.bytes(file);
        GraphBuilder map = new GraphBuilder(file, options, listener);
        String name = "";
        List<byte[]> documents =
                content.length > 1 && content[0] == 'P' && content[1] == 'K' ? unpack(file, content) : List.of(content);
        for (byte[] document : documents) {
            Element root = XmlFiles.read(file, document, options.encoding(), listener);
            // The title of the whole map says nothing of any one line. That of one document among several does.
            List<Element> titled = root.all("Document");
            new Placemarks(map)
                    .collect(
                            documents.size() == 1 && root.children().size() == 1 && titled.size() == 1
                                    ? titled.get(0)
                                    : root,
                            "",
                            Map.of());
            name = name.isEmpty()
                    ? root.all("Document", "name").stream()
                            .map(Element::text)
                            .findFirst()
                            .orElse("")
                    : name;
        }
        return map.map(name.replaceFirst("(?i)\\.km[lz]$", ""));
    }

    private static List<byte[]> unpack(Path file, byte[] archive) {
        List<byte[]> documents = new ArrayList<>();
        int room = Limits.FILE_BYTES;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] part = zip.readNBytes(room + 1);
                room -= part.length;
                if (room < 0) {
                    throw TextFiles.tooLarge(file);
                }
                if (entry.getName().toLowerCase(Locale.ROOT).endsWith(".kml")
                        && !entry.getName().startsWith("__MACOSX")) {
                    documents.add(part);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    file.toString(), "The archive is damaged or cut short.", "Copy or save it again.");
        }
        return documents;
    }

    /** Finds the placemarks in nested folders and documents. */
    private record Placemarks(GraphBuilder map) {

        /** @param statuses the attributes of the folders on the way that give a status, which hold for what they contain */
        void collect(Element container, String folder, Map<String, String> statuses) {
            for (Element child : container.children()) {
                switch (child.name()) {
                    case "Document", "Folder" ->
                        collect(child, StatusHints.nested(folder, title(child)), statuses(child, statuses));
                    case "Placemark" -> placemark(child, attributes(child, folder, statuses));
                    case "NetworkLink" -> map.leaveOut("links to other files", attributes(child, folder, statuses));
                    default -> {
                        // Styles, views and overlays say nothing about the network.
                    }
                }
            }
        }

        /** With the description, if that only says what is not built. */
        private static String title(Element folder) {
            return folder.optional("name").orElse("")
                    + folder.optional("description")
                            .map(Descriptions::plain)
                            .filter(text -> StatusHints.inProse(text).isPresent())
                            .map(text -> " " + text)
                            .orElse("");
        }

        /** A status may have that name only as it is shown. */
        private static String name(Element data) {
            String name = data.required("name");
            return Statuses.mayBeStatus(name)
                    ? name
                    : data.optional("displayName").filter(Statuses::mayBeStatus).orElse(name);
        }

        private static Map<String, String> extendedData(Element feature) {
            Map<String, String> attributes = new HashMap<>();
            for (Element extended : feature.all("ExtendedData")) {
                for (Element data : extended.children()) {
                    switch (data.name()) {
                        case "Data" ->
                            attributes.put(name(data), data.optional("value").orElse(""));
                        case "SchemaData" ->
                            data.all("SimpleData").forEach(each -> attributes.put(each.required("name"), each.text()));
                        default -> attributes.put(data.name(), data.text());
                    }
                }
            }
            return attributes;
        }

        /** Those that a feature states itself, and else the outer ones. */
        private static Map<String, String> statuses(Element feature, Map<String, String> outer) {
            Map<String, String> own = new HashMap<>(
                    Descriptions.attributes(feature.optional("description").orElse("")));
            own.putAll(extendedData(feature));
            own.entrySet()
                    .removeIf(each -> !Statuses.isStatusName(each.getKey())
                            || each.getValue().isBlank());
            return own.isEmpty() ? outer : own;
        }

        private static Element attributes(Element placemark, String folder, Map<String, String> ofFolders) {
            Map<String, String> attributes = new HashMap<>(Map.of("folder", folder));
            attributes.putAll(extendedData(placemark));
            if (!ofFolders.isEmpty()) {
                attributes.putAll(statuses(placemark, ofFolders));
            }
            for (String key : List.of("name", "description", "Snippet", "visibility", "styleUrl")) {
                placemark.optional(key).ifPresent(text -> attributes.put(key, text));
            }
            return new Element(placemark.name(), attributes, List.of(), "", placemark.place());
        }

        private void placemark(Element placemark, Element feature) {
            List<Coordinates> corners = new ArrayList<>();
            boolean drawn = false;
            for (Element geometry : geometries(placemark).toList()) {
                switch (geometry.name()) {
                    case "Point" -> {
                        List<Coordinates> points = KmlCoordinates.of(geometry);
                        points.forEach(point -> map.point(feature, Optional.of(point)));
                        drawn |= !points.isEmpty();
                    }
                    case "LineString", "LinearRing" -> {
                        List<Coordinates> route = KmlCoordinates.of(geometry);
                        if (route.size() > 1) {
                            map.line(feature, route);
                        } else {
                            map.leaveOut("lines of fewer than two points", feature);
                        }
                        drawn = true;
                    }
                    case "Polygon" ->
                        geometry.all("outerBoundaryIs", "LinearRing")
                                .forEach(ring -> corners.addAll(KmlCoordinates.of(ring)));
                    case "Model", "Track", "MultiTrack" -> {
                        map.leaveOut("models or tracks", feature);
                        drawn = true;
                    }
                    default -> {
                        // The placemark's other children are its attributes.
                    }
                }
            }
            if (!drawn) {
                map.area(feature, corners);
            }
        }

        private static Stream<Element> geometries(Element parent) {
            return parent.children().stream()
                    .flatMap(child -> child.name().equals("MultiGeometry") ? geometries(child) : Stream.of(child));
        }
    }
}
