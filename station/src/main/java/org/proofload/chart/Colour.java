package org.proofload.chart;

/** The palette of Okabe and Ito, which stays distinct with any common colour blindness, and a grey for context. */
public enum Colour {
    BLUE(0x0072B2),
    VERMILION(0xD55E00),
    GREEN(0x009E73),
    ORANGE(0xE69F00),
    PURPLE(0xCC79A7),
    SKY(0x56B4E9),
    BLACK(0x000000),
    YELLOW(0xF0E442),
    GREY(0x8A8F98);

    /** Yellow is too faint for a line on white. */
    private static final int FOR_SERIES = 7;

    final int rgb;

    Colour(int rgb) {
        this.rgb = rgb;
    }

    /** The colour of the n-th of several series, counted from 0. */
    public static Colour series(int n) {
        return values()[n % FOR_SERIES];
    }
}
