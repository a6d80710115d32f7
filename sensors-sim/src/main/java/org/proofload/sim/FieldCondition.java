package org.proofload.sim;

import java.util.EnumSet;
import java.util.Set;

/** Something harmless that a real site does to the readings of a sound bridge. The seed draws how strong it is. */
@Internal
public enum FieldCondition {
    /** The load rises in strokes. */
    HAND_PUMP(0.4),
    SLOW_RAMP(0.15),
    /** The crew stops for some minutes, short of the load that it was going to. */
    PAUSE(0.3),
    /** A small load comes on and off before the first ramp. */
    SEATING(0.3),
    /** A ramp runs past its load, and settles a little beside it. */
    OVERSHOOT(0.3),
    /** A held load sags, and is pumped back. */
    TOPPING_UP(0.5),
    UNEVEN_CELLS(0.5),
    /** Traffic in the next lane, which moves the gauges and not the load cells. */
    CARS(0.25),
    LORRIES(0.15),
    /** The gauges drift with the temperature. */
    SUN(0.4),
    /** A few per cent more response, over minutes. */
    CREEP(0.8),
    /** Cracks form near the strain gauges, which step up or down. */
    CRACKING(0.3),
    CRACK_SHUT(0.15),
    /** A crack stops widening, as it does when its neighbour opens. */
    CRACK_STOPS(0.15),
    /** Plungers stick, then jump. */
    STICK_SLIP(0.3),
    /** The gauges are read later than their time stamps say. */
    LAG(0.2),
    /** Gaussian noise, which has no bound. */
    NOISE(0.8),
    /** Mains hum, aliased to a slow beat. */
    HUM(0.3),
    /** The logger smooths each channel. */
    FILTERED(0.4),
    /** The logger's last digit may be coarser than the noise. */
    QUANTISED(0.6);

    private final double chance;

    FieldCondition(double chance) {
        this.chance = chance;
    }

    /** A site's conditions. The chance of each is a guess. */
    public static Set<FieldCondition> random(long seed) {
        Dice dice = new Dice(seed).named("conditions");
        Set<FieldCondition> drawn = EnumSet.noneOf(FieldCondition.class);
        for (FieldCondition condition : values()) {
            if (dice.named(condition.name()).uniform(0) < condition.chance) {
                drawn.add(condition);
            }
        }
        return drawn;
    }
}
