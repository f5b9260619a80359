package org.rhdflow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rhdflow.pipeline.casesetup.CaseSetup;
import org.rhdflow.pipeline.derive.DeriveVariables;
import org.rhdflow.pipeline.exact.ExactSolution;
import org.rhdflow.pipeline.integrate.Integrate;
import org.rhdflow.pipeline.line.ExtractLine;
import org.rhdflow.pipeline.norms.ErrorNorms;
import org.rhdflow.pipeline.operation.Operation;
import org.rhdflow.pipeline.plot.Plot;
import org.rhdflow.pipeline.resample.Resample;
import org.rhdflow.pipeline.settings.Setting;
import org.rhdflow.pipeline.vtk.VtkWriter;

/** The dialogs and descriptions as KNIME generates them. */
@NeedsKnime
class DialogsIT {
    private static JsonNode report;

    @BeforeAll
    static void openAll(@TempDir Path scratch) throws Exception {
        List<Path> workflows = new ArrayList<>();
        for (String name : List.of("every-setting", "restart", "refusals")) {
            workflows.add(Folders.copy(Project.FIXTURES.resolve(name), scratch.resolve(name)));
        }
        workflows.add(Folders.copy(Project.WORKFLOWS.resolve("answers"), scratch.resolve("answers")));
        workflows.add(Folders.copy(Project.RELEASES.resolve("1.1/workflows/jet"), scratch.resolve("jet")));
        report = new Knime(scratch).execute(workflows, Map.of(scratch.resolve("jet"), List.of("cells=8")));
    }

    static Stream<Arguments> nodes() {
        return Stream.of(
                arguments("every-setting", 1, new CaseSetup()),
                arguments("every-setting", 2, new Integrate()),
                arguments("every-setting", 3, new ExtractLine()),
                arguments("every-setting", 4, new ErrorNorms()),
                arguments("every-setting", 5, new ExactSolution()),
                arguments("every-setting", 6, new Plot()),
                arguments("every-setting", 8, new VtkWriter()),
                arguments("answers", 3, new DeriveVariables()),
                arguments("answers", 9, new Resample()),
                arguments("answers", 5, new Plot()));
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void eachSettingHasAFieldThatExplainsItselfAndTakesAFlowVariable(String workflow, int node, Operation operation) {
        JsonNode form = dialog(workflow, node).get("form");
        List<String> keys = new ArrayList<>();
        form.at("/data/model").fieldNames().forEachRemaining(field -> {
            assertThat(form.at("/schema/properties/model/properties/" + field + "/description")
                            .asText())
                    .as(field)
                    .endsWith(".");
            assertThat(form.get("ui_schema").findValuesAsText("scope"))
                    .contains("#/properties/model/properties/" + field);
            keys.add(form.at("/persist/properties/model/properties/" + field + "/configPaths/0/0")
                    .asText());
        });
        assertThat(keys)
                .containsExactlyInAnyOrderElementsOf(
                        operation.settings().stream().map(Setting::name).toList());
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void okKeepsEveryStoredValue(String workflow, int node) {
        JsonNode dialog = dialog(workflow, node);
        Report.assertOkKeepsStoredValues(dialog);
        assertThat(dialog.get("form").findValuesAsText("type")).doesNotContain("ERROR");
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void eachNodeHasAnIconAndADescription(String workflow, int node) {
        assertThat(dialog(workflow, node).get("hasIcon").asBoolean()).isTrue();
        assertThat(dialog(workflow, node).get("description").asText()).contains("The speed of light is 1");
    }

    @Test
    void caseSetupShowsThePresetsValuesAndStoresOnlyTheEdits() {
        JsonNode dialog = dialog("restart", 1);
        assertThat(dialog.at("/form/data/model/pLeft").asText()).isEmpty();
        assertThat(dialog.at("/form/initialUpdates").valueStream())
                .filteredOn(update -> update.path("scope").asText().endsWith("/pLeft"))
                .singleElement()
                .satisfies(placeholder ->
                        assertThat(placeholder.findValuesAsText("value")).containsExactly("1000"));
        assertThat(dialog.at("/form/data/model/nx").asText()).isEqualTo("100");
        assertThat(dialog.get("applied")
                        .propertyStream()
                        .filter(entry -> !entry.getValue().asText().isEmpty())
                        .map(Map.Entry::getKey))
                .containsExactlyInAnyOrder("preset", "nx", "t_end");
    }

    @ParameterizedTest
    @CsvSource({"jet, geometry, cylindrical", "restart, geometry, cartesian", "restart, eos, ideal"})
    void aListInCaseSetupNamesWhatItsFirstChoiceStandsFor(String workflow, String field, String value) {
        assertThat(dialog(workflow, 1).at("/form/initialUpdates").valueStream())
                .filteredOn(update -> update.path("scope").asText().endsWith("/" + field))
                .singleElement()
                .satisfies(
                        choices -> assertThat(choices.findValuesAsText("text")).startsWith("Automatic: " + value));
    }

    @Test
    void plotOffersTheColumnsOfItsInputInLists() {
        JsonNode form = dialog("answers", 5).get("form");
        assertThat(form.at("/data/model/y").valueStream().map(JsonNode::asText)).containsExactly("shock", "inside");
        for (String field : List.of("x", "y", "series")) {
            assertThat(form.get("initialUpdates").valueStream())
                    .filteredOn(update -> update.path("scope").asText().endsWith("/" + field))
                    .singleElement()
                    .satisfies(choices ->
                            assertThat(choices.findValuesAsText("id")).contains("t", "shock", "inside"));
        }
    }

    @Test
    void theColumnsOfCurvesAreNotAmongTheAdvancedSettings() {
        JsonNode layout = dialog("answers", 5).at("/form/ui_schema");
        List<String> advanced = layout.findParents("options").stream()
                .filter(element -> element.at("/options/isAdvanced").asBoolean())
                .flatMap(element -> element.findValuesAsText("scope").stream())
                .toList();
        String fields = "#/properties/model/properties/";
        assertThat(advanced).contains(fields + "width").doesNotContain(fields + "x", fields + "y");
    }

    @Test
    void aBadFormulaIsFlaggedInTheDialog() {
        assertThat(dialog("refusals", 1).at("/form/initialUpdates").findParents("description"))
                .anySatisfy(message -> {
                    assertThat(message.get("type").asText()).isEqualTo("ERROR");
                    assertThat(message.get("description").asText()).contains("'sine'");
                });
    }

    private static JsonNode dialog(String workflow, int node) {
        return report.at("/" + workflow + "/nodes/" + node + "/dialog");
    }
}
