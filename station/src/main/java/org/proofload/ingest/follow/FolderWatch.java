package org.proofload.ingest.follow;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.ingest.file.FilePattern;
import org.proofload.monitor.Nanos;

/** Knows which file is which, as a logger makes, renames, cuts and deletes them. */
final class FolderWatch {
    /** A program that saves a file afresh leaves it short for a moment. */
    private static final long REWRITING_NANOS = Nanos.SECOND;

    private static final int MOST_ABSENT = 1000;
    private static final int MOST_SOUGHT = 20;

    private final FilePattern pattern;
    private final Supplier<String> ids;
    private final Map<Path, FollowedFile> present = new LinkedHashMap<>();
    /** No longer under their names, and sought under others. */
    private final List<FollowedFile> missed = new ArrayList<>();
    /** Not found, but still known if they come back. */
    private final Deque<FollowedFile> absent = new ArrayDeque<>();

    FolderWatch(FilePattern pattern, Supplier<String> ids) {
        this.pattern = pattern;
        this.ids = ids;
    }

    /** A bookmark for each file that is there now, with all that it holds as backlog. */
    List<Bookmark> backlog() {
        List<Bookmark> all = new ArrayList<>();
        for (FilePattern.Listed listed : pattern.list()) {
            long size = listed.size();
            FilePrint print = FilePrint.NONE;
            try (FileChannel file = FileChannel.open(listed.path())) {
                size = file.size();
                print = FilePrint.of(file, size);
            } catch (IOException locked) {
                // It is then known by its name alone.
            }
            if (size > 0) {
                all.add(new Bookmark(ids.get(), listed.name(), print, size, size, null, List.of()));
            }
        }
        return all;
    }

    /** Takes on a file that the recording knows. Of those with one name, give the latest last. */
    void remember(Bookmark bookmark) {
        Path path = pattern.folder().resolve(bookmark.name());
        FollowedFile earlier = present.put(path, new FollowedFile(path, bookmark));
        if (earlier != null) {
            forget(earlier);
        }
    }

    /** Whether a file that the recording knows is the one under this name. */
    boolean knows(String name) {
        Path path = pattern.folder().resolve(name);
        return present.values().stream().anyMatch(file -> file.isAt(path));
    }

    Collection<FollowedFile> files() {
        return present.values();
    }

    /** Looks at the folder, and returns the files that were being read and are now gone for good. */
    List<FollowedFile> look(long now) {
        Map<Path, FilePattern.Listed> listing = new LinkedHashMap<>();
        pattern.list().forEach(listed -> listing.put(listed.path(), listed));
        boolean news = !present.keySet().containsAll(listing.keySet());
        for (FollowedFile file : List.copyOf(present.values())) {
            if (!isStillThere(file, listing.get(file.path), news, now)) {
                present.remove(file.path);
                file.missedNanos = now;
                if (file.isKnown()) {
                    missed.add(file);
                } else {
                    file.rest();
                }
            }
        }
        List<FollowedFile> gone = seekMissed(listing, now);
        for (FilePattern.Listed listed : listing.values()) {
            FollowedFile file = present.get(listed.path());
            boolean unsettled = missed.stream().anyMatch(each -> each.path.equals(listed.path()));
            if (file == null && !unsettled) {
                file = new FollowedFile(
                        listed.path(), new Bookmark(ids.get(), listed.name(), FilePrint.NONE, 0, -1, null, List.of()));
                present.put(file.path, file);
                isStillThere(file, listed, true, now);
            }
            if (file != null && !file.isKnown() && file.examinedNanos == now) {
                absent.stream()
                        .filter(each -> each.bookmark.print().length() <= listed.size() && each.isAt(listed.path()))
                        .findFirst()
                        .ifPresent(back -> {
                            absent.remove(back);
                            found(back, listed, false, now);
                        });
            }
        }
        return gone;
    }

    /** A file is opened only if need be, as that can get in the way of a logger on Windows. */
    private static boolean isStillThere(
            FollowedFile file, FilePattern.@Nullable Listed listed, boolean news, long now) {
        if (listed == null && (!file.renamed || file.bookmark.isClosed())) {
            return false;
        }
        boolean changed = file.locked || listed == null || !listed.equals(file.listed);
        boolean mayBeWritten = !file.bookmark.isClosed() || file.bookmark.backlogBytes() > 0;
        long pause = file.reading != null || file.fault != null || file.size == 0 ? Nanos.SECOND : 10 * Nanos.SECOND;
        if (!changed && !(mayBeWritten && now - file.examinedNanos >= pause) && !(news && file.reading != null)) {
            return true;
        }
        try {
            boolean same = file.examine(now);
            if (listed != null && changed) {
                file.changedNanos = now;
            }
            file.listed = listed;
            return same;
        } catch (IOException e) {
            file.lock(e, now);
            return true;
        }
    }

    private List<FollowedFile> seekMissed(Map<Path, FilePattern.Listed> listing, long now) {
        while (missed.size() > MOST_SOUGHT && missed.get(0).bookmark.isClosed()) {
            forget(missed.remove(0));
        }
        List<FilePattern.Listed> neighbours = missed.isEmpty() ? List.of() : pattern.neighbours();
        List<FollowedFile> gone = new ArrayList<>();
        for (FollowedFile file : List.copyOf(missed)) {
            FilePattern.Listed where = neighbours.stream()
                    .filter(each -> !present.containsKey(each.path())
                            || !present.get(each.path()).isKnown())
                    .filter(each -> each.size() >= file.bookmark.print().length() && file.isAt(each.path()))
                    .max(Comparator.comparingLong(FilePattern.Listed::size))
                    .orElse(null);
            if (where != null && (listing.containsKey(where.path()) || where.size() != file.bookmark.closedAt())) {
                missed.remove(file);
                found(file, where, !listing.containsKey(where.path()), now);
            } else if (file.bookmark.isClosed() || now - file.missedNanos >= REWRITING_NANOS) {
                missed.remove(file);
                forget(file);
                if (!file.bookmark.isClosed()) {
                    gone.add(file);
                }
            }
        }
        return gone;
    }

    private void found(FollowedFile file, FilePattern.Listed where, boolean renamed, long now) {
        file.path = where.path();
        file.renamed = renamed;
        file.listed = null;
        FollowedFile stranger = present.put(file.path, file);
        if (stranger != null) {
            stranger.rest();
        }
        isStillThere(file, where, true, now);
    }

    private void forget(FollowedFile file) {
        file.rest();
        absent.addFirst(file);
        if (absent.size() > MOST_ABSENT) {
            absent.removeLast();
        }
    }

    /** Whether a file that was being read is still being sought. */
    boolean isSeeking() {
        return !missed.isEmpty();
    }

    void close() {
        Stream.concat(present.values().stream(), missed.stream()).forEach(FollowedFile::rest);
    }
}
