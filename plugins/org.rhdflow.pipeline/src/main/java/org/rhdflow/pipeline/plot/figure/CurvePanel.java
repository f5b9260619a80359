package org.rhdflow.pipeline.plot.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/** A panel of curves. Later curves lie over earlier ones. */
public final class CurvePanel extends Panel {

    private static final double WIDTH = 330;
    private static final double HEIGHT = 260;
    private static final double LEGEND_ITEM_WIDTH = 320;

    private final List<Curve> curves;
    private final Scale horizontalScale;
    private final Scale verticalScale;

    /** A panel that shows the part of the curves that lies within its rulers. */
    public CurvePanel(String title, Ruler horizontal, Ruler vertical, List<Curve> curves) {
        super(title, horizontal, vertical, WIDTH, HEIGHT);
        this.curves = List.copyOf(curves);
        this.horizontalScale = horizontal.scale();
        this.verticalScale = vertical.scale();
    }

    @Override
    void fill(XYPlot plot) {
        // A dataset for each curve: within one dataset, JFreeChart puts all markers over all lines.
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            double[][] positions = curve.positions(horizontalScale, verticalScale);
            DefaultXYDataset dataset = new DefaultXYDataset();
            dataset.addSeries(Lettering.fitted(curve.name(), Lettering.FONT, LEGEND_ITEM_WIDTH), positions);
            plot.setDataset(i, dataset);
            plot.setRenderer(i, curve.pen().renderer());
            if (isGuide(curve)) {
                XYTextAnnotation label = new XYTextAnnotation(curve.name(), middle(positions[0]), middle(positions[1]));
                label.setFont(Lettering.FONT);
                label.setTextAnchor(TextAnchor.TOP_RIGHT);
                plot.addAnnotation(label);
            }
        }
    }

    @Override
    List<LegendItem> legendItems() {
        XYPlot plot = new XYPlot();
        fill(plot);
        return IntStream.range(0, curves.size())
                .filter(i -> !curves.get(i).name().isEmpty() && !isGuide(curves.get(i)))
                .mapToObj(i -> plot.getRenderer(i).getLegendItem(i, 0))
                .toList();
    }

    private static boolean isGuide(Curve curve) {
        return curve.pen().trace() == Pen.Trace.GUIDE;
    }

    private static double middle(double[] positions) {
        return (positions[0] + positions[positions.length - 1]) / 2;
    }
}
