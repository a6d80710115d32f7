package org.proofload.sim;

/**
 * What the station last said.
 *
 * @param verdict CONTINUE, HOLD, STOP or PROVEN
 * @param action START, LOAD, HOLD, PASS, UNLOAD, WAIT, CHECK or DONE; anything else counts as CHECK
 * @param load the load that the action names, in kN, or 0
 */
public record Advice(String verdict, String action, double load) {
    /** Stands in while the station is not heard. */
    public static final Advice NONE = new Advice("HOLD", "CHECK", 0);
}
