package org.rhdflow.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rhdflow.cli.workflow.WorkflowSketch.binding;
import static org.rhdflow.cli.workflow.WorkflowSketch.config;
import static org.rhdflow.cli.workflow.WorkflowSketch.entry;
import static org.rhdflow.cli.workflow.WorkflowSketch.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkflowTest {
    @TempDir
    Path folder;

    private WorkflowSketch sketch() throws IOException {
        return new WorkflowSketch(folder.resolve("flow"));
    }

    @Test
    void connectionsLeadThroughMetanodesAndComponentsInFoldersAndArchives() throws IOException {
        WorkflowSketch top = sketch().node(1, "Last", "last").node(3, "First", "first");
        WorkflowSketch metanode = top.metanode(2);
        metanode.component(5)
                .node(7, "Inner", "inner")
                .connect(91, 1, 7, 2)
                .connect(7, 1, 92, 1)
                .save();
        metanode.connect(-1, 0, 5, 1).connect(5, 1, -1, 0).connect(-1, 1, -1, 1).save();
        Path saved =
                top.connect(3, 2, 2, 0).connect(2, 0, 1, 1).connect(2, 1, 1, 2).save();

        for (Path location : new Path[] {saved, WorkflowSketch.pack(saved, folder.resolve("flow.knwf"))}) {
            Workflow workflow = Workflow.read(location);

            assertThat(workflow.nodes())
                    .extracting(Node::title)
                    .containsExactly("First (#3)", "Inner (#2:5:7)", "Last (#1)");
            assertThat(workflow.sources(workflow.nodes().get(1))).isEqualTo(Map.of(2, new Endpoint("3", 2)));
            assertThat(workflow.sources(workflow.nodes().get(2))).isEqualTo(Map.of(1, new Endpoint("2:5:7", 1)));
        }
    }

    @Test
    void aLockedMetanodeIsOneNode() throws IOException {
        WorkflowSketch top = sketch();
        top.metanode(2).reference(1, "encrypted").save(entry("name", "xstring", "Secret"), config("cipher", ""));

        assertThat(Workflow.read(top.save()).nodes()).extracting(Node::title).containsExactly("Locked Secret (#2)");
    }

    @Test
    void escapedCharactersAreRestored() throws IOException {
        Path saved = sketch().node(1, "A", "a", model(Map.of("rho", "1 +%%00010x %%00037%00010")))
                .save();

        assertThat(Workflow.read(saved).nodes().get(0).settings().values(Map.of()))
                .isEqualTo(Map.of("rho", "1 +\nx %%00010"));
    }

    @Test
    void anAssignedVariableKeepsItsTypeAsInTheBatchExecutor() throws IOException {
        Workflow workflow = Workflow.read(sketch().variable("n", "INTEGER", "100")
                .variable("end", "DOUBLE", "0.4")
                .node(1, "A", "a", model(Map.of("t_end", "", "nx", "50")), binding("t_end", "used_variable", "end"))
                .save());
        NodeSettings settings = workflow.nodes().get(0).settings();

        assertThat(settings.values(workflow.variables())).isEqualTo(Map.of("t_end", "0.4", "nx", "50"));
        assertThat(settings.values(workflow.variablesFrom(Map.of("end", "2")))).containsEntry("t_end", "2.0");
        assertThatThrownBy(() -> workflow.variablesFrom(Map.of("n", "1.5")))
                .hasMessageContainingAll("'n'", "int", "'1.5'");
        assertThatThrownBy(() -> settings.values(Map.of())).hasMessageContaining("--var end=VALUE");
    }
}
