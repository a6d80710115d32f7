package org.proofload.ingest.support;

/**
 * A value that a broker or server was found to offer, with the plan's text for it.
 *
 * @param name what to call its channel
 * @param place its topic or node, for the list
 * @param unit as the source states it, or empty
 * @param source the keys of its source, on lines of their own
 * @param filter a topic that its source must subscribe to, or empty
 * @param entry the keys that find it in that source
 */
public record Offer(String name, String place, String value, String unit, String source, String filter, String entry) {
    public static final int MOST_LISTED = 2048;
}
