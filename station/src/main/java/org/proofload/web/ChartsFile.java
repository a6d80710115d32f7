package org.proofload.web;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;

/** The charts that the operator has picked. They are no evidence, so they lie outside the recording. Every method blocks. */
final class ChartsFile {
    static final int MOST_CHARTS = 24;
    static final int MOST_TRACES = 8;

    private static final int MOST_BYTES = 1 << 17;

    /**
     * A channel's name stands for its trace, and an empty name for the total load.
     *
     * @param x null for time
     */
    record Picked(String id, @Nullable String x, List<String> traces) {}

    private final @Nullable Path file;
    private List<Picked> withoutFile = List.of();

    /** All the recordings of a job share its charts. Without a recording they last as long as the server. */
    ChartsFile(@Nullable Path recording) {
        if (recording == null) {
            file = null;
        } else {
            boolean inJob = Files.exists(recording.resolveSibling("plan.yaml"));
            file = recording.resolveSibling(inJob ? "charts.json" : recording.getFileName() + "-charts");
        }
    }

    synchronized List<Picked> read() {
        if (file == null || !Files.exists(file)) {
            return withoutFile;
        }
        try {
            JsonNode charts = Json.read(TextFile.read(file, MOST_BYTES)).path("charts");
            if (charts.isArray()
                    && charts.size() <= MOST_CHARTS
                    && charts.valueStream().allMatch(ChartsFile::isChart)) {
                return charts.valueStream().map(ChartsFile::chart).toList();
            }
        } catch (UncheckedIOException notJson) {
            // Refused below, like any other damage.
        }
        throw InputException.in(
                String.valueOf(file.getFileName()), "this list of charts is damaged", "Delete it and pick them again");
    }

    /** Replaces the chart of this id, or adds it at the end. */
    synchronized List<Picked> keep(Picked chart) {
        List<Picked> charts = new ArrayList<>(read());
        charts.replaceAll(each -> each.id().equals(chart.id()) ? chart : each);
        if (!charts.contains(chart)) {
            charts.add(chart);
        }
        if (charts.size() > MOST_CHARTS) {
            throw new Refusal(409, "There are " + MOST_CHARTS + " charts already. Delete one first.");
        }
        return write(charts);
    }

    synchronized List<Picked> remove(String id) {
        return write(read().stream().filter(chart -> !chart.id().equals(id)).toList());
    }

    private List<Picked> write(List<Picked> charts) {
        if (file == null) {
            withoutFile = List.copyOf(charts);
            return withoutFile;
        }
        Path draft = file.resolveSibling(".charts-" + UUID.randomUUID() + ".part");
        try {
            Files.writeString(draft, Json.write(Map.of("charts", charts)), CREATE_NEW, WRITE, SYNC);
            Files.move(draft, file, ATOMIC_MOVE);
            return charts;
        } catch (IOException e) {
            throw InputException.in(
                    String.valueOf(file.getFileName()),
                    "the charts cannot be saved",
                    "Check that the recording's folder may be written to, and that the disk has room");
        } finally {
            draft.toFile().delete();
        }
    }

    private static boolean isChart(JsonNode chart) {
        JsonNode traces = chart.path("traces");
        return chart.path("id").isTextual()
                && (chart.path("x").isTextual() || !chart.hasNonNull("x"))
                && traces.isArray()
                && traces.size() <= MOST_TRACES
                && traces.valueStream().allMatch(JsonNode::isTextual);
    }

    private static Picked chart(JsonNode chart) {
        return new Picked(
                chart.get("id").asText(),
                chart.path("x").textValue(),
                chart.get("traces").valueStream().map(JsonNode::asText).toList());
    }
}
