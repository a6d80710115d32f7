package org.proofload.sim;

import static org.proofload.sim.FieldCondition.CRACKING;
import static org.proofload.sim.FieldCondition.CRACK_SHUT;
import static org.proofload.sim.FieldCondition.CRACK_STOPS;
import static org.proofload.sim.FieldCondition.CREEP;
import static org.proofload.sim.FieldCondition.SUN;
import static org.proofload.sim.FieldCondition.UNEVEN_CELLS;

import java.util.ArrayList;
import java.util.List;

/** What really happens at one gauge besides the bridge's answer to the test load: traffic, sun, creep and cracks. */
final class Surroundings {
    private static final double SHUT_SHARE = 0.015;
    private static final double DEFLECTION_PER_CRACK = 0.005;

    private record Crack(double load, double factor) {}

    private final Gauge gauge;
    private final Traffic cars;
    private final Traffic lorries;
    private final double creepShare;
    private final LowPass creep;
    private final double perKelvin;
    private final double kelvinPerSecond;
    private final double cloudKelvin;
    private final double cloudSeconds;
    private final List<Crack> cracks = new ArrayList<>();
    private final boolean shut;
    private final double widest;
    private final double extraShare;
    private final double firstContact;
    private final double kilonewtonsPerLoad;

    Surroundings(Site site, Bridge bridge, Gauge gauge, double intervalSeconds) {
        this.gauge = gauge;
        double top = bridge.topLoad();
        cars = Traffic.cars(site, top);
        lorries = Traffic.lorries(site, top);
        creepShare = site.size(CREEP, "share", 0.01, 0.04);
        creep = new LowPass(site.size(CREEP, "time", 60, 300), intervalSeconds);
        perKelvin = switch (gauge.sensor()) {
            case STRAIN_GAUGE -> site.size(SUN, gauge.name(), 2, 10);
            case LVDT -> site.size(SUN, gauge.name(), 0.02, 0.1);
            case CRACK_GAUGE -> -site.size(SUN, gauge.name(), 0.001, 0.005);
            case THERMOMETER -> site.has(SUN) ? 1 : 0;
            case LOAD_CELL, DIC, OTHER -> 0;
        };
        kelvinPerSecond = Math.copySign(site.size(SUN, "trend", 0.5, 3), site.size(SUN, "sign", -1, 1)) / 3600;
        cloudKelvin = site.size(SUN, "clouds", 0, 0.3);
        cloudSeconds = site.size(SUN, "period", 400, 1200);
        for (int i = 0; i < (int) site.size(CRACKING, "count", 1, 4); i++) {
            cracks.add(new Crack(top * site.size(CRACKING, "load " + i, 0.28, 0.8), 1 + stepAtCrack(site, i)));
        }
        boolean quiet = gauge.name().equals(quietCrack(site, bridge));
        shut = quiet && site.has(CRACK_SHUT);
        widest = quiet ? gauge.at(top) * site.size(CRACK_STOPS, "width", 0.2, 0.6) : 0;
        double side = side(bridge, gauge);
        extraShare = side * site.size(UNEVEN_CELLS, "share", -0.04, 0.04);
        kilonewtonsPerLoad = bridge.habits().kilonewtonsPerLoad();
        firstContact = side * top * kilonewtonsPerLoad * site.size(UNEVEN_CELLS, "contact", 0, 0.0035);
    }

    private double stepAtCrack(Site site, int crack) {
        String name = gauge.name() + " " + crack;
        return switch (gauge.sensor()) {
            case STRAIN_GAUGE ->
                Math.copySign(site.size(CRACKING, name, 0.01, 0.04), site.size(CRACKING, "sign " + name, -1, 1));
            case LVDT -> DEFLECTION_PER_CRACK;
            default -> 0;
        };
    }

    /** Only one crack of several goes quiet; its neighbours open as before. */
    private static String quietCrack(Site site, Bridge bridge) {
        List<String> names = bridge.names(Sensor.CRACK_GAUGE, Sensor.DIC);
        return names.isEmpty()
                ? ""
                : names.get((int) site.dice(CRACK_STOPS, "which").between(0, 0, names.size()));
    }

    /** The second cell loses what the first gains, so that their sum stays true. */
    private static double side(Bridge bridge, Gauge gauge) {
        List<String> cells = bridge.names(Sensor.LOAD_CELL);
        int index = cells.size() < 2 ? -1 : cells.indexOf(gauge.name());
        return index == 0 ? 1 : index == 1 ? -1 : 0;
    }

    /** Takes the gauge's next sample. */
    double next(double second, Response response) {
        if (gauge.sensor() == Sensor.LOAD_CELL) {
            double load = response.load() * kilonewtonsPerLoad;
            return response.of(gauge)
                    + extraShare * load
                    + Math.copySign(Math.min(Math.abs(firstContact), load / 10), firstContact);
        }
        double value = response.sound(gauge) + (cars.load(second) + lorries.load(second)) * response.perLoad(gauge);
        value += creepShare * creep.next(value);
        for (Crack crack : cracks) {
            value *= response.peakLoad() > crack.load ? crack.factor : 1;
        }
        if (shut) {
            value *= SHUT_SHARE;
        } else if (widest > 0) {
            value = widest * StrictMath.tanh(value / widest);
        }
        return value + response.distress(gauge) + (perKelvin == 0 ? 0 : perKelvin * kelvin(second));
    }

    private double kelvin(double second) {
        return kelvinPerSecond * second + cloudKelvin * StrictMath.sin(2 * Math.PI * second / cloudSeconds);
    }
}
