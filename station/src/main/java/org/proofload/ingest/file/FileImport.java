package org.proofload.ingest.file;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.ingest.Intake;
import org.proofload.monitor.Command;
import org.proofload.monitor.Event;
import org.proofload.monitor.Notice;
import org.proofload.monitor.Observer;
import org.proofload.monitor.SimulatedMark;
import org.proofload.plan.Channel;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;

/**
 * The files of one test as the events of a live one. They are read twice, a row at a time: first to check them and to
 * find their order, then to feed the station. No event depends on this computer's clock.
 */
public final class FileImport {
    static final int MOST_FILES = 10_000;

    private static final String BY = "import";

    private final Plan plan;
    private final Map<Path, String> hashes = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<TrackSpan> spans;
    private final ImportedCommands commands = new ImportedCommands();
    private final Set<String> manual;
    private final long firstLoggedNanos;

    /** Reads every file to its end, or throws {@link InputException}. Progress runs from 0 to 1. */
    public FileImport(Plan plan, List<Path> files, DoubleConsumer progress) {
        this(plan, files, progress, null);
    }

    /** @param root the folder outside which no file is read, even if another names it; null for no such bound */
    @Internal
    public FileImport(Plan plan, List<Path> files, DoubleConsumer progress, @Nullable Path root) {
        if (files.isEmpty() || files.size() > MOST_FILES) {
            throw new InputException("Give from 1 to " + MOST_FILES + " files, not " + files.size() + ".");
        }
        this.plan = plan;
        FileScope scope = new FileScope(root);
        List<TrackSpan> surveyed = new ArrayList<>();
        Map<String, Path> byHash = new HashMap<>();
        for (Path file : files) {
            InputFile input = InputFile.imported(root == null ? file : scope.require(file), plan, scope);
            List<FileTrack> tracks = input.tracks();
            String hash = input.sha256();
            Path twin = byHash.put(hash, file);
            if (twin != null) {
                throw InputException.in(file.toString(), "it is the same as " + twin, "Give each file once");
            }
            for (int i = 0; i < tracks.size(); i++) {
                double done = hashes.size() + (double) i / tracks.size();
                surveyed.add(TrackSpan.survey(
                        tracks.get(i), part -> progress.accept((done + part / tracks.size()) / files.size())));
            }
            hashes.put(file, hash);
            progress.accept((double) hashes.size() / files.size());
        }
        spans = ImportTimeAxis.place(surveyed, plan.importing().start(), notes::add);
        notes.addAll(CoverageCheck.check(plan, spans));
        manual = plan.channels().all().stream()
                .filter(Channel::manual)
                .map(Channel::name)
                .collect(Collectors.toSet());
        firstLoggedNanos = spans.stream()
                .filter(span -> !manual.containsAll(span.track().channels()))
                .mapToLong(TrackSpan::from)
                .min()
                .orElse(Long.MIN_VALUE);
    }

    /** Reads a table of what the crew did, to be given among the readings. Throws {@link InputException}. */
    @Internal
    public void addCommands(Path file) {
        List<CommandTable.Line> lines = CommandTable.read(file, plan.importing(), spans.get(0), endNanos(), notes::add);
        InputFile input = input(file);
        notes.add("Commands from " + input.name() + ", SHA-256 " + input.sha256() + ": " + lines.size() + ".");
        for (CommandTable.Line line : lines) {
            commands.add(
                    line.command(),
                    why -> new InputException(file + ", line " + line.number() + ": "
                            + line.command().kind().label() + " is refused. " + why));
        }
    }

    /** For the station that is fed, so that {@link #requireNoRefusal} hears of refused commands. */
    @Internal
    public Observer observer() {
        return commands.asObserver(plan);
    }

    /** Call once the station is closed. Throws {@link InputException} for the first command or entry that it refused. */
    @Internal
    public void requireNoRefusal() {
        commands.requireNoRefusal();
    }

    /** If this is an import's notice that its files give no date: the moment that stands in for their zero. */
    @Internal
    public static Optional<Instant> standInForADate(Notice notice) {
        return notice.subject().equals(BY) && notice.text().startsWith(ImportTimeAxis.NO_DATE_NOTE)
                ? Optional.of(ImportTimeAxis.NO_DATE)
                : Optional.empty();
    }

    /** For the user: what each file held, and what was assumed. */
    public List<String> account() {
        List<String> account = new ArrayList<>();
        spans.forEach(span -> account.add(span.file() + ": " + describe(span)));
        account.addAll(notes);
        return account;
    }

    private InputFile input(Path file) {
        return InputFile.imported(file, plan, FileScope.ANYWHERE);
    }

    private static String describe(TrackSpan span) {
        List<String> channels = span.track().channels();
        return span.samples() + " readings of "
                + (channels.size() > 12 ? channels.size() + " channels" : String.join(", ", channels)) + " from "
                + ImportTimeAxis.instant(span.from()) + " to " + ImportTimeAxis.instant(span.to()) + "; "
                + span.account() + ".";
    }

