package org.proofload.report.details;

/** The chapters that the engineer writes, in their order. */
public enum EngineersChapter {
    PURPOSE("purpose", "Purpose of the test"),
    STRUCTURE("structure", "The structure"),
    INSPECTION_BEFORE("inspectionBefore", "Inspection before the test"),
    INSPECTION_AFTER("inspectionAfter", "Inspection after the test"),
    DISCUSSION("discussion", "Discussion"),
    RECOMMENDATIONS("recommendations", "Recommendations");

    private final String key;
    private final String title;

    EngineersChapter(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** As in report.yaml. */
    public String key() {
        return key;
    }

    String title() {
        return title;
    }

    /** Whether it stands before the station's chapters. */
    boolean opens() {
        return compareTo(INSPECTION_AFTER) < 0;
    }
}
