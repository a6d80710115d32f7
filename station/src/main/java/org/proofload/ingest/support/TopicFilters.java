package org.proofload.ingest.support;

import org.eclipse.paho.client.mqttv3.MqttTopic;

/** MQTT's topic filters. */
public final class TopicFilters {
    public static final String VERDICT = "proofload/verdict";

    private TopicFilters() {}

    public static boolean isFilter(String filter) {
        try {
            MqttTopic.validate(filter, true);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** By section 4.7 of MQTT 3.1.1. */
    public static boolean matches(String filter, String topic) {
        String[] wanted = filter.split("/", -1);
        String[] levels = topic.split("/", -1);
        if (topic.startsWith("$") && !filter.startsWith("$")) {
            return false;
        }
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i].equals("#")) {
                return true;
            }
            if (i == levels.length || !(wanted[i].equals("+") || wanted[i].equals(levels[i]))) {
                return false;
            }
        }
        return wanted.length == levels.length;
    }
}
