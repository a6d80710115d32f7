package org.proofload.rehearsal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.proofload.monitor.Json;
import org.proofload.plan.Channel;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Criterion;
import org.proofload.plan.Loading;
import org.proofload.plan.Plan;
import org.proofload.plan.Unit;

/** A plan's rig as plain data, which is all that the simulator learns of a plan. */
final class RigDescription {
    /** The simulator's load cells have the noise of a test to this many kN, whatever the plan's loads are. */
    private static final double CELLS_TOP = 1750;

    private static final double USUAL_CREEP = 0.1;
    private static final double USUAL_PERMANENT = 0.03;

    /** A test with longer holds or more sensors is sampled once a second, to keep its recording small. */
    private static final Duration LONG_HOLD = Duration.ofMinutes(30);

    private static final int MANY_SENSORS = 200;

    record Rig(
            String loadUnit,
            double topLoad,
            List<Double> course,
            boolean passes,
            double holdSeconds,
            double sampleHz,
            double frameSeconds,
            double creepShare,
            double permanentShare,
            boolean typedTime,
            List<Double> loads,
            List<Sensor> channels) {}

    /** @param readings in the simulator's unit for the kind of sensor */
    record Sensor(String name, String sensor, List<Double> readings, Wiring wiring) {}

    /** What is sent is gain · reading + offset. */
    record Wiring(double gain, double offset, double largestTare, boolean typed) {}

    private final Plan plan;
    private final SoundResponse response;
    private final Set<String> virtualGauges = new HashSet<>();

    private RigDescription(Plan plan) {
        this.plan = plan;
        response = new SoundResponse(plan);
        plan.dic().forEach(line -> virtualGauges.addAll(line.channels()));
    }

    /** One line of JSON. */
    static String of(Plan plan) {
        return Json.write(new RigDescription(plan).rig()).replace('\n', ' ').replace('\r', ' ');
    }

    private Rig rig() {
        Loading load = plan.load();
        List<Sensor> sensors = plan.channels().all().stream()
                .filter(channel -> !channel.derived())
                .map(this::sensor)
                .toList();
        boolean slow = !load.passes() && !needsFastSamples() && (isLong() || sensors.size() > MANY_SENSORS);
        return new Rig(
                load.unit().symbol(),
                response.topLoad(),
                course(),
                load.passes(),
                load.hold().toMillis() / 1000.0,
                slow ? 1 : 10,
                slow ? 2 : 0.5,
                // At the end of a ramp a tenth of the lagging part is still to come.
                allowedShare(USUAL_CREEP, 4, Criterion.Kind.CREEP),
                allowedShare(
                        USUAL_PERMANENT, 0.4, Criterion.Kind.RESIDUAL_DEFLECTION, Criterion.Kind.RESIDUAL_CRACK_WIDTH),
                isTypedThroughout(),
                response.loads(),
                sensors);
    }

    private boolean isLong() {
        CodeTest code = plan.code();
        return Stream.concat(
                        Stream.of(plan.load().hold()),
                        code == null
                                ? Stream.of()
                                : Stream.of(code.recovery(), isCyclic(code) ? Duration.ZERO : code.sustain()))
                .anyMatch(time -> time.compareTo(LONG_HOLD) > 0);
    }

    private static boolean isCyclic(CodeTest code) {
        return code.standard() == CodeTest.Standard.ACI_437_CYCLIC;
    }

    private boolean needsFastSamples() {
        return plan.channels().all().stream()
                .map(Channel::staleAfter)
                .anyMatch(time -> time != null && time.toSeconds() < 5);
    }

    /** Whether the load and every channel that the verdict needs are typed in. */
    private boolean isTypedThroughout() {
        List<String> needed = new ArrayList<>();
        plan.load().cells().forEach(cell -> needed.add(cell.channel()));
        plan.criteria().forEach(criterion -> needed.addAll(criterion.channels()));
        plan.sections().stream()
                .map(section -> section.indicator())
                .filter(Objects::nonNull)
                .forEach(indicator -> indicator.weights().forEach(term -> needed.add(term.channel())));
        if (plan.code() != null) {
            needed.add(plan.code().deflection());
        }
        return needed.stream().allMatch(this::isTyped);
    }

    private boolean isTyped(String name) {
        Channel channel = plan.channels().get(name);
        return channel.manual()
                || (channel.derived() && channel.terms().stream().allMatch(term -> isTyped(term.channel())));
    }

