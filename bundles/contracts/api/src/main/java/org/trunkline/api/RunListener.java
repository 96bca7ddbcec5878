package org.trunkline.api;

import org.osgi.annotation.versioning.ConsumerType;
import org.trunkline.model.Design;

/** Follows a run. It may be called from any thread, and must return quickly. */
@ConsumerType
public interface RunListener {

    /** Ignores everything. */
    RunListener SILENT = new RunListener() {};

    /** {@code done} of the {@code total} parts of the step are finished. */
    default void progress(String step, int done, int total) {}

    /** Something that the user should know, though the run goes on. */
    default void warning(String message) {}

    /**
     * A design method has a whole design that keeps its promises, and goes on looking for a cheaper one. If the run is
     * interrupted, another can {@linkplain org.trunkline.api.design.DesignOptions#resumeFrom go on from} this.
     */
    default void checkpoint(Design design) {}

    /** What a reader made of a part of a user's file, also if the file is then refused. */
    default void usage(Usage usage) {}

    /** A line on how work goes that never ends by itself, such as that of a cluster member. */
    default void status(String line) {}
}
