package org.trunkline.traffic.internal.records;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names files in results, which are passed on, and must not show the folders of the machine that made them. */
final class FileNames {

    private FileNames() {}

    /** A relative path stays as it was typed. An absolute one becomes the shortest end of it that no other file has. */
    static Map<Path, Path> of(List<Path> files) {
        Map<Path, Integer> sharing = new HashMap<>();
        for (Path file : files) {
            for (int first = 0; first < file.getNameCount(); first++) {
                sharing.merge(file.subpath(first, file.getNameCount()), 1, Integer::sum);
            }
        }
        Map<Path, Path> names = new HashMap<>();
        for (Path file : files) {
            int first = file.getNameCount() - 1;
            while (first > 0 && sharing.getOrDefault(file.subpath(first, file.getNameCount()), 0) > 1) {
                first--;
            }
            names.put(file, file.isAbsolute() ? file.subpath(first, file.getNameCount()) : file);
        }
        return names;
    }
}
