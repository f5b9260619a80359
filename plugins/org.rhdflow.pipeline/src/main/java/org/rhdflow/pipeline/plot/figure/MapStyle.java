package org.rhdflow.pipeline.plot.figure;

/** How a field over a plane is drawn. */
public enum MapStyle {
    /** Each cell in the colour of its value. */
    MAP,
    /** Contour lines on white, each in the colour of its level. */
    CONTOURS,
    /** Dark contour lines over the colours. */
    MAP_CONTOURS
}
