package org.proofload.monitor.internal.signal;

import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.Frame;
import org.proofload.monitor.State;
import org.proofload.monitor.internal.log.EventLog;
import org.proofload.monitor.internal.log.Fault;
import org.proofload.monitor.internal.log.LinkFaults;
import org.proofload.monitor.internal.log.LogEvent;
import org.proofload.monitor.internal.state.Part;
import org.proofload.plan.Loading;

/** The first stage: it turns frames into zeroed readings on one time line, and knows each sensor's health. */
public final class SignalStage implements Part {
    public final Rig rig;
    public final FrameReception reception;
    public final TypedValues typed;
    private final FrameSequences sequences = new FrameSequences();
    private final LinkFaults linkFaults;
    private final EventLog log;
    private final Loading loading;
    private long samples;
    private long frames;
    private long retained;

    public SignalStage(Loading loading, Rig rig, LinkFaults linkFaults, EventLog log) {
        this.loading = loading;
        this.rig = rig;
        this.linkFaults = linkFaults;
        this.log = log;
        reception = new FrameReception(rig, linkFaults, log);
        typed = new TypedValues(rig, reception);
    }

    public boolean isRepeat(Frame frame) {
        return sequences.isRepeat(frame);
    }

    /** Calls back between the slices of a long frame, so that it acts like many short ones. */
    public void receive(Frame frame, Runnable betweenSlices) {
        long now = log.now();
        frames++;
        samples += frame.samples();
        rig.tap.received(frame);
        String stream = frame.stream();
        if (frame.origin() == Frame.Origin.RETAINED) {
            retained++;
            linkFaults.passing(Fault.Kind.RETAINED, stream, "A retained message on " + stream + " was not used.", now);
            return;
        }
        long skipped = sequences.add(frame);
        if (skipped > 0) {
            linkFaults.passing(Fault.Kind.SEQUENCE_GAP, stream, "Frames are missing on " + stream + ".", now);
            log.add(new LogEvent.FramesMissing(stream, skipped, frame.seq()));
        }
        reception.accept(frame, now, betweenSlices);
    }

    /** Looks at each sensor anew. */
    public void review(boolean running) {
        long now = log.now();
        linkFaults.expire(now);
        for (Sensor sensor : rig.sensors()) {
            sensor.inspect(now, running, rig.isNeeded(sensor), reception.clockFault(sensor, now));
        }
    }

    public List<Fault> faults(boolean running) {
        List<Fault> present = new ArrayList<>();
        linkFaults.addTo(present);
        RigFaults.addTo(present, rig, loading, running);
        return present;
    }

    public long samples() {
        return samples + typed.entered();
    }

    public State.Counts counts(long malformed, long duplicates) {
        return new State.Counts(
                frames, malformed, duplicates, reception.lateFrames(), sequences.lost(), retained, reception.spikes());
    }
}
