package org.rhdflow.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rhdflow.cli.command.Invocation.rhd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceTest {
    @TempDir
    Path out;

    @Test
    void thePaperHasSevenTablesAndTwentyFigures() {
        Stream<String> items = Stream.concat(
                IntStream.rangeClosed(1, 7).mapToObj(n -> "table-" + n),
                IntStream.rangeClosed(1, 20).mapToObj(n -> "figure-" + n));

        assertThat(rhd("reproduce", "--list").succeeds().out().lines())
                .map(line -> line.substring(0, line.indexOf(' ')))
                .containsExactlyInAnyOrderElementsOf(items.toList());
    }

    @Test
    void aTrialMakesEachKindOfFigure() throws IOException {
        rhd("reproduce", "--quick", "--out", out, "figure-1", "figure-9", "figure-10", "figure-19")
                .succeeds();

        for (int figure : List.of(1, 9, 10, 19)) {
            assertThat(ImageIO.read(out.resolve("figure-" + figure + "-quick.png")
                                    .toFile())
                            .getWidth())
                    .isEqualTo(1600);
        }
    }

    @Test
    void tablesStandBesideThePublishedOnes() throws IOException {
        Invocation tables = rhd("reproduce", "--quick", "--out", out, "table-2", "table-4", "table-5")
                .succeeds();

        // The paper's l1 errors at N = 20.
        assertThat(tables.out()).contains("1.1042e-04", "3.4830e-04");
        assertThat(lastL1("table-2-quick.csv")).isCloseTo(1.1042e-4, withinPercentage(3));
        assertThat(lastL1("table-5-quick.csv")).isCloseTo(3.4830e-4, withinPercentage(15));
        assertThat(out.resolve("table-4-quick.csv")).content().contains("rp3,4/3,1,0.9,1,1,0,10");
    }

    @Test
    void resumingKeepsWhatIsThereButNotATrial() throws IOException {
        Path trial = Files.writeString(out.resolve("table-4-quick.csv"), "kept");

        rhd("reproduce", "--quick", "--resume", "--out", out, "table-4").succeeds();
        rhd("reproduce", "--resume", "--out", out, "table-4").succeeds();

        assertThat(trial).hasContent("kept");
        assertThat(out.resolve("table-4.csv")).content().contains("rp1");
    }

    @Test
    void anUnknownItemIsRefusedBeforeAnyWork() {
        rhd("reproduce", "--out", out, "table-1", "figur-15").isRefusedWith("did you mean 'figure-15'");

        assertThat(out).isEmptyDirectory();
    }

    private double lastL1(String table) throws IOException {
        List<String> lines = Files.readAllLines(out.resolve(table));
        return Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[1]);
    }
}
