package org.trunkline.api.host;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Value;
import org.trunkline.model.Comparison;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import org.trunkline.model.Simulation;

/**
 * The maps, charts and tables of the reports, for other pages to show. A page loads {@code d3.min.js} and {@code
 * report.css} from the assets, imports a view such as {@code designView} from {@code design-view.js}, and calls it with
 * one of the documents below and with {@code world.json}.
 */
@ProviderType
public interface WebViews {

    /** The style sheet, the JavaScript modules, D3, the outlines of countries, and {@code credits.txt}. */
    List<ResultFile> assets();

    /** For a map of the fibres alone. */
    Value data(Scenario scenario);

    /** For {@code designView}. */
    Value data(Scenario scenario, Design design);

    /** For {@code simulationView}. */
    Value data(Scenario scenario, Design design, Simulation simulation);

    /**
     * What a design's report opens with, in the light of the simulations made since: {@code tone}, {@code headline},
     * {@code caveats}, {@code explanation}, {@code figures} and {@code notes}. For comparing, also its {@code standing}
     * ({@code holds}, {@code not-shown} or {@code misses}) with a {@code label}, its {@code cost}, and the {@code failures}
     * that it was made for.
     */
    Value answer(Scenario scenario, Design design, Findings findings);

    /**
     * What simulations of a design have shown, under the conditions that it was made for.
     *
     * @param pairsOver by the id of each state in which targets are missed, how many pairs miss theirs
     * @param allMet whether one simulation of all its states and periods met every target
     */
    record Findings(Map<String, Integer> pairsOver, boolean allMet) {
        public static final Findings NONE = new Findings(Map.of(), false);

        public Findings {
            pairsOver = Map.copyOf(pairsOver);
        }
    }

    /** For {@code comparisonView}. */
    Value data(Scenario scenario, Comparison comparison);
}
