package org.trunkline.api.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Run;
import org.trunkline.api.Usage;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.model.Design;
import org.trunkline.model.Provenance;
import org.trunkline.model.Scenario;

/**
 * Translates between documents and the model. Reading throws one {@link BadInputException} with every
 * fault found.
 */
@ProviderType
public interface Documents {

    /** Reads a file or folder with whichever format recognises it. */
    default Value read(Path source, Run run) {
        return read(source, ReadOptions.NONE, run);
    }

    /** Reads a file or folder; tables are taken for a scenario. What had to be assumed goes to the run's listener. */
    Value read(Path source, ReadOptions options, Run run);

    /** Reads and validates a scenario. What had to be assumed, and its {@link #doubts}, go to the run's listener. */
    Reading readScenario(Path source, ReadOptions options, Run run);

    /**
     * A scenario as it was read.
     *
     * @param account what became of each table, column and setting; empty for a document, whose every field is used
     */
    record Reading(Scenario scenario, List<Usage> account) {}

    /** Reads the one table of a mapping file, for {@link ReadOptions#withMapping}. */
    Sheet readMapping(Path file, Run run);

    /** What is allowed but unlikely in a scenario, each with its likely cause. */
    List<String> doubts(Scenario scenario);

    /** Reads a design file, or the table of circuits in a workbook, a folder or a CSV file, as a design document. */
    Value readDesign(Path source, Scenario scenario, ReadOptions options, Run run);

    /**
     * A scenario as one file of this name, in the format of its extension; for a name without one, as CSV files.
     *
     * @throws BadInputException if no format has that extension
     */
    List<ResultFile> files(Scenario scenario, String name, Run run);

    /** Tables for a planner to fill in, named as for {@link #files}. */
    List<ResultFile> template(String name, Run run);

    /** The same for sites that lease all their channels from carriers. */
    List<ResultFile> leasedTemplate(String name, Run run);

    Scenario scenario(Value document);

    /** Reads a design, and refuses one that does not fit the scenario or contradicts itself. */
    default Design design(Value document, Scenario scenario) {
        List<Fault> flaws = new ArrayList<>();
        Design design = design(document, scenario, flaws::add);
        if (!flaws.isEmpty()) {
            throw new BadInputException(flaws);
        }
        return design;
    }

    /**
     * Reads a design in order to judge it. Circuits that are not whole or follow no path, and totals that do
     * not add up, go to {@code flaws}; the design returned has the sound circuits only.
     */
    Design design(Value document, Scenario scenario, Consumer<Fault> flaws);

    /** Reads a design to start from. Unlike {@link #design}, it keeps circuits on links that are gone or retired, which a planner moves. */
    Design existing(Value document, Scenario scenario);

    Value describe(Scenario scenario);

    Value describe(Design design);

    Value describe(Provenance provenance);

    /** Identifies a scenario's content, whatever its file format and layout. */
    String digest(Scenario scenario);
}
