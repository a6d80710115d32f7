package org.proofload.report.document;

/** The size of a page, in points. The text is as wide on both, so its lines break alike. */
public enum Paper {
    A4("A4", 595.276, 841.89),
    LETTER("Letter", 612, 792);

    private final String label;
    final double width;
    final double height;

    Paper(String label, double width, double height) {
        this.label = label;
        this.width = width;
        this.height = height;
    }

    @Override
    public String toString() {
        return label;
    }
}