    /** The loads that the plan applies in turn. */
    private List<Double> course() {
        Loading load = plan.load();
        List<Double> course = new ArrayList<>();
        for (int step = 0; step < load.steps().size(); step++) {
            for (int cycle = 0; cycle < load.cycles().get(step); cycle++) {
                course.add(load.steps().get(step));
                if (load.unloads() && !load.passes()) {
                    course.add(load.baseline());
                }
            }
        }
        return course;
    }

    /** A share of the response, made smaller where a limit of these kinds would not allow the usual one. */
    private double allowedShare(double usual, double timesLimit, Criterion.Kind... kinds) {
        return plan.criteria().stream()
                .filter(each -> List.of(kinds).contains(each.kind()))
                .mapToDouble(each -> timesLimit
                        * each.limit()
                        / (each.relative()
                                ? 1
                                : Math.abs(response.atTopLoad(each.channels().get(0)))))
                .reduce(usual, Math::min);
    }

    private Sensor sensor(Channel channel) {
        double[] readings = response.of(channel.name());
        double perUnit = perUnit(channel);
        double low = Math.min(0, Arrays.stream(readings).min().orElseThrow());
        double high = Math.max(0, Arrays.stream(readings).max().orElseThrow());
        double rest = channel.kind() == Channel.Kind.TEMPERATURE ? Unit.of("°C").convert(15, channel.unit()) : 0;
        double tare = channel.zeroed() ? Double.MAX_VALUE : 0;
        Channel.Range range = channel.range();
        if (range != null && (channel.zeroed() || channel.kind() == Channel.Kind.TEMPERATURE)) {
            // A sensor is mounted so that it stays within its range.
            double spare = Math.max(0, range.max() - range.min() - (high - low));
            if (rest + low < range.min() + spare / 100 || rest + high > range.max() - spare / 100) {
                rest = range.min() - low + spare / (channel.kind() == Channel.Kind.LOAD ? 100 : 2);
            }
            double room = Math.min(rest + low - range.min(), range.max() - rest - high);
            tare = Math.min(tare, Math.max(0, room) / 2 / perUnit);
        }
        if (channel.kind() == Channel.Kind.LOAD) {
            // The station queries cells that read a tenth of the first step without load.
            double firstStep = CELLS_TOP * plan.load().steps().get(0) / response.topLoad();
            tare = Math.min(tare, 0.02 * firstStep / plan.load().cells().size());
        }
        // Reading = sign · (gain · raw + offset), solved for raw.
        Channel.Calibration calibration = channel.calibration();
        Wiring wiring = new Wiring(
                calibration.sign() * perUnit / calibration.gain(),
                (calibration.sign() * rest - calibration.offset()) / calibration.gain(),
                tare,
                channel.manual());
        return new Sensor(
                channel.name(),
                kindOf(channel),
                Arrays.stream(readings).mapToObj(reading -> reading / perUnit).toList(),
                wiring);
    }

    private String kindOf(Channel channel) {
        return switch (channel.kind()) {
            case LOAD -> "LOAD_CELL";
            case STRAIN -> "STRAIN_GAUGE";
            case DISPLACEMENT -> "LVDT";
            case CRACK_WIDTH -> virtualGauges.contains(channel.name()) ? "DIC" : "CRACK_GAUGE";
            case TEMPERATURE -> "THERMOMETER";
            case OTHER -> "OTHER";
        };
    }

    /** The channel's units in one of the simulator's. A gauge that reads little is taken to be a finer one. */
    private double perUnit(Channel channel) {
        double top = Math.abs(response.atTopLoad(channel.name()));
        Unit unit = channel.unit();
        return switch (channel.kind()) {
            case LOAD -> perKilonewton(channel, top);
            case STRAIN -> finer(Unit.of("microstrain").factorTo(unit), top / 150);
            case DISPLACEMENT -> finer(Unit.of("mm").factorTo(unit), top / 3);
            case CRACK_WIDTH -> finer(Unit.of("mm").factorTo(unit), top / 0.08);
            case TEMPERATURE -> Unit.of("K").factorTo(unit);
            case OTHER -> top > 0 ? top / 1000 : 0.001;
        };
    }

    private static double finer(double usual, double fitting) {
        return Math.max(usual / 50, Math.min(usual, fitting));
    }

    private double perKilonewton(Channel cell, double top) {
        Unit loadUnit = plan.load().unit();
        double whole = cell.unit().dimension() == loadUnit.dimension()
                ? response.topLoad() * loadUnit.factorTo(cell.unit())
                : top;
        return (whole > 0 ? whole : 1) / CELLS_TOP;
    }
}
