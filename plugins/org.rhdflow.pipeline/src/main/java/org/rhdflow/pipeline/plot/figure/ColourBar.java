package org.rhdflow.pipeline.plot.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.ui.RectangleEdge;

/** The colour of each value of a map, and the bar that explains it. */
final class ColourBar {

    private static final int SHADES = 256;
    private static final double GAP = 12;
    private static final double STRIP_WIDTH = 12;

    private final Interval span;
    private final Color[] shades;
    private final RulerAxis axis;
    private final double height;

    ColourBar(Ruler values, Palette palette, boolean forLines, double height) {
        this.span = values.span();
        this.shades = palette.shades(SHADES, forLines);
        this.axis = RulerAxis.upright(values, height, RectangleEdge.RIGHT);
        this.height = height;
    }

    /** Positions beyond the bar get the colour of its end, and NaN leaves the paper white. */
    Color colourAt(double position) {
        if (Double.isNaN(position)) {
            return Color.WHITE;
        }
        return shades[(int) Math.max(0, Math.min(SHADES - 1, span.fractionOf(position) * SHADES))];
    }

    double breadth() {
        return GAP + STRIP_WIDTH + axis.breadth();
    }

    double height() {
        return height;
    }

    void drawBeside(Graphics2D graphics, Rectangle2D frame) {
        Rectangle2D strip = new Rectangle2D.Double(frame.getMaxX() + GAP, frame.getMinY(), STRIP_WIDTH, height);
        BufferedImage ramp = new BufferedImage(1, SHADES, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < SHADES; i++) {
            ramp.setRGB(0, SHADES - 1 - i, shades[i].getRGB());
        }
        graphics.drawImage(
                ramp, new AffineTransform(STRIP_WIDTH, 0, 0, height / SHADES, strip.getX(), strip.getY()), null);
        graphics.setColor(Color.BLACK);
        graphics.setStroke(RulerAxis.FRAME_STROKE);
        graphics.draw(strip);
        axis.draw(graphics, strip.getMaxX(), strip, strip, RectangleEdge.RIGHT, null);
    }
}
