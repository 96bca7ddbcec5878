package org.trunkline.api.usage;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;
import org.trunkline.api.Run;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;

/** Presents the usage of trunk groups as files of its own. Those of every installed plugin are written. */
@ConsumerType
@PluginKind("usage report")
public interface UsageReport extends Plugin {
    /** The document is the result as {@code usage.json} has it. */
    List<ResultFile> files(TrunkUsage usage, Value document, Run run);
}
