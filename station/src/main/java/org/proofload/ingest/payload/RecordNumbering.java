package org.proofload.ingest.payload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.proofload.ingest.Message;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.Milestones;
import org.proofload.ingest.support.RecentMap;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;

/** Follows the numbers that a source gives its records, to skip those sent again and report those never sent. */
final class RecordNumbering {
    private static final int REMEMBERED = 1024;

    private final Map<String, Run> runs = new RecentMap<>(512);
    private final Milestones resent = new Milestones();

    private static final class Run {
        final long[] numbers = new long[REMEMBERED];
        final long[] marks = new long[REMEMBERED];
        long last = -1;

        Run() {
            Arrays.fill(numbers, -1);
        }
    }

    /** The records of one message. */
    final class Tally {
        private final Message message;
        private long lost;
        private long repeated;

        private Tally(Message message) {
            this.message = message;
        }

        /**
         * Whether a record is new. A number that falls is a restart or a wrap, unless it comes with the same mark.
         *
         * @param number negative if the record has none
         * @param mark what tells two records with one number apart, such as their time
         */
        boolean admit(String sender, long number, long mark) {
            if (number < 0 || message.retained()) {
                return true;
            }
            Run run = runs.computeIfAbsent(message.topic() + " " + ForeignText.line(sender, 128), key -> new Run());
            int slot = (int) (number % REMEMBERED);
            if (run.numbers[slot] == number && run.marks[slot] == mark) {
                repeated++;
                return false;
            }
            if (run.last >= 0 && number > run.last) {
                lost += Math.min(number - run.last - 1, Integer.MAX_VALUE);
            }
            run.numbers[slot] = number;
            run.marks[slot] = mark;
            run.last = number;
            return true;
        }

        boolean repeated() {
            return repeated > 0;
        }

        /** The batch's events, after a notice of any gap; or a notice that nothing in the message was new. */
        List<Event> events(FrameBuilder.Batch batch, String topic, boolean timed) {
            long now = message.arrivalNanos();

            if (repeated > 0 && batch.samples() == 0) {
                return List.of(new Notice(now, Notice.Kind.DUPLICATE, topic, "A message on " + topic + " came again"));
            }
            List<Event> events = new ArrayList<>();
            if (lost > 0 && batch.samples() > 0) {
                String text = (lost == 1 ? "1 record" : lost + " records") + " on " + topic + " never came";
                events.add(new Notice(now, Notice.Kind.DATA_LOST, topic, text, batch.channels(), ""));
            }
            if (resent.add(repeated)) {
                String text = "Records that come again beside new ones, as on " + topic + ", count once ("
                        + resent.total() + " so far)";
                events.add(new Notice(now, Notice.Kind.INFO, topic, text));
            }
            events.addAll(batch.events(now, topic, message.origin(timed)));
            return events;
        }
    }

    Tally tally(Message message) {
        return new Tally(message);
    }
}
