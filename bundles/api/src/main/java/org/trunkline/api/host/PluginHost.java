package org.trunkline.api.host;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.model.Provenance;

/** Knows which plugins are installed now, and starts runs with them. */
@ProviderType
public interface PluginHost {

    /** Starts a run, which the caller closes. */
    Run open(RunListener listener);

    /** Every plugin, sorted by kind and id. */
    List<Entry> list();

    /**
     * One installed plugin.
     *
     * @param unavailable why it cannot be used, with the remedy; absent if it is active
     */
    record Entry(Provenance.PluginUse plugin, String description, Optional<String> unavailable) {}
}
