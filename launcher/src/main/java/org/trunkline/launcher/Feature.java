package org.trunkline.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * A named set of bundles, read from {@code features/NAME.feature}.
 *
 * @param bundles jars in the distribution's {@code bundles} folder, without the suffix
 * @param commands the commands that need it; empty if all do
 */
record Feature(String name, List<String> bundles, List<String> commands) {
    private static final String SUFFIX = ".feature";

    /** The features in a folder, sorted by name. */
    static List<Feature> readAll(Path folder) throws IOException {
        List<Feature> features = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList()) {
                features.add(read(file));
            }
        }
        return features;
    }

    /** Those that a command needs. One that no feature names, such as {@code plugins} or {@code --help}, gets all. */
    static List<Feature> neededBy(String command, List<Feature> features) {
        boolean named = features.stream().anyMatch(feature -> feature.commands.contains(command));
        return features.stream()
                .filter(feature -> !named || feature.commands.isEmpty() || feature.commands.contains(command))
                .toList();
    }

    private static Feature read(Path file) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            properties.load(reader);
        }
        String fileName = file.getFileName().toString();
        return new Feature(
                fileName.substring(0, fileName.length() - SUFFIX.length()),
                words(properties, "bundles"),
                words(properties, "commands"));
    }

    private static List<String> words(Properties properties, String key) {
        return Arrays.stream(properties.getProperty(key, "").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
