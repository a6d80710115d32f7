package org.proofload.chart;

/** The palette of Okabe and Ito, which stays distinct with any common colour blindness, and a grey for context. */
public enum Colour {
    BLUE("#0072B2"),
    VERMILION("#D55E00"),
    GREEN("#009E73"),
    ORANGE("#E69F00"),
    PURPLE("#CC79A7"),
    SKY("#56B4E9"),
    BLACK("#000000"),
    YELLOW("#F0E442"),
    GREY("#8A8F98");

    /** Yellow is too faint for a line on white. */
    private static final int FOR_SERIES = 7;

    final String hex;

    Colour(String hex) {
        this.hex = hex;
    }

    /** The colour of the n-th of several series, counted from 0. */
    public static Colour series(int n) {
        return values()[n % FOR_SERIES];
    }
}
