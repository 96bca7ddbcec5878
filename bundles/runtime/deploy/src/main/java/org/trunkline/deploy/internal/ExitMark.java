package org.trunkline.deploy.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether one content of a jar has tried to end the process. A hidden file beside the jar tells later commands, since a
 * file format that exits would otherwise fail every one of them.
 */
final class ExitMark {
    private final Path note;
    private final String stamp;
    private volatile @Nullable String reason;

    /** The stamp changes whenever the jar does. */
    ExitMark(Path jar, String stamp) {
        this.note = jar.resolveSibling("." + jar.getFileName() + ".exited");
        this.stamp = stamp;
    }

    void set(String why) {
        reason = why;
        try {
            Files.write(note, List.of(stamp, why));
        } catch (IOException readOnly) {
            // The mark then lasts as long as this process.
        }
    }

    Optional<String> reason() {
        return Optional.ofNullable(reason).or(this::stored);
    }

    private Optional<String> stored() {
        try {
            List<String> lines = Files.readAllLines(note);
            return lines.size() == 2 && lines.get(0).equals(stamp) ? Optional.of(lines.get(1)) : Optional.empty();
        } catch (IOException none) {
            return Optional.empty();
        }
    }
}
