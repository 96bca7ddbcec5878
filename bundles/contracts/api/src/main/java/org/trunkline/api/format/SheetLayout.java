package org.trunkline.api.format;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.api.Fault;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;
import org.trunkline.api.RunListener;
import org.trunkline.model.Scenario;

/**
 * Translates between a planner's tables and documents. It judges only what is peculiar to tables, and leaves
 * the content to the rules that hold for every format.
 */
@ConsumerType
@PluginKind("sheet layout")
public interface SheetLayout extends Plugin {

    /** The id of the layout in which tables are read and written. */
    String DEFAULT = "standard";

    /**
     * Tables to be read, and where to report on them.
     *
     * @param faults takes those after which reading goes on; the others are thrown as {@link BadInputException}
     */
    record Source(Path path, List<Sheet> sheets, ReadOptions options, RunListener listener, Consumer<Fault> faults) {}

    /** The scenario document that the tables stand for. */
    Value scenario(Source source);

    /** The design document that the table of circuits stands for. */
    Value design(Source source, Scenario scenario);

    /** Tables that read back as the same scenario. */
    List<Table> tables(Scenario scenario);

    /** The tables of a small scenario to write over, with instructions. */
    List<Table> template();

    /** The same for sites that lease all their channels from carriers, and so have no map. */
    default List<Table> leasedTemplate() {
        return template();
    }
}
