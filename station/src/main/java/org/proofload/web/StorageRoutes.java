package org.proofload.web;

import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.station.OtherDrives;
import org.proofload.station.Storage;

/** Lets the operator see where the test is recorded, keep a second copy, and move the recording. */
final class StorageRoutes {
    private static final int LONGEST_FOLDER = 1000;

    /** @param anyFolder whether a folder may be named that is not among the offered ones */
    record Places(String file, @Nullable String mirror, List<String> offered, boolean anyFolder) {}

    private final Storage storage;
    private final boolean anyFolder;
    private final Path home;

    StorageRoutes(Storage storage, boolean anyFolder) {
        this.storage = storage;
        this.anyFolder = anyFolder;
        home = folderOf(storage.file());
    }

    void addTo(Router router) {
        router.get("/api/v1/recording")
                .handler(AccessGuard::operatorOnly)
                .handler(context -> Replies.later(context, offLoop(context, this::places)));
        router.post("/api/v1/recording/mirror")
                .handler(AccessGuard::operatorOnly)
                .handler(this::mirror);
        router.post("/api/v1/recording/move").handler(AccessGuard::operatorOnly).handler(this::move);
    }

    private Places places() {
        Path mirror = storage.mirror();
        return new Places(
                storage.file().toAbsolutePath().toString(),
                mirror == null ? null : mirror.toString(),
                offered().stream().map(Path::toString).toList(),
                anyFolder);
    }

    /** With the first folder, if the file there is gone or has been left. */
    private List<Path> offered() {
        boolean back =
                Files.isDirectory(home) && !(folderOf(storage.file()).equals(home) && Files.exists(storage.file()));
        return Stream.concat(OtherDrives.besides(storage.file()).stream(), back ? Stream.of(home) : Stream.of())
                .toList();
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling(".").normalize();
    }

    private void mirror(RoutingContext context) {
        String named = named(context);
        Replies.later(context, offLoop(context, () -> {
            storage.mirrorTo(folder(named));
            return places();
        }));
    }

    private void move(RoutingContext context) {
        String named = named(context);
        Replies.later(
                context,
                offLoop(context, () -> folder(named))
                        .compose(folder ->
                                Replies.fromMonitor(context, storage.moveTo(folder), Replies.REVISION_PATIENCE_SECONDS))
                        .compose(moved -> offLoop(context, this::places)));
    }

    private static String named(RoutingContext context) {
        return new JsonBody(context, "folder").required("folder", LONGEST_FOLDER);
    }

    private Path folder(String named) {
        Path folder;
        try {
            // Windows Explorer copies a path with its quotes.
            folder = Path.of(named.replaceAll("^\"(.*)\"$", "$1"));
        } catch (InvalidPathException e) {
            throw Refusal.badRequest("That is not the name of a folder.");
        }
        if (!anyFolder && !offered().contains(folder)) {
            throw new Refusal(403, "Choose one of the offered drives. Plug in a USB stick if there is none.");
        }
        if (!folder.isAbsolute() || !Files.isDirectory(folder)) {
            throw Refusal.badRequest("There is no such folder. Give the whole path of one that exists.");
        }
        return folder;
    }

    private static <T> Future<T> offLoop(RoutingContext context, Callable<T> job) {
        return context.vertx().executeBlocking(job, false);
    }
}
