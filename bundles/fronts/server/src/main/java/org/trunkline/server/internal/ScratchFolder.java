package org.trunkline.server.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.host.server.StoreFullException;

/** A folder for the files that one command reads. Its path is nobody's business, so messages lose it. */
record ScratchFolder(Path path) implements AutoCloseable {
    private static final int LONGEST_NAME = 200;
    private static final long NEARLY_FULL_BYTES = 1 << 20;

    /** Refuses a name that is more than a name. */
    static String plain(String name) {
        if (name.isBlank()
                || name.startsWith(".")
                || name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME
                || name.chars().anyMatch(c -> c == '/' || c == '\\' || c == ':' || Character.isISOControl(c))) {
            throw new BadInputException(
                    "name",
                    "\"" + name + "\" is no plain file name.",
                    "Give one such as network.xlsx, without a folder.");
        }
        return name;
    }

    /** Each name is the server's own, or has passed {@link #plain}. */
    Path write(String name, byte[] content) {
        Path file = path.resolve(name);
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, content);
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    static RuntimeException failure(Path folder, IOException cause) {
        return folder.toFile().getUsableSpace() < NEARLY_FULL_BYTES
                ? new StoreFullException(cause)
                : new UncheckedIOException(cause);
    }

    String scrub(String text) {
        return text.replace(path + java.io.File.separator, "")
                .replace(path + ": ", "")
                .replace(path.toString(), "");
    }

    List<String> scrub(List<String> lines) {
        return lines.stream().map(this::scrub).toList();
    }

    List<Fault> scrubFaults(List<Fault> faults) {
        return faults.stream()
                .map(fault -> new Fault(scrub(fault.place()), scrub(fault.problem()), scrub(fault.remedy())))
                .toList();
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(path)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException absentOrStuck) {
            // The next start tries again.
        }
    }
}
