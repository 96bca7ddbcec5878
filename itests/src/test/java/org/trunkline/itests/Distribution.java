package org.trunkline.itests;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;

/** Provisions Pax Exam from the built distribution, so that tests run on the bundles that users get. */
public final class Distribution {

    private Distribution() {}

    /** The bundles of these features, with JUnit and AssertJ for the test's own use. */
    public static Option features(String... names) throws IOException {
        Path home = Path.of(System.getProperty("trunkline.root"), "launcher/target/trunkline");
        Set<String> jars = new LinkedHashSet<>();
        for (String name : names) {
            jars.addAll(bundles(home.resolve("features/" + name + ".feature")));
        }
        List<Option> options = new ArrayList<>();
        jars.forEach(jar -> options.add(
                bundle(home.resolve("bundles/" + jar + ".jar").toUri().toString())));
        options.add(junitBundles());
        options.add(bundle(jarOf(net.bytebuddy.ByteBuddy.class)));
        options.add(bundle(jarOf(org.assertj.core.api.Assertions.class)));
        options.add(
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("ERROR"));
        return CoreOptions.composite(options.toArray(Option[]::new));
    }

    /** The jars that a feature file names. */
    static List<String> bundles(Path file) throws IOException {
        Properties feature = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            feature.load(reader);
        }
        return List.of(feature.getProperty("bundles").trim().split("\\s+"));
    }

    private static String jarOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation().toString();
    }
}
