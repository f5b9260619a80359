package org.rhdflow.pipeline.norms;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.rhdflow.pipeline.cases.CarriedColumns;
import org.rhdflow.pipeline.cases.Case;
import org.rhdflow.pipeline.cases.CaseTable;
import org.rhdflow.pipeline.exact.Sampling;
import org.rhdflow.pipeline.field.FieldColumns;
import org.rhdflow.pipeline.field.FieldTable;
import org.rhdflow.pipeline.field.ReferenceField;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.operation.Execution;
import org.rhdflow.pipeline.operation.Operation;
import org.rhdflow.pipeline.operation.Plan;
import org.rhdflow.pipeline.operation.Port;
import org.rhdflow.pipeline.settings.Setting;
import org.rhdflow.pipeline.settings.Settings;
import org.rhdflow.pipeline.table.TableSpec;

/** Measures the errors of a field or profile, against its cases' exact solutions or a reference field. */
public final class ErrorNorms implements Operation {
    public static final Port FIELD = Port.table("field");
    public static final Port REFERENCE = Port.table("reference");
    public static final Port NORMS = Port.table("norms");

    private static final List<String> VARIABLES_AND_DISTANCE = List.of("rho", "u", "v", "p", "s");

    @Override
    public String name() {
        return "norms";
    }

    @Override
    public List<Port> inputs() {
        return List.of(FIELD, REFERENCE);
    }

    @Override
    public List<Port> outputs() {
        return List.of(NORMS);
    }

    @Override
    public List<Setting> settings() {
        return List.of(Weighting.SETTING, Sampling.SETTING);
    }

    @Override
    public Plan plan(Settings settings, Map<Port, TableSpec> inputs) {
        FieldColumns.require(Objects.requireNonNull(inputs.get(FIELD)), "the field", "x", "rho");
        TableSpec reference = Objects.requireNonNull(inputs.get(REFERENCE));
        Weighting weighting = settings.constant(Weighting.SETTING, Weighting.class);
        Sampling sampling = settings.constant(Sampling.SETTING, Sampling.class);
        if (reference.has("x")) {
            FieldColumns.require(reference, "the reference field", "rho");
            return new Plan(
                    Map.of(NORMS, NormsColumns.SPEC), execution -> againstField(execution, weighting, sampling));
        }
        CaseTable.checkColumns(reference, Set.of());
        CarriedColumns carried = CarriedColumns.toResults(NormsColumns.SPEC.columns(), reference);
        return new Plan(
                Map.of(NORMS, carried.spec()),
                execution -> againstExact(
                        execution, new ExactComparison(weighting, sampling, carried, execution.monitor())));
    }

    private static void againstExact(Execution execution, ExactComparison comparison) {
        List<Case> cases = CaseTable.read(execution.source(REFERENCE), execution.monitor());
        try (FieldTable field = FieldTable.read(execution.source(FIELD), VARIABLES_AND_DISTANCE, execution.monitor())) {
            write(comparison.measure(field, cases), execution);
        }
    }

    private static void againstField(Execution execution, Weighting weighting, Sampling sampling) {
        try (FieldTable field = readWithConserved(execution, FIELD);
                FieldTable reference = readWithConserved(execution, REFERENCE)) {
            write(
                    new ReferenceComparison(new ReferenceField(reference), weighting, sampling, execution.monitor())
                            .measure(field),
                    execution);
        }
    }

    private static FieldTable readWithConserved(Execution execution, Port port) {
        try {
            return FieldTable.read(
                    execution.source(port),
                    VARIABLES_AND_DISTANCE,
                    FieldColumns.CONSERVED,
                    FieldTable.RowCheck.NONE,
                    execution.monitor());
        } catch (BadInputException e) {
            throw e.at("the " + port.name());
        }
    }

    private static void write(List<Measurement> measurements, Execution execution) {
        execution.sink(NORMS).ifPresent(sink -> NormsTable.write(measurements, sink));
    }
}
