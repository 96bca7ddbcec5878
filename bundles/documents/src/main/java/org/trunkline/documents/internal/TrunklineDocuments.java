package org.trunkline.documents.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Run;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.model.Design;
import org.trunkline.model.Provenance;
import org.trunkline.model.Scenario;

/** The documents of format version 1. */
@Component
public final class TrunklineDocuments implements Documents {

    @Override
    public Value read(Path source, Run run) {
        try {
            if (!Files.exists(source)) {
                throw new NoSuchFileException(source.toString());
            }
            for (DocumentFormat format : run.plugins(DocumentFormat.class)) {
                if (format.recognises(source)) {
                    return format.read(source);
                }
            }
            if (Files.isDirectory(source)) {
                throw new BadInputException(source.toString(), "This is a folder.", "Name a file in it.");
            }
            return run.plugin(DocumentFormat.class, DocumentFormat.JSON).read(source);
        } catch (NoSuchFileException e) {
            throw new BadInputException(
                    source.toString(), "There is no such file.", "Check the name and the working directory.");
        } catch (AccessDeniedException e) {
            throw new BadInputException(source.toString(), "You may not read this file.", "Check its permissions.");
        } catch (IOException e) {
            throw new BadInputException(
                    source.toString(), "The file cannot be read: " + e.getMessage() + ".", "Check it and try again.");
        }
    }

    @Override
    public Scenario scenario(Value document) {
        return ScenarioReader.read(document);
    }

    @Override
    public Design design(Value document, Scenario scenario, Consumer<Fault> flaws) {
        return DesignReader.read(document, scenario, flaws);
    }

    @Override
    public Value describe(Scenario scenario) {
        return ScenarioWriter.describe(scenario);
    }

    @Override
    public Value describe(Design design) {
        return DesignWriter.describe(design);
    }

    @Override
    public Value describe(Provenance provenance) {
        return DesignWriter.describe(provenance);
    }

    @Override
    public String digest(Scenario scenario) {
        return Digest.of(describe(scenario));
    }
}
