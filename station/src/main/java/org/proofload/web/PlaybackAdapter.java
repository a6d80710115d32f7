package org.proofload.web;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.proofload.history.ReplayControls;
import org.proofload.web.Playback.Jump;
import org.proofload.web.Playback.Mark;
import org.proofload.web.Playback.Order;
import org.proofload.web.Playback.Position;

/** Lets the server steer the {@link Playback} that another program gives it. */
record PlaybackAdapter(Playback playback) implements ReplayControls {
    @Override
    public Playhead playhead() {
        Position at = playback.position();
        return new Playhead(at.time(), at.from(), at.to(), at.playing(), at.speed(), at.warning());
    }

    @Override
    public List<Marker> markers() {
        return playback.marks().stream()
                .map(mark -> new Marker(Marker.Kind.valueOf(mark.kind().name()), mark.time()))
                .toList();
    }

    @Override
    public CompletableFuture<Void> control(Request request) {
        Skip skip = request.skip();
        if (skip != null && skip.kind() == Marker.Kind.OBSERVATION) {
            throw new Refusal(409, "This replay has no marks for observations.");
        }
        Jump jump = skip == null ? null : new Jump(Mark.Kind.valueOf(skip.kind().name()), skip.forward());
        return playback.control(new Order(request.timeNanos(), jump, request.playing(), request.speed()));
    }
}