    private long startNanos() {
        return spans.get(0).from();
    }

    private long endNanos() {
        return spans.stream().mapToLong(TrackSpan::to).max().orElseThrow();
    }

    /** Gives the whole test to a station, from zeroing to the last row. */
    public void feed(Intake intake, DoubleConsumer progress) throws InterruptedException {
        List<Event> opening = new ArrayList<>();
        if (hashes.keySet().stream().anyMatch(SimulatedTables::isOne)) {
            opening.add(SimulatedMark.ofFeed(startNanos()));
        }
        notes.forEach(note -> opening.add(new Notice(startNanos(), Notice.Kind.INFO, BY, note)));
        opening.add(new Command(startNanos(), Command.Kind.ZERO_ON_NEXT_DATA, BY, "the start of the files"));
        opening.add(new Command(startNanos(), Command.Kind.START, BY, "the start of the files"));
        intake.put(opening, () -> {});
        merge(intake, progress);
        hashes.forEach((file, hash) -> {
            if (!input(file).sha256().equals(hash)) {
                throw FrameCutter.changed(file.toString());
            }
        });
        giveCommands(Long.MAX_VALUE, intake);
        // Finishing would turn CONTINUE into STOP, though the files may hold only the steps so far.
        intake.put(List.of(new Notice(endNanos(), Notice.Kind.INFO, BY, "The files end here.")), () -> {});
    }

    /** A file is open only while its stretch of time is being fed. */
    private void merge(Intake intake, DoubleConsumer progress) throws InterruptedException {
        Deque<TrackSpan> waiting = new ArrayDeque<>(spans);
        List<FrameCutter> open = new ArrayList<>();
        PriorityQueue<FrameCutter> ready = new PriorityQueue<>(
                Comparator.comparingLong(FrameCutter::arrival).thenComparingInt(open::indexOf));
        Map<String, Long> fedUntil = new HashMap<>();
        double total = (double) spans.stream().mapToLong(TrackSpan::samples).sum();
        long fed = 0;
        try {
            while (!waiting.isEmpty() || !ready.isEmpty()) {
                FrameCutter feeder;
                if (ready.isEmpty()
                        || (!waiting.isEmpty()
                                && waiting.element().from() < ready.element().arrival())) {
                    TrackSpan span = waiting.remove();
                    giveCommands(span.from(), intake);
                    intake.put(beginning(span, fedUntil), () -> {});
                    long after = span.track().channels().stream()
                            .mapToLong(channel -> fedUntil.getOrDefault(channel, -1L))
                            .max()
                            .orElseThrow();
                    span.track().channels().forEach(channel -> fedUntil.put(channel, span.to()));
                    feeder = new FrameCutter(span, after, manual::contains);
                    open.add(feeder);
                } else {
                    feeder = ready.remove();
                    giveCommands(feeder.arrival(), intake);
                    List<Event> events = feeder.events();
                    if (!events.isEmpty()) {
                        intake.put(events, () -> {});
                    }
                    addEntries(feeder);
                    fed += feeder.size();
                    progress.accept(fed / total);
                }
                if (feeder.advance()) {
                    ready.add(feeder);
                } else {
                    open.remove(feeder);
                    feeder.close();
                }
            }
        } finally {
            open.forEach(FrameCutter::close);
        }
    }

    private void giveCommands(long beforeNanos, Intake intake) throws InterruptedException {
        commands.requireNoRefusal();
        for (Command command : commands.takeBefore(beforeNanos)) {
            intake.put(List.of(command), () -> {});
        }
    }

    private void addEntries(FrameCutter feeder) {
        TrackSpan span = feeder.span();
        long row = feeder.arrival();
        // Entries take the logger's time, so the zero readings wait for its first frame.
        long time =
                row == span.from() || row >= firstLoggedNanos ? Math.max(row, firstLoggedNanos + Stamps.SECOND) : row;
        for (Map<String, Double> values : feeder.typed()) {
            commands.add(
                    Command.enter(time, BY, "", values),
                    why -> new InputException(
                            span.file() + ": the row of " + ImportTimeAxis.instant(row) + " is refused. " + why));
        }
    }

    private List<Event> beginning(TrackSpan span, Map<String, Long> fedUntil) {
        Path file = span.track().file();
        String name = input(file).name();
        List<Event> events = new ArrayList<>();
        events.add(new Notice(
                span.from(),
                Notice.Kind.INFO,
                name,
                "Imported " + name + ", SHA-256 " + hashes.get(file) + ": " + describe(span)));
        List<String> tared = span.track().channels().stream()
                .filter(channel -> plan.importing().tared() && fedUntil.containsKey(channel))
                .filter(channel -> plan.channels().get(channel).zeroed())
                .toList();
        for (String channel : tared) {
            events.add(new Command(
                    span.from(), Command.Kind.ZERO_ON_NEXT_DATA, BY, "the logger was tared before " + name, channel));
        }
        return events;
    }
}
