package org.proofload.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A crew that ignores the station: it rests, plays fixed loads, unloads and rests again. Good for one test. */
public final class Schedule {
    private record Stage(Order order, double holdSeconds) {}

    private final List<Stage> stages = new ArrayList<>();
    private int stage;
    private boolean ordered;
    private double stillSince;

    private Schedule(List<Order> orders, double holdSeconds) {
        if (!(holdSeconds >= 0 && holdSeconds < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("A hold must last zero seconds or more");
        }
        stages.add(new Stage(Order.goTo(0), Crew.REST_SECONDS));
        orders.forEach(order -> stages.add(new Stage(order, holdSeconds)));
        stages.add(new Stage(Order.goTo(0), Crew.REST_SECONDS));
    }

    /** Holds each load in turn. Loads may fall and repeat, which makes cycles. */
    public static Schedule steps(double holdSeconds, double... loads) {
        return new Schedule(Arrays.stream(loads).mapToObj(Order::goTo).toList(), holdSeconds);
    }

    /** Drives each vehicle across in turn. */
    public static Schedule passes(double pauseSeconds, double... loads) {
        return new Schedule(Arrays.stream(loads).mapToObj(Order::pass).toList(), pauseSeconds);
    }

    /** Runs the whole schedule and returns every message. */
    public List<Message> play(Rig rig) {
        List<Message> messages = new ArrayList<>();
        while (!finished()) {
            messages.addAll(rig.advance(1, order(rig)));
        }
        return messages;
    }

    Order order(Rig rig) {
        if (!ordered || rig.moving()) {
            stillSince = rig.seconds();
        } else if (!finished() && rig.seconds() - stillSince >= stages.get(stage).holdSeconds) {
            stage++;
            ordered = false;
            stillSince = rig.seconds();
        }
        if (finished()) {
            return Order.keep();
        }
        Order order = stages.get(stage).order;
        boolean vehicleSent = ordered && order.kind() == Order.Kind.PASS;
        ordered = true;
        return vehicleSent ? Order.keep() : order;
    }

    boolean finished() {
        return stage == stages.size();
    }
}
