package org.proofload.ingest;

import static org.proofload.ingest.FakeIntake.until;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.monitor.Notice;

/** What tests of links share: a folder, an environment, an intake, and closing what they have opened. */
public abstract class LinkCase {
    /** Keys are slow to make, so the tests share them. */
    public static final Path KEYS = Path.of("target", "test-keys").toAbsolutePath();

    public final FakeIntake intake = new FakeIntake();
    public final Map<String, String> environment = new HashMap<>();
    public final Vertx vertx = Vertx.vertx();
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    public @TempDir Path folder;

    public <T extends AutoCloseable> T open(T resource) {
        opened.push(resource);
        return resource;
    }

    Sources.Options options() {
        environment.put("PROOFLOAD_KEYS", KEYS.toString());
        return new Sources.Options(Sources.Options.LOOPBACK, 0, environment::get)
                .forTest(folder.resolve("plan.yaml"), folder.resolve("test.db"));
    }

    public Sources start(String... sources) {
        return open(Sources.start(vertx, Fixtures.plan(sources), intake, options()));
    }

    /** Waits for the nth notice of a kind. */
    public Notice await(Notice.Kind kind, int nth) {
        try {
            until(() -> intake.notices(kind).size() >= nth);
        } catch (RuntimeException e) {
            throw new AssertionError(
                    "no " + kind + " among "
                            + intake.events().stream()
                                    .filter(Notice.class::isInstance)
                                    .toList(),
                    e);
        }
        return intake.notices(kind).get(nth - 1);
    }

    @AfterEach
    void closeAll() throws Exception {
        intake.recover();
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
        vertx.close().await();
    }
}
