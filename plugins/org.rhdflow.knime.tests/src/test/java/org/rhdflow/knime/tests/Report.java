package org.rhdflow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import javax.imageio.ImageIO;

/** The probe's report on one workflow, whose nodes are found by their labels. */
record Report(JsonNode workflow) {
    /** A node's number, as in the names of the command line's files. */
    String id(String label) {
        return workflow.get("nodes")
                .propertyStream()
                .filter(node -> node.getValue().get("label").asText().equals(label))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no node has the label " + label));
    }

    JsonNode node(String label) {
        return workflow.get("nodes").get(id(label));
    }

    /** The table at a node's first port. */
    Table table(String label) {
        return Table.at(node(label), 1);
    }

    /** Checks each table and picture that {@code rhd run} wrote into a folder against the port that KNIME filled. */
    void assertSameAs(Path out) throws IOException {
        assertThat(Folders.files(out, ".csv")).isNotEmpty();
        for (Path csv : Folders.files(out, ".csv")) {
            String name = csv.getFileName().toString();
            int port = name.endsWith("case-field.csv") || name.endsWith("log.csv") ? 2 : 1;
            Table ours = Table.read(csv);
            Table knimes = Table.at(nodeOf(csv), port);
            if (ours.rows().isEmpty()) {
                assertThat(knimes).isEqualTo(ours);
            } else {
                knimes.assertSameAs(ours, name);
            }
        }
        for (Path png : Folders.files(out, "-image.png")) {
            byte[] knimes = nodeOf(png).at("/executed/ports/0/png").binaryValue();
            assertThat(Arrays.equals(pixels(knimes), pixels(Files.readAllBytes(png))))
                    .as("%s has the same pixels", png)
                    .isTrue();
        }
    }

    /** Checks that a node's dialog took OK, and saved each value that the node had before. */
    static void assertOkKeepsStoredValues(JsonNode dialog) {
        assertThat(dialog.at("/answer/isApplied").asBoolean()).isTrue();
        assertThat(dialog.get("applied").properties())
                .containsAll(dialog.get("stored")
                        .propertyStream()
                        .filter(entry -> !entry.getValue().asText().isEmpty())
                        .toList());
    }

    /** The name of each file that the command line writes begins with its node's number. */
    private JsonNode nodeOf(Path file) {
        return workflow.get("nodes").get(file.getFileName().toString().split("-")[0]);
    }

    private static int[] pixels(byte[] png) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    String message(String label) {
        return node(label).at("/executed/message").asText();
    }

    boolean executed(String label) {
        return node(label).at("/executed/state").asText().equals("EXECUTED");
    }
}
