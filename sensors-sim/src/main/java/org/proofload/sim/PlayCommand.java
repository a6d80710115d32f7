package org.proofload.sim;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Publishes a logger's file as if it were being measured now. */
@Command(
        name = "play",
        description = "Publish a delimited logger file, whatever the verdicts.",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110)
final class PlayCommand implements Callable<Integer> {
    private static final int MAX_ROWS_PER_FRAME = 1000;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE")
    private Path file;

    @Mixin
    private LoggerFile.Reading reading;

    @Option(names = "--print", description = "Print the frames instead of publishing them.")
    private boolean print;

    @Mixin
    private Publishing publishing;

    @Override
    public Integer call() throws IOException {
        PrintWriter progress = spec.commandLine().getErr();
        double speed = publishing.speed();
        LoggerFile source = LoggerFile.open(file, reading);
        progress.println(source.summary());
        if (print) {
            PrintWriter out = spec.commandLine().getOut();
            play(source, frame -> out.println(new String(frame.json(), StandardCharsets.UTF_8)));
            return 0;
        }
        try (MqttLink link = publishing.link(progress)) {
            link.connect();
            Pacer pacer = new Pacer();
            play(source, new Out() {
                private @Nullable Instant reached;

                @Override
                public void accept(Frame frame) throws IOException {
                    Instant end = frame.timeOf(frame.samples() - 1);
                    pacer.await(Frame.secondsBetween(reached == null ? frame.time() : reached, end), () -> {
                        link.pump();
                        return speed;
                    });
                    reached = end;
                    link.send(publishing.topic("logger"), frame.json(), false);
                    // A file can wait, so nothing need be dropped while the broker is away.
                    for (link.pump(); link.congested(); link.pump()) {
                        Pacer.nap();
                    }
                }
            });
            link.drain();
        }
        return 0;
    }

    private interface Out {
        void accept(Frame frame) throws IOException;
    }

    private void play(LoggerFile source, Out out) throws IOException {
        Framer framer = new Framer(source.channels(), publishing.start(), source.usualIntervalSeconds(), out);
        source.read(framer::add);
        framer.flush();
    }

    /** Packs evenly spaced rows into frames of up to half a second, so that every sample keeps its own time. */
    private static final class Framer {
        private final List<String> channels;
        private final Instant start;
        private final double usualInterval;
        private final Out out;
        private final List<LoggerFile.Row> rows = new ArrayList<>();
        private long seq;

        Framer(List<String> channels, Instant start, double usualInterval, Out out) {
            this.channels = channels;
            this.start = start;
            this.usualInterval = usualInterval;
            this.out = out;
        }

        void add(LoggerFile.Row row) throws IOException {
            if (!rows.isEmpty()) {
                double into = row.seconds() - rows.get(0).seconds();
                boolean even = Math.abs(into - rows.size() * usualInterval) < 1e-6;
                if (!even || into > Rates.DEFAULT.frameSeconds() - 1e-6 || rows.size() == MAX_ROWS_PER_FRAME) {
                    flush();
                }
            }
            rows.add(row);
        }

        void flush() throws IOException {
            Map<String, double[]> values = new LinkedHashMap<>();
            for (int i = 0; i < channels.size(); i++) {
                int column = i;
                values.put(
                        channels.get(i),
                        rows.stream().mapToDouble(row -> row.value(column)).toArray());
            }
            out.accept(new Frame(Frame.after(start, rows.get(0).seconds()), usualInterval, seq++, values));
            rows.clear();
        }
    }
}
