package org.proofload.sim;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** The lines that the program which started this one writes to its standard input. */
final class ParentPipe {
    private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(256);

    private ParentPipe() {}

    /** The parent holds our standard input open, and the system closes it however the parent ends. We end with it. */
    static ParentPipe watch() {
        ParentPipe pipe = new ParentPipe();
        Thread watch = new Thread(pipe::readToTheEnd, "parent-watch");
        watch.setDaemon(true);
        watch.start();
        return pipe;
    }

    private void readToTheEnd() {
        try {
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                lines.put(line);
            }
        } catch (IOException | InterruptedException e) {
            // A broken pipe says the same as a closed one.
        }
        Runtime.getRuntime().halt(0);
    }

    @Nullable
    String poll() {
        return lines.poll();
    }

    String await() {
        String line = poll();
        for (; line == null; line = poll()) {
            Pacer.nap();
        }
        return line;
    }
}
