package org.trunkline.api.format;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;
import org.trunkline.api.Run;
import org.trunkline.model.Scenario;

/** Presents a plan over years as files of its own. Those of every installed plugin are written with each plan. */
@ConsumerType
@PluginKind("plan report")
public interface PlanReport extends Plugin {

    /** {@code document} is the plan as {@code plan.json} holds it, and {@code scenario} has the loads at its start. */
    List<ResultFile> files(Scenario scenario, Value document, Run run);
}
