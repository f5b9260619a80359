package org.rhdflow.pipeline.plot.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A ruler as a JFreeChart axis. It is linear in positions, whatever the ruler's scale. */
final class RulerAxis extends NumberAxis {

    static final BasicStroke FRAME_STROKE = new BasicStroke(0.8f);

    private static final long serialVersionUID = 1;
    private static final double UPRIGHT_TICK_SPACING = 32;
    private static final double LABEL_GAP = 16;
    private static final int MOST_LABELS = 8;

    /** What an upright axis needs beside the widest tick label: marks, gaps and the axis label. */
    private static final double UPRIGHT_ALLOWANCE = 36;

    private final transient List<Tick> ticks;

    private RulerAxis(Ruler ruler, double length, List<Tick> ticks) {
        super(Lettering.fitted(ruler.label(), Lettering.LABEL_FONT, length));
        this.ticks = ticks;
        setRange(ruler.span().min(), ruler.span().max());
        setLabelFont(Lettering.LABEL_FONT);
        setTickLabelFont(Lettering.FONT);
        setAxisLineVisible(false);
        setTickMarkPaint(Color.BLACK);
        setTickMarkStroke(FRAME_STROKE);
        setTickMarkOutsideLength(4);
        setMinorTickMarksVisible(true);
        setMinorTickMarkOutsideLength(2);
        setTickLabelInsets(new RectangleInsets(5, 6, 2, 6));
    }

    static RulerAxis upright(Ruler ruler, double length) {
        int wanted = (int) Math.max(2, Math.min(MOST_LABELS, length / UPRIGHT_TICK_SPACING));
        return new RulerAxis(ruler, Math.max(length, Panel.MIN_ROOM), Tick.along(ruler, wanted));
    }

    /** A horizontal axis, with as many tick labels as fit side by side. */
    static RulerAxis level(Ruler ruler, double length) {
        int wanted = MOST_LABELS;
        while (wanted > 1 && wanted * (widestLabel(Tick.along(ruler, wanted)) + LABEL_GAP) > length) {
            wanted--;
        }
        return new RulerAxis(ruler, Math.max(length, Panel.MIN_ROOM), Tick.along(ruler, wanted));
    }

    /** The room that this axis takes beside a panel when it stands upright. */
    double breadth() {
        return widestLabel(ticks) + UPRIGHT_ALLOWANCE;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return ticks.stream()
                .map(tick -> new NumberTick(
                        tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR,
                        tick.position(),
                        tick.label(),
                        anchor(edge),
                        TextAnchor.CENTER,
                        0))
                .toList();
    }

    private static TextAnchor anchor(RectangleEdge edge) {
        if (RectangleEdge.isTopOrBottom(edge)) {
            return TextAnchor.TOP_CENTER;
        }
        return RectangleEdge.LEFT.equals(edge) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    }

    private static double widestLabel(List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Lettering.width(tick.label(), Lettering.FONT))
                .max()
                .orElse(0);
    }
}
