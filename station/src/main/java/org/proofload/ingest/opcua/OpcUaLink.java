package org.proofload.ingest.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.SessionActivityListener;
import org.eclipse.milo.opcua.sdk.client.UaSession;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.Intake;
import org.proofload.ingest.link.Link;
import org.proofload.ingest.link.LinkOptions;
import org.proofload.ingest.payload.ChannelLookup;
import org.proofload.ingest.payload.ChannelMapping;
import org.proofload.ingest.support.ForeignText;
import org.proofload.ingest.support.SourceTimes;
import org.proofload.monitor.Notice;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;
import org.proofload.plan.Words;

/**
 * A subscription on an OPC UA server. Milo mends a short cut, and the server's queues then give up what they held.
 * After a restart or a long silence everything is set up anew, and the gap is recorded.
 */
public final class OpcUaLink extends Link {
    private static final double PUBLISH_MILLIS = 200;
    private static final int KEEP_ALIVE_PUBLISHES = 5;
    private static final int LIFETIME_PUBLISHES = 300;
    /** Milo tries again after 1, 3, 7 and 15 s, and from then on too seldom for a test. */
    private static final long LONGEST_SILENCE_NANOS = 17 * SourceTimes.SECOND;

    private static final long NODE_RETRY_NANOS = 2 * SourceTimes.SECOND;
    private static final int BYTES_PER_VALUE = 64;

    private final Source.OpcUa source;
    private final OpcUaAccess access;
    private final List<ChannelMapping> targets;
    private final Map<String, String> nodeProblems = new HashMap<>();
    private final Set<String> toldOfSampling = new HashSet<>();

    public OpcUaLink(Plan plan, Source.OpcUa source, Intake intake, LinkOptions options) {
        super(intake, source.url());
        this.source = source;
        access = new OpcUaAccess(source.url(), source.login(), source.trust(), options);
        targets = new ChannelLookup(plan.channels()::find, source.inputs(), List.of()).listed();
    }

    @Override
    protected void connectAndStay() throws Exception {
        OpcUaClient client = access.connect();
        Receiver receiver = new Receiver();
        client.addSessionActivityListener(receiver);
        try {
            OpcUaSubscription subscription = new OpcUaSubscription(client, PUBLISH_MILLIS);
            subscription.setMaxKeepAliveCount(uint(KEEP_ALIVE_PUBLISHES));
            subscription.setLifetimeCount(uint(LIFETIME_PUBLISHES));
            subscription.setWatchdogMultiplier(2.5);
            subscription.setSubscriptionListener(receiver);
            subscription.create();
            stay(new OpcUaItems(subscription, source, targets), receiver);
        } finally {
            receiver.stopped = true;
            if (receiver.heard && !closed()) {
                lost("What " + url + " measures until the station has subscribed again is lost");
            }
            OpcUaAccess.discard(client);
        }
    }

    private void stay(OpcUaItems items, Receiver receiver) throws UaException {
        create(items);
        if (items.shortestQueue() < OpcUaItems.QUEUE_SIZE) {
            String text = url + " queues only " + items.shortestQueue() + " values of a node, so more than that in "
                    + Math.round(PUBLISH_MILLIS) + " ms, or while the link is down, are lost";
            report(Notice.Kind.INFO, text, List::of);
        }
        long triedNanos = intake.now();
        while (!closed()) {
            String failure = receiver.failure;
            if (failure != null || intake.now() - receiver.heardNanos > LONGEST_SILENCE_NANOS) {
                receiver.stopped = true;
                down(failure == null ? "the server does not answer" : failure);
                return;
            }
            if (!items.complete() && intake.now() - triedNanos > NODE_RETRY_NANOS) {
                create(items);
                triedNanos = intake.now();
            }
            pause(100);
        }
    }

    /** A node that the server refuses is a link of its own that is down. */
    private void create(OpcUaItems items) throws UaException {
        items.create();
        Map<String, String> problems = items.problems();
        long now = intake.now();
        List<Notice> notices = new ArrayList<>();
        for (String channel : channels()) {
            String problem = problems.get(channel);
            String subject = url + " (" + channel + ")";
            if (problem == null && nodeProblems.remove(channel) != null) {
                notices.add(new Notice(now, Notice.Kind.LINK_UP, subject, channel + " is found on " + url));
            } else if (problem != null && !problem.equals(nodeProblems.put(channel, problem))) {
                String text = channel + " cannot be read from " + url + ": " + problem;
                notices.add(new Notice(now, Notice.Kind.LINK_DOWN, subject, text, List.of(channel), ""));
            }
        }
        items.sampledSlowly().forEach((nanos, names) -> {
            String text = url + " samples " + ForeignText.line(String.join(", ", names), 200) + " only every "
                    + Words.duration(nanos / 1e9) + ", so a shorter peak can be missed";
            if (toldOfSampling.add(text)) {
                notices.add(new Notice(now, Notice.Kind.INFO, url, text));
            }
        });
        if (!notices.isEmpty()) {
            decoder.add(() -> notices);
        }
    }

    private void lost(String text) {
        report(Notice.Kind.DATA_LOST, text, this::channels);
    }

    @Override
    protected String explain(Exception failure) {
        return access.explain(failure);
    }

    @Override
    protected Collection<String> channels() {
        return targets.stream().map(ChannelMapping::name).toList();
    }

    private final class Receiver implements OpcUaSubscription.SubscriptionListener, SessionActivityListener {
        private final OpcUaSamples samples = new OpcUaSamples(source);
        volatile long heardNanos = intake.now();
        volatile boolean heard;
        volatile boolean stopped;
        volatile @Nullable String failure;

        @Override
        public void onDataReceived(OpcUaSubscription from, List<OpcUaMonitoredItem> items, List<DataValue> values) {
            if (stopped) {
                return;
            }
            long now = answered();
            List<OpcUaSamples.Change> changes = new ArrayList<>();
            int size = 0;
            for (int i = 0; i < items.size(); i++) {
                changes.add(new OpcUaSamples.Change(OpcUaItems.channels(items.get(i)), values.get(i)));
                Object content = values.get(i).value().value();
                size += BYTES_PER_VALUE + (content instanceof Object[] ? Double.BYTES * Array.getLength(content) : 0);
            }
            decoder.add(size, () -> samples.events(now, changes), () -> {});
            try {
                // Milo asks for no more until this returns, so the values wait in the server's queues.
                decoder.awaitRoom();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        @Override
        public void onKeepAliveReceived(OpcUaSubscription from) {
            if (!stopped) {
                long now = answered();
                decoder.add(() -> samples.events(now, List.of()));
            }
        }

        private long answered() {
            heard = true;
            heardNanos = intake.now();
            up();
            return heardNanos;
        }

        @Override
        public void onWatchdogTimerElapsed(OpcUaSubscription from) {
            if (!stopped) {
                down("the server does not answer");
            }
        }

        @Override
        public void onSessionInactive(UaSession session) {
            if (!stopped) {
                down("the connection was cut");
            }
        }

        /** The lost message may have changed a value that would now be repeated, so all are read afresh. */
        @Override
        public void onNotificationDataLost(OpcUaSubscription from) {
            fail("the server could not send a lost message again");
        }

        @Override
        public void onStatusChanged(OpcUaSubscription from, StatusCode status) {
            if (status.isBad()) {
                fail("the server ended the subscription (" + OpcUaAccess.name(status) + ")");
            }
        }

        @Override
        public void onTransferFailed(OpcUaSubscription from, StatusCode status) {
            fail("the server has restarted");
        }

        private void fail(String cause) {
            stopped = true;
            failure = cause;
        }
    }
}
