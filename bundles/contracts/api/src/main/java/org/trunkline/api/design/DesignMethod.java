package org.trunkline.api.design;

import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;
import org.trunkline.api.Run;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;

/** Decides how many trunks each pair gets, and which fibres they ride. */
@ConsumerType
@PluginKind("design method")
public interface DesignMethod extends Plugin {

    /** The id of the paper's algorithm HA-A. */
    String DEFAULT = "sequential";

    /** The id of the default method for input that uses any {@linkplain #features feature}. */
    String ASSURED = "assured";

    /**
     * Designs a network in whole circuits. The same input gives the same design. The method takes rules
     * and solvers from the run alone, and leaves the provenance to the host.
     */
    Design design(Scenario scenario, DesignOptions options, Run run);

    /**
     * The id of the method whose designs decide which candidate links this one gets. There may be hundreds of those, so
     * a slow method names a quick one.
     */
    default String trialMethod() {
        return id();
    }
}
