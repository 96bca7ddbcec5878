package org.trunkline.deploy.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.format.TextFiles;

/**
 * The lines of {@code etc/GROUP.cfg}: {@code key = value}, and comments after {@code #}. There are no escapes, so a
 * Windows path is written as it is.
 */
record SettingsFile(Path file, List<String> lines) {
    static final String SUFFIX = ".cfg";

    private static final int MOST_BYTES = 1024 * 1024;

    /** An absent file has no lines. */
    static SettingsFile read(Path file) {
        try {
            if (!Files.exists(file)) {
                return new SettingsFile(file, List.of());
            }
            if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
                throw new BadInputException("", "It is no text file of at most 1 MiB.", "Remove it.");
            }
            String text = TextFiles.unicode(Files.readAllBytes(file))
                    .orElseThrow(() -> new BadInputException("", "It is not UTF-8 text.", "Save it as UTF-8."));
            return new SettingsFile(file, text.lines().toList());
        } catch (IOException e) {
            throw new BadInputException("", "It cannot be read: " + Site.reason(e) + ".", "Make it readable.");
        }
    }

    /** The values that are not empty. A line that is no setting, or repeats one, goes to {@code faults}. */
    Map<String, String> values(Consumer<Fault> faults) {
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String key = keyOf(line);
            String place = "Line " + (index + 1);
            if (key.isEmpty()) {
                faults.accept(new Fault(place, "This is no setting.", "Write it as KEY = VALUE."));
            } else if (values.putIfAbsent(
                            key, line.substring(line.indexOf('=') + 1).strip())
                    != null) {
                faults.accept(new Fault(place, "\"" + key + "\" is set twice, and the first holds.", "Remove one."));
            }
        }
        values.values().removeIf(String::isEmpty);
        return values;
    }

    /** Changes just the lines of these keys, so that the operator's comments stay. */
    SettingsFile with(Map<String, String> changes) {
        List<String> edited = new ArrayList<>(lines);
        new TreeMap<>(changes).forEach((key, value) -> {
            Predicate<String> sets = line -> keyOf(line).equalsIgnoreCase(key);
            int place = IntStream.range(0, edited.size())
                    .filter(index -> sets.test(edited.get(index)))
                    .findFirst()
                    .orElse(edited.size());
            edited.removeIf(sets);
            if (!value.isBlank()) {
                edited.add(place, key + " = " + value.strip());
            }
        });
        return new SettingsFile(file, List.copyOf(edited));
    }

    /** A new file that holds a secret is for its owner alone; an old one keeps its permissions. */
    void write(boolean secret) {
        Path draft = Site.draftOf(file);
        try {
            if (lines.isEmpty()) {
                Files.deleteIfExists(file);
                return;
            }
            Files.createDirectories(file.getParent());
            PosixFileAttributeView view =
                    Files.getFileAttributeView(Files.createFile(draft), PosixFileAttributeView.class);
            if (view != null && (secret || Files.exists(file))) {
                view.setPermissions(
                        secret ? PosixFilePermissions.fromString("rw-------") : Files.getPosixFilePermissions(file));
            }
            Files.write(draft, lines, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Site.cannotWrite(file, e);
        } finally {
            draft.toFile().delete();
        }
    }

    private static String keyOf(String line) {
        return line.substring(0, Math.max(0, line.indexOf('='))).strip();
    }
}
