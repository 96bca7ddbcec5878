package org.trunkline.host.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginException;
import org.trunkline.api.PluginKind;
import org.trunkline.model.Provenance;

/** A plugin, with the kind that it is registered as and the bundle that it came from. */
record Installed(Class<? extends Plugin> kind, Plugin plugin, Provenance.PluginUse identity) {

    static Installed of(Class<? extends Plugin> kind, Plugin plugin, String bundle, String version) {
        return new Installed(kind, plugin, new Provenance.PluginUse(nameOf(kind), plugin.id(), bundle, version));
    }

    static String nameOf(Class<? extends Plugin> kind) {
        return kind.getAnnotation(PluginKind.class).value();
    }

    String id() {
        return identity.id();
    }

    /** The plugin behind its guard. */
    <T extends Plugin> T as(Class<T> type) {
        return Guard.around(type, plugin, this);
    }

    Optional<String> unavailable() {
        return as(kind).unavailable();
    }

    PluginException failure(String problem, @Nullable Throwable cause) {
        return new PluginException(
                kind, id(), "(" + identity.bundle() + " " + identity.version() + ") " + problem, cause);
    }
}
