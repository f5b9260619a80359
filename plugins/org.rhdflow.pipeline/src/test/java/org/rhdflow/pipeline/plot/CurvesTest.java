package org.rhdflow.pipeline.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rhdflow.pipeline.plot.Pictures.draw;
import static org.rhdflow.pipeline.plot.Pictures.hasColour;
import static org.rhdflow.pipeline.plot.Pictures.pixels;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rhdflow.pipeline.Table;
import org.rhdflow.pipeline.message.BadInputException;
import org.rhdflow.pipeline.operation.Monitor;

class CurvesTest {
    private static final int FIRST_COLOUR = 0x0072b2;
    private static final int SECOND_COLOUR = 0xd55e00;
    private static final int THIRD_COLOUR = 0x009e73;

    private static Table profile(String... rows) {
        return Table.csv("case,t,x,rho", Stream.of(rows));
    }

    @Test
    void theOrderOfRowsDoesNotMatter() {
        assertThat(pixels(draw(Map.of(), profile("a,1,2,5", "a,1,0,1", "a,1,1,7"))))
                .isEqualTo(pixels(draw(Map.of(), profile("a,1,0,1", "a,1,1,7", "a,1,2,5"))));
    }

    @Test
    void aCloseUpIgnoresWhatLiesOutside() {
        Map<String, String> closeUp = Map.of("x_range", "0 1");

        assertThat(pixels(draw(closeUp, profile("a,1,0,1", "a,1,1,2", "a,1,2,2", "a,1,3,1000"))))
                .isEqualTo(pixels(draw(closeUp, profile("a,1,0,1", "a,1,1,2", "a,1,2,2", "a,1,3,2"))));
    }

    @Test
    void aReferenceIsTakenAtTheSameCaseAndTime() {
        Table run = profile("a,1,0,1", "a,1,1,2");
        Table several = profile("b,1,0,9", "b,1,1,9", "a,1,0,1", "a,1,1,3", "a,2,0,8", "a,2,1,8");

        assertThat(pixels(draw(Map.of(), run, several)))
                .isEqualTo(pixels(draw(Map.of(), run, profile("finer,1,0,1", "finer,1,1,3"))))
                .isNotEqualTo(pixels(draw(Map.of(), run)));
        assertThatThrownBy(() -> draw(Map.of(), run, profile("a,2,0,1", "a,2,1,3")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the reference has nothing for the field of case 'a' at t = 1");
    }

    @Test
    void aReferenceOnAnotherGridIsFoundByTheRestOfItsName() {
        Table run = profile("a-2,1,0,1", "a-2,1,1,2");
        Table finer = profile("b-8,1,0,9", "b-8,1,1,9", "a-8,1,0,1", "a-8,1,1,3");
        assertThat(pixels(draw(Map.of(), run, finer)))
                .isEqualTo(pixels(draw(Map.of(), run, profile("only,1,0,1", "only,1,1,3"))));
        assertThatThrownBy(() -> draw(Map.of(), profile("c,1,0,1", "c,1,1,2"), finer))
                .hasMessageContaining("Name them alike");
    }

    @Test
    void aReferenceOverAPlaneIsCutAlongTheProfile() {
        Table diagonal = Table.csv("x,y,s,rho", Stream.of("0.5,0.5,0,1.5", "1.5,1.5,1.4,3.5"));
        Table plane = Table.csv("x,y,rho", Stream.of("0.5,0.5,1", "1.5,0.5,9", "0.5,1.5,9", "1.5,1.5,4"));
        Table cut = Table.csv("x,y,s,rho", Stream.of("0.5,0.5,0,1", "1.5,1.5,1.4,4"));

        assertThat(pixels(draw(Map.of(), diagonal, plane))).isEqualTo(pixels(draw(Map.of(), diagonal, cut)));
    }

    @Test
    void casesAreOverlaidUnlessAskedApart() {
        Table two = profile("a,1,0,1", "a,1,1,2", "b,1,0,2", "b,1,1,1");

        assertThat(hasColour(draw(Map.of("width", "1600"), two), SECOND_COLOUR)).isTrue();
        assertThat(hasColour(draw(Map.of("width", "1600", "layout", "separate"), two), SECOND_COLOUR))
                .isFalse();
    }

    @Test
    void normsMakeOneCurveForEachFamilyOfRuns() {
        Table norms = Table.csv(
                "case,t,variable,nx,ny,l1,l1_order,scheme",
                Stream.of(
                        "a,2,rho,10,,1e-2,,paper",
                        "b,2,rho,20,,2.5e-3,2,paper",
                        "c,2,rho,10,,1e-3,,tuned",
                        "d,1,rho,20,,1e-5,,tuned",
                        "d,2,rho,20,,6e-5,4,tuned",
                        "d,2,p,20,,0,,tuned"));
        BufferedImage image = draw(Map.of(), norms);

        assertThat(hasColour(image, FIRST_COLOUR)).isTrue();
        assertThat(hasColour(image, SECOND_COLOUR)).isTrue();
        assertThat(hasColour(image, THIRD_COLOUR)).isFalse();
        assertThatThrownBy(() -> draw(Map.of("variables", "u"), norms)).hasMessageContaining("unknown variable 'u'");
    }

    @Test
    void seriesAreNamedByTheColumnsThatTellThemApart() {
        List<String> columns = List.of("gamma", "scheme", "cfl", "update");
        Table table = Table.csv(
                String.join(",", columns),
                Stream.of("1.4,paper,0.5,adaptive", "1.4,tuned,0.5,conservative", "1.4,tuned,0.250,conservative"));

        assertThat(Series.of(Row.readAll(table.source(), columns, List.of(), new Monitor() {}), columns))
                .map(Series::name)
                .containsExactly("paper, cfl = 0.5", "tuned, cfl = 0.5", "tuned, cfl = 0.25");
    }

    @Test
    void normsAgainstAParameterMakeOneCurveOfTheDensitysErrors() {
        String header = "case,t,variable,nx,l1,vt";
        Table all = Table.csv(header, Stream.of("a,1,rho,9,1,0", "a,1,p,9,7,0", "b,1,rho,9,2,0.5", "b,1,p,9,5,0.5"));
        Table density = Table.csv("l1,vt", Stream.of("1,0", "2,0.5"));
        Map<String, String> columns = Map.of("x", "vt", "y", "l1");

        assertThat(pixels(draw(columns, all))).isEqualTo(pixels(draw(columns, density)));
    }

    @Test
    void anyTableIsDrawnByNamingItsColumns() {
        Table timings = Table.csv(
                "code,CPU seconds,error",
                Stream.of("ours,1,1e-4", "ours,8,1e-6", "peer,2,1e-3", "peer,9,", "peer,16,1e-4"));
        Map<String, String> settings = Map.of("x", "CPU seconds", "y", "error", "series", "code", "scale", "log");

        assertThat(hasColour(draw(settings, timings), SECOND_COLOUR)).isTrue();
        assertThatThrownBy(() -> draw(Map.of(), timings))
                .hasMessageContaining("name its columns in the settings 'x' and 'y'");
        assertThatThrownBy(() -> draw(Map.of("x", "code", "y", "error"), timings))
                .hasMessageContaining("row 1, column 'code'");
    }
}
