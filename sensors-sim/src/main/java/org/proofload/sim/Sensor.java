package org.proofload.sim;

/** A kind of instrument with what its logger makes of it, each figure in the instrument's unit. */
public enum Sensor {
    LOAD_CELL("load", 0.15, 2, 3, 99_999),
    STRAIN_GAUGE("gauges", 0.49, 2, 400, 32_767),
    LVDT("gauges", 0.006, 3, 5, 468.6),
    CRACK_GAUGE("gauges", 0.001, 4, 0.5, 99.9),
    DIC("dic", 0.00049, 5, 0.01, 99.9),
    /** In kelvin from the temperature at the start. */
    THERMOMETER("gauges", 0.03, 2, 0, 850),
    /** Anything else, in thousandths of its reading at the top load. */
    OTHER("gauges", 0.5, 2, 100, 32_767);

    final String stream;
    final double noiseBound;
    final int decimals;
    final double offsetBound;
    final double overload;

    Sensor(String stream, double noiseBound, int decimals, double offsetBound, double overload) {
        this.stream = stream;
        this.noiseBound = noiseBound;
        this.decimals = decimals;
        this.offsetBound = offsetBound;
        this.overload = overload;
    }
}
