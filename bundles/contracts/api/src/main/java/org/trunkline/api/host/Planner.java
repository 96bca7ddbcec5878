package org.trunkline.api.host;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.Exports;
import org.trunkline.api.format.ResultFile;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;

/** The main job: from a scenario to a design, and from a design to its files. */
@ProviderType
public interface Planner {

    /** The file that holds the scenario after growth, from which the next year starts. */
    String GROWN_SCENARIO = "grown-scenario.json";

    /** Grows the demand as the options say, designs with the method that they name, and records the provenance. */
    Design design(Scenario scenario, DesignOptions options, Run run);

    /** The design as {@code design.json}, its tables in the given table format, its reports, and the grown scenario if any. */
    List<ResultFile> files(Scenario scenario, Design design, String tableFormat, Run run);

    /** Both steps, with further files and tables that the user asks for. */
    Plan plan(Scenario scenario, DesignOptions options, Exports exports, String tableFormat, Run run);

    /**
     * A design for each stage of a forecast. Each keeps what the one before has, unless the options allow a release and some load has
     * fallen, and has the work order from that one. The options' growth is not applied.
     *
     * @param stages one network in order of time, with the same demands in the same order, at other loads
     */
    Stages stages(List<Scenario> stages, DesignOptions options, Run run);

    /**
     * The designs of a plan, in order of time.
     *
     * @param target the design for each demand's highest load, made in one step, towards which the stages are built
     */
    record Stages(List<Design> designs, Design target) {

        public Stages {
            designs = List.copyOf(designs);
        }
    }

    /** A design and its files, which are to be written while the run is open. */
    record Plan(Design design, List<ResultFile> files) {

        public Plan {
            files = List.copyOf(files);
        }
    }
}
