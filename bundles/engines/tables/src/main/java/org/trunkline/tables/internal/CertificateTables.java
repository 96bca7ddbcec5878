package org.trunkline.tables.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Feature;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedPair;
import org.trunkline.toolkit.loss.Provisioning;

/** The tables of a certified design: its certificate, and the control plan on which that rests. */
@Component
public final class CertificateTables implements DesignTables {
    private static final MathContext SHARE = new MathContext(4);

    private record Result(Certificate.Case in, Certificate.Entry entry) {}

    @Override
    public String id() {
        return "certificate";
    }

    @Override
    public String description() {
        return "Tables of a design's certificate and its control plan";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<Table> tables(Scenario scenario, Design design) {
        List<Table> tables = new ArrayList<>();
        design.certificate().ifPresent(certificate -> {
            List<Failure> failures = design.promise().map(Promise::failures).orElse(List.of());
            boolean flat = RouteTables.isFlat(scenario, design);
            ControlPlan plan = new ControlPlan(scenario, failures, flat);
            tables.add(certificate(certificate, flat));
            tables.add(plan.table("control-plan", Provisioning.of(design, List.of())));
            certificate
                    .controlsAlone()
                    .ifPresent(alone -> tables.add(
                            plan.table("controls-alone", new Provisioning(alone.groups(), List.of(), List.of()))));
        });
        return tables;
    }

    private static Table certificate(Certificate certificate, boolean flat) {
        Columns<Result> columns = new Columns<Result>()
                .text("failure", result -> result.in().failure())
                .text("period", result -> result.in().period())
                .text("a", result -> result.entry().pair().a())
                .text("b", result -> result.entry().pair().b())
                .add("hit", result -> Value.of(result.entry().hit()))
                .add(
                        "target",
                        result -> result.entry().verdict() == SimulatedPair.Verdict.UNPROMISED
                                ? Cells.BLANK
                                : Value.of(result.entry().target()))
                .add("blocking", result -> share(result.entry().blocking().mean()))
                .add("halfWidth", result -> share(result.entry().blocking().halfWidth()))
                .text("basis", result -> result.entry().basis().toString())
                .text("verdict", result -> result.entry().verdict().toString());
        if (!flat) {
            columns.text("class", result -> result.entry().callClass())
                    .text("surge", result -> result.in().surge().orElse(""));
        }
        return columns.table(
                "certificate",
                certificate.cases().stream().flatMap(in -> in.pairs().stream().map(entry -> new Result(in, entry))));
    }

    private static Value share(double exact) {
        return Value.of(new BigDecimal(exact, SHARE).doubleValue());
    }
}
