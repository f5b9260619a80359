package org.rhdflow.pipeline.plot.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;

/** A panel of curves. Later curves lie over earlier ones. */
public final class CurvePanel extends Panel {

    private static final double WIDTH = 330;
    private static final double HEIGHT = 260;
    private static final double LEGEND_ITEM_WIDTH = 320;

    private final List<Curve> curves;
    private final DefaultXYDataset positions = new DefaultXYDataset();

    /** A panel that shows the part of the curves that lies within its rulers. */
    public CurvePanel(String title, Ruler horizontal, Ruler vertical, List<Curve> curves) {
        super(title, horizontal, vertical, WIDTH, HEIGHT);
        this.curves = List.copyOf(curves);
        for (int i = 0; i < curves.size(); i++) {
            positions.addSeries(i, curves.get(i).positions(horizontal.scale(), vertical.scale()));
        }
    }

    @Override
    void fill(XYPlot plot) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendItemLabelGenerator(
                (dataset, i) -> Lettering.fitted(curves.get(i).name(), Lettering.FONT, LEGEND_ITEM_WIDTH));
        for (int i = 0; i < curves.size(); i++) {
            curves.get(i).pen().apply(renderer, i);
            if (isGuide(i)) {
                plot.addAnnotation(guideLabel(i));
            }
        }
        plot.setDataset(positions);
        plot.setRenderer(renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    }

    private boolean isGuide(int curve) {
        return curves.get(curve).pen().trace() == Pen.Trace.GUIDE;
    }

    private XYTextAnnotation guideLabel(int curve) {
        int last = positions.getItemCount(curve) - 1;
        XYTextAnnotation label = new XYTextAnnotation(
                curves.get(curve).name(),
                (positions.getXValue(curve, 0) + positions.getXValue(curve, last)) / 2,
                (positions.getYValue(curve, 0) + positions.getYValue(curve, last)) / 2);
        label.setFont(Lettering.FONT);
        label.setTextAnchor(TextAnchor.TOP_RIGHT);
        return label;
    }

    @Override
    List<LegendItem> legendItems() {
        XYPlot plot = new XYPlot();
        fill(plot);
        return IntStream.range(0, curves.size())
                .filter(i -> !curves.get(i).name().isEmpty() && !isGuide(i))
                .mapToObj(i -> plot.getRenderer().getLegendItem(0, i))
                .toList();
    }
}
