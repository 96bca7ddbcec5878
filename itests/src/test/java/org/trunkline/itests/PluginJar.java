package org.trunkline.itests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.trunkline.itests.fixture.FixtureActivator;

/** Makes the bundles that tests deploy. */
public final class PluginJar {
    private static final String FIXTURE = "org/trunkline/itests/fixture/FixtureActivator";

    private final Manifest manifest;
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    private PluginJar(Manifest manifest) {
        this.manifest = manifest;
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    }

    /** A jar that is no bundle. */
    public static PluginJar plain() {
        return new PluginJar(new Manifest());
    }

    /** The bundle {@code com.example.NAME}, with nothing in it. */
    public static PluginJar empty(String name, int version) {
        return plain().with("Bundle-ManifestVersion", "2")
                .with("Bundle-SymbolicName", "com.example." + name)
                .version(version);
    }

    /** A bundle with the plugin of {@link FixtureActivator} that has this id. */
    public static PluginJar fixture(String id, int version) throws IOException {
        PluginJar jar = empty(id, version)
                .with("Bundle-Activator", FIXTURE.replace('/', '.'))
                .with(FixtureActivator.HEADER, id)
                .with("Import-Package", "org.osgi.framework")
                .importing("org.trunkline.api,org.trunkline.api.lp,org.trunkline.api.rules,org.trunkline.model")
                .importing("org.trunkline.api.simulation,org.trunkline.api.format");
        for (String nested :
                List.of("", "$Order", "$Rotation", "$Misdeed", "$NoAlternates", "$LazySolver", "$QuittingFormat")) {
            String name = FIXTURE + nested + ".class";
            try (InputStream in = PluginJar.class.getResourceAsStream("/" + name)) {
                jar.entries.put(name, in.readAllBytes());
            }
        }
        return jar;
    }

    /** A copy of one of the distribution's bundles. */
    public static PluginJar shipped(String artifact) throws IOException {
        Path file =
                Path.of(System.getProperty("trunkline.root"), "launcher/target/trunkline/bundles", artifact + ".jar");
        try (JarInputStream in = new JarInputStream(Files.newInputStream(file))) {
            PluginJar jar = new PluginJar(in.getManifest());
            for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
                jar.entries.put(entry.getName(), in.readAllBytes());
            }
            return jar;
        }
    }

    public PluginJar with(String header, String value) {
        manifest.getMainAttributes().putValue(header, value);
        return this;
    }

    /** Leaves out the classes, so that its components cannot be made. */
    public PluginJar gutted() {
        entries.keySet().removeIf(name -> name.endsWith(".class"));
        return this;
    }

    public PluginJar version(int major) {
        return with("Bundle-Version", major + ".0.0");
    }

    public PluginJar importing(String packages) {
        return with("Import-Package", manifest.getMainAttributes().getValue("Import-Package") + "," + packages);
    }

    public byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** The first half, as a copy that was cut short leaves it. */
    public byte[] half() throws IOException {
        byte[] whole = bytes();
        return Arrays.copyOf(whole, whole.length / 2);
    }
}
