package org.rhdflow.pipeline.plot.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.plot.XYPlot;

/** A field over a plane in its true shape, as colours or contour lines, with a colour bar. */
public final class MapPanel extends Panel {

    private static final double SQUARE_SIDE = 330;
    private static final double LONGEST_SIDE = 640;
    private static final Color LINE_OVER_COLOURS = new Color(0x20, 0x20, 0x20);

    private final Raster positions;
    private final Interval windowX;
    private final Interval windowY;
    private final Interval valueSpan;
    private final Look look;
    private final ColourBar colourBar;

    /**
     * The choices that do not depend on the data.
     *
     * @param levels the number of contour lines, equally spaced between the colour bar's ends
     */
    public record Look(MapStyle style, Palette palette, int levels) {}

    /** A panel of the part of the raster that lies within the linear rulers {@code x} and {@code y}. */
    public MapPanel(String title, Ruler x, Ruler y, Ruler values, Raster raster, Look look) {
        super(title, x, y, side(x, y), side(y, x));
        this.positions = raster.positionsOn(values.scale());
        this.windowX = x.span();
        this.windowY = y.span();
        this.valueSpan = values.span();
        this.look = look;
        this.colourBar =
                new ColourBar(values, look.palette(), look.style() == MapStyle.CONTOURS, Math.max(height(), MIN_ROOM));
    }

    /** Frames of all shapes have the same area, as far as the longest side allows. */
    private static double side(Ruler along, Ruler across) {
        double ratio = along.span().length() / across.span().length();
        return Math.min(SQUARE_SIDE * Math.sqrt(ratio), LONGEST_SIDE * Math.min(ratio, 1));
    }

    @Override
    double rightMargin() {
        return colourBar.breadth() + 8;
    }

    @Override
    double bottomMargin() {
        return Math.max(super.bottomMargin(), colourBar.height() - height() + 10);
    }

    @Override
    void draw(Graphics2D graphics, Rectangle2D frame) {
        if (look.style() != MapStyle.CONTOURS) {
            drawCells(graphics, frame);
        }
        super.draw(graphics, frame);
        colourBar.drawBeside(graphics, frame);
    }

    @Override
    void fill(XYPlot plot) {
        plot.setBackgroundPaint(null);
        if (look.style() == MapStyle.MAP) {
            return;
        }
        boolean coloured = look.style() == MapStyle.CONTOURS;
        BasicStroke stroke = new BasicStroke(coloured ? 0.7f : 0.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        for (int k = 1; k <= look.levels(); k++) {
            double level = valueSpan.at(k / (look.levels() + 1.0));
            Color colour = coloured ? colourBar.colourAt(level) : LINE_OVER_COLOURS;
            plot.addAnnotation(new XYShapeAnnotation(ContourLines.of(positions, level), stroke, colour));
        }
    }

    private void drawCells(Graphics2D graphics, Rectangle2D frame) {
        BufferedImage cells = new BufferedImage(positions.nx(), positions.ny(), BufferedImage.TYPE_INT_RGB);
        for (int j = 0; j < cells.getHeight(); j++) {
            for (int i = 0; i < cells.getWidth(); i++) {
                cells.setRGB(i, j, colourBar.colourAt(positions.value(i, j)).getRGB());
            }
        }
        AffineTransform ontoFrame = AffineTransform.getTranslateInstance(
                frame.getMinX()
                        + frame.getWidth() * windowX.fractionOf(positions.x().min()),
                frame.getMaxY()
                        - frame.getHeight() * windowY.fractionOf(positions.y().min()));
        ontoFrame.scale(
                frame.getWidth() * positions.x().length() / windowX.length() / cells.getWidth(),
                -frame.getHeight() * positions.y().length() / windowY.length() / cells.getHeight());
        Graphics2D clipped = (Graphics2D) graphics.create();
        clipped.clip(frame);
        clipped.drawImage(cells, ontoFrame, null);
        clipped.dispose();
    }
}
