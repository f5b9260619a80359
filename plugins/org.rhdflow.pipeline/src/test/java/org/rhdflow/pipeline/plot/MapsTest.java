package org.rhdflow.pipeline.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rhdflow.pipeline.plot.Pictures.draw;
import static org.rhdflow.pipeline.plot.Pictures.patches;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhdflow.pipeline.Table;
import org.rhdflow.pipeline.message.BadInputException;

class MapsTest {
    // The ends of viridis.
    private static final int LOWEST = 0x440154;
    private static final int HIGHEST = 0xfde725;

    /** Four cells on [0, 6] x [0, 2], out of order: rho is 1 at the lower left, 100 at the upper right, else 10. */
    private static Stream<String> cells(double t, double unit) {
        return Stream.of("4.5,1.5," + 100 * unit, "1.5,0.5," + unit, "4.5,0.5," + 10 * unit, "1.5,1.5," + 10 * unit)
                .map(row -> t + "," + row + ",-1");
    }

    private static Table field(Stream<String> rows) {
        return Table.csv("t,x,y,rho,q", rows);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-24})
    void cellsKeepTheirPlaceAndShapeInAnyUnits(double unit) {
        BufferedImage image = draw(Map.of(), field(cells(0, unit)));

        Rectangle low = patches(image, LOWEST).get(0);
        Rectangle high = patches(image, HIGHEST).get(0);
        assertThat(high.getWidth() / high.getHeight()).isCloseTo(3, withinPercentage(3));
        assertThat(high.x).isEqualTo(low.x + low.width);
        assertThat(low.y).isEqualTo(high.y + high.height);
    }

    @Test
    void aLogarithmicScalePutsTheGeometricMeanInTheMiddle() {
        int middleGrey = 0x808080;

        assertThat(patches(draw(Map.of("colours", "grey", "scale", "log"), field(cells(0, 1))), middleGrey))
                .hasSize(2);
        assertThat(patches(draw(Map.of("colours", "grey"), field(cells(0, 1))), middleGrey))
                .isEmpty();
    }

    @Test
    void eachTimeHasAPanelAndAllShareTheColours() {
        Table field = field(Stream.concat(cells(2, 2), cells(1, 1)));
        BufferedImage image = draw(Map.of("scale", "log"), field);

        List<Rectangle> low = patches(image, LOWEST);
        List<Rectangle> high = patches(image, HIGHEST);
        assertThat(low).hasSize(1);
        assertThat(high).hasSize(1);
        assertThat(high.get(0).getMinY()).isGreaterThan(low.get(0).getMaxY());
        assertThat(Pictures.pixels(draw(Map.of("times", "1"), field)))
                .isEqualTo(Pictures.pixels(draw(Map.of(), field(cells(1, 1)))));
    }

    @Test
    void theDivergingColoursHaveZeroInTheirMiddle() {
        Table signed = Table.csv("x,y,u", Stream.of("0,0,-0.1", "1,0,0", "0,1,0.9", "1,1,0.9"));

        assertThat(Pictures.pixels(draw(Map.of("colours", "blue-red"), signed)))
                .isEqualTo(Pictures.pixels(draw(Map.of("colours", "blue-red", "value_range", "-0.9 0.9"), signed)));
    }

    @Test
    void aReferenceGetsAPanelOfItsOwn() {
        assertThat(patches(draw(Map.of(), field(cells(1, 1)), field(cells(1, 1))), HIGHEST))
                .hasSize(2);
    }

    @Test
    void aCloseUpKeepsTheShapeAndFitsTheColours() {
        BufferedImage image = draw(Map.of("x_range", "0 1"), field(cells(0, 1)));

        Rectangle upperLeft = patches(image, HIGHEST).get(0);
        assertThat(upperLeft.getWidth() / upperLeft.getHeight()).isCloseTo(1, withinPercentage(2));
    }

    @Test
    void contoursLeaveTheCellsWhite() {
        BufferedImage lines = draw(Map.of("style", "contours"), field(cells(0, 1)));

        assertThat(patches(lines, LOWEST)).isEmpty();
        assertThat(Pictures.pixels(lines))
                .isNotEqualTo(Pictures.pixels(draw(Map.of("style", "contours", "levels", "3"), field(cells(0, 1)))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            variables | rhp     | did you mean 'rho'
            variables | q       | 'q' has the value -1, which a logarithmic scale cannot show
            variables | y       | the coordinate 'y'
            times     | 3       | no time 3. Its times: '0'
            x_range   | 2 1     | setting 'x_range': '2 1' is no range
            x_range   | 7 8     | leave nothing
            value_range | 0 1   | must start above 0
            levels    | 0       | setting 'levels'
            style     | contour | did you mean 'contours'
            """)
    void aBadSettingIsRefused(String name, String value, String message) {
        assertThatThrownBy(() -> draw(Map.of("scale", "log", name, value), field(cells(0, 1))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
