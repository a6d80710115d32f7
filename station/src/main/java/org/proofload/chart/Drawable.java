package org.proofload.chart;

import org.proofload.Internal;

/** A figure of a fixed size, for SVG or a PDF. */
@Internal
public interface Drawable {
    int widthPixels();

    int heightPixels();

    /** Draws it with its upper left corner at the origin. */
    void draw(Canvas canvas);

    /** One {@code <svg>} element, fit for a file of its own or for a page. */
    String svg();
}
