package org.proofload.ingest.payload;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proofload.ingest.Message;
import org.proofload.ingest.Payload;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.Milestones;
import org.proofload.ingest.support.Reminders;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;

/** Counts the messages of a source that hold values which are not read, and says which those are. */
final class AccountedPayload implements Payload {
    private static final int MOST_NAMES_TOLD = 256;

    private final Payload payload;
    private final ChannelLookup names;
    private final Set<String> told = new HashSet<>();
    private final Reminders news = new Reminders(10);
    private final Milestones messages = new Milestones();

    AccountedPayload(Payload payload, ChannelLookup names) {
        this.payload = payload;
        this.names = names;
    }

    @Override
    public List<? extends Event> decode(Message message) throws IOException {
        names.beginMessage();
        List<? extends Event> events;
        try {
            events = payload.decode(message);
        } catch (IOException | RuntimeException e) {
            names.refuseMessage();
            throw e;
        }
        if (names.passedOver().isEmpty()) {
            return events;
        }
        // A plan often reads only some of what a logger sends, so the count is told ever more seldom.
        boolean countDue = messages.add(1);
        boolean newNames = told.size() < MOST_NAMES_TOLD && !told.containsAll(names.passedOver());
        if (!(newNames && news.due("", message.arrivalNanos())) && !countDue) {
            return events;
        }
        List<String> untoldFirst = names.passedOver().stream()
                .sorted(Comparator.comparing(told::contains))
                .toList();
        if (newNames) {
            told.addAll(untoldFirst);
        }
        String text = "Not read on " + message.topic() + ", as the source does not list them or they are not numbers: "
                + ForeignText.line(String.join(", ", untoldFirst), 300) + ". "
                + (messages.total() == 1 ? "1 message has" : messages.total() + " messages have")
                + " held such values so far";
        List<Event> all = new ArrayList<>(events);
        all.add(new Notice(message.arrivalNanos(), Notice.Kind.INFO, message.topic(), text));
        return all;
    }

    @Override
    public void interrupted() {
        payload.interrupted();
    }

    @Override
    public List<? extends Event> idle(long nowNanos) {
        return payload.idle(nowNanos);
    }
}
