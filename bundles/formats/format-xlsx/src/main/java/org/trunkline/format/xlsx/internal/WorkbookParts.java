package org.trunkline.format.xlsx.internal;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.format.Sheet;

/**
 * The XML parts of a workbook (ECMA-376), within the limits. Names are compared without their namespaces, which are
 * all that tells strict OOXML from transitional.
 */
final class WorkbookParts {
    /** In bytes or characters. A spreadsheet's cell holds at most 32,767 characters, each of which may be escaped. */
    private static final int LONGEST_TEXT = 1 << 20;

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private long unpacked;

    /** Takes a part's elements as they begin and end. */
    interface Handler {
        void start(String name, XMLStreamReader xml);

        default void end(String name, String text) {}
    }

    /** A part that another refers to; its type is the last word of the relationship's. */
    record Related(String type, String part) {}

    WorkbookParts(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
        zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
        if (zip.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum() > Limits.UNPACKED_BYTES) {
            throw tooLarge();
        }
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    boolean hasPartEndingIn(String extension) {
        return entries.keySet().stream().anyMatch(name -> name.endsWith(extension));
    }

    /** By the ids of the relationships; for the empty name, those of the package. */
    Map<String, Related> relatedTo(String part) throws IOException, XMLStreamException {
        Map<String, Related> related = new LinkedHashMap<>();
        read(part.replaceFirst("([^/]*)$", "_rels/$1.rels"), (name, xml) -> {
            if (name.equals("Relationship") && !attribute(xml, "TargetMode").equals("External")) {
                related.put(
                        attribute(xml, "Id"),
                        new Related(
                                attribute(xml, "Type").replaceFirst(".*/", ""),
                                URI.create("/" + key(part))
                                        .resolve(attribute(xml, "Target")
                                                .replace('\\', '/')
                                                .replace(" ", "%20"))
                                        .getPath()));
            }
        });
        return related;
    }

    static Optional<String> first(Map<String, Related> related, String type) {
        return related.values().stream()
                .filter(each -> each.type().equals(type))
                .map(Related::part)
                .findFirst();
    }

    /** Empty if there is none. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    static boolean isOn(XMLStreamReader xml, String name) {
        String value = attribute(xml, name);
        return value.equals("1") || value.equals("true");
    }

    /**
     * Refuses worksheets with too many cells before any is kept, by counting the end tags of cells in their bytes. Parsing them
     * would take many times as long.
     */
    void requireFewCells(List<String> sheets) throws IOException {
        long before = unpacked;
        long cells = 0;
        byte[] buffer = new byte[1 << 18];
        for (String sheet : sheets) {
            try (InputStream in = open(sheet)) {
                for (int count = buffer.length; count == buffer.length; ) {
                    count = in.readNBytes(buffer, 0, buffer.length);
                    cells += cellEnds(buffer, count);
                    if (cells > Limits.CELLS) {
                        throw Sheet.tooManyCells(file);
                    }
                }
            }
        }
        unpacked = before;
    }

    /** With or without a prefix. One that the piece cuts in two is missed, and left to the exact count of the parser. */
    private static int cellEnds(byte[] xml, int length) {
        int ends = 0;
        for (int at = 2; at < length - 1; at++) {
            if (xml[at] == 'c' && xml[at + 1] == '>') {
                int slash = at - 1;
                if (xml[slash] == ':') {
                    do {
                        slash--;
                    } while (slash > 0 && Character.isLetterOrDigit(xml[slash]));
                }
                ends += slash > 0 && xml[slash] == '/' && xml[slash - 1] == '<' ? 1 : 0;
            }
        }
        return ends;
    }

    void read(String part, Handler handler) throws IOException, XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = open(part)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            StringBuilder text = new StringBuilder();
            int depth = 0;
            while (xml.hasNext()) {
                switch (xml.next()) {
                    case XMLStreamConstants.DTD ->
                        throw refusal(
                                "The workbook has a DOCTYPE, which no spreadsheet writes; entities are never expanded.");
                    case XMLStreamConstants.START_ELEMENT -> {
                        if (++depth > Limits.NESTING_DEPTH) {
                            throw refusal("The workbook's XML is nested deeper than the limit of "
                                    + Limits.NESTING_DEPTH + ".");
                        }
                        text.setLength(0);
                        handler.start(xml.getLocalName(), xml);
                    }
                    case XMLStreamConstants.END_ELEMENT -> {
                        depth--;
                        handler.end(xml.getLocalName(), text.toString());
                        text.setLength(0);
                    }
                    default -> {
                        if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                            text.append(xml.getText());
                        }
                        if (text.length() > LONGEST_TEXT) {
                            throw tooLong();
                        }
                    }
                }
            }
        }
    }

    /** The sizes that an archive states need not be true, and the parser holds a whole tag in memory. */
    private InputStream open(String part) throws IOException {
        return new FilterInputStream(zip.getInputStream(Objects.requireNonNull(entries.get(key(part))))) {
            private long sinceTag;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                unpacked += count;
                if (unpacked > Limits.UNPACKED_BYTES) {
                    throw tooLarge();
                }
                int tag = count - 1;
                while (tag >= 0 && buffer[offset + tag] != '<') {
                    tag--;
                }
                sinceTag = tag < 0 ? sinceTag + count : count - tag;
                if (sinceTag > LONGEST_TEXT) {
                    throw tooLong();
                }
                return count;
            }
        };
    }

    private BadInputException tooLong() {
        return refusal("The workbook has a text longer than the limit of " + (LONGEST_TEXT >> 20) + " MB.");
    }

    private BadInputException tooLarge() {
        return refusal("The workbook unpacks to more than the limit of " + (Limits.UNPACKED_BYTES >> 20) + " MB.");
    }

    private BadInputException refusal(String problem) {
        return new BadInputException(
                file.toString(), problem, "Copy the tables into a new workbook, or save them as CSV.");
    }
}
