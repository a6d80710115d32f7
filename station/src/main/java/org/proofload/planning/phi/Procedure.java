package org.proofload.planning.phi;

/** A published way from the statistics of a resistance to its φ. */
enum Procedure {
    /** Lognormal resistance and load, separated by a fixed factor, so that φ has a closed form. */
    MACGREGOR("macgregor", "MacGregor (1976)"),
    /** Normal resistance and load. The mean β over the usual shares of dead load must meet the target. */
    NOWAK_SZERSZEN("nowak-szerszen", "Nowak and Szerszen (2003)"),
    /** The same with a normal fitted to the lower tail of simulated resistances. The lowest β must meet the target. */
    AGUILAR("aguilar", "Aguilar et al. (2024)");

    final String key;
    final String source;

    Procedure(String key, String source) {
        this.key = key;
        this.source = source;
    }
}
