package org.proofload.rehearsal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;

/**
 * The simulator, a program of its own that shares the jar but no code with the station. Its standard input stays a pipe
 * from this process: when that closes, however we end, the simulator ends too.
 */
@Internal
public final class SimulatorProcess implements AutoCloseable {
    private static final int MOST_ERROR_CHARS = 2000;

    private final Process process;
    private final Writer requests;
    private final BufferedReader answers;
    private final CompletableFuture<String> lastWords = new CompletableFuture<>();

    private SimulatorProcess(Process process) {
        this.process = process;
        requests = process.outputWriter(StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8);
        Thread listener = new Thread(() -> lastWords.complete(endOf(process.getErrorStream())), "simulator");
        listener.setDaemon(true);
        listener.start();
    }

    /**
     * Runs it on this terminal, and returns its exit status.
     *
     * @param plan the one that the arguments name with --plan, if they do
     */
    public static int run(List<String> arguments, @Nullable Plan plan) throws IOException, InterruptedException {
        String rig = plan == null ? null : RigDescription.of(plan);
        Process process = command(arguments, List.of())
                .redirectOutput(Redirect.INHERIT)
                .redirectError(Redirect.INHERIT)
                .start();
        if (rig != null) {
            tell(process.outputWriter(StandardCharsets.UTF_8), rig);
        }
        return process.waitFor();
    }

    /** Starts it, and returns once it has found its options good. It then waits for {@link #begin}. */
    static SimulatorProcess prepare(List<String> arguments, @Nullable Plan plan) {
        List<String> all = new ArrayList<>(arguments);
        all.addAll(List.of("--attended", "--linger", "--quiet"));
        if (plan != null) {
            all.add("--plan=-");
        }
        SimulatorProcess simulator;
        try {
            simulator = new SimulatorProcess(
                    command(all, List.of("-Dfile.encoding=UTF-8")).start());
        } catch (IOException e) {
            throw new InputException("The simulator cannot be started: " + e.getMessage(), e);
        }
        try {
            if (plan != null) {
                tell(simulator.requests, RigDescription.of(plan));
            }
            // Java may print warnings of its own first.
            while (!simulator.hear().equals("ready")) {}
            return simulator;
        } catch (RuntimeException e) {
            simulator.close();
            throw e;
        }
    }

    private static ProcessBuilder command(List<String> arguments, List<String> javaOptions) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dproofload.sim.child=true"));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.proofload.sim.Main"));
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }

    void begin(int mqttPort) {
        tell(requests, Integer.toString(mqttPort));
    }

    /** Passes a trainer's request on, and waits for the answer. Throws InputException if the request is refused. */
    synchronized JsonNode ask(JsonNode request) {
        tell(requests, request.toString());
        String line = hear();
        while (!line.startsWith("{")) {
            line = hear();
        }
        JsonNode answer = Json.read(line);
        if (answer.has("error")) {
            throw new InputException(answer.path("error").asText());
        }
        return answer;
    }

    private static void tell(Writer to, String line) {
        try {
            to.write(line + "\n");
            to.flush();
        } catch (IOException ended) {
            // It says why on its standard error.
        }
    }

    private String hear() {
        try {
            String line = answers.readLine();
            if (line != null) {
                return line;
            }
        } catch (IOException ended) {
            // As below.
        }
        String why = ended().join();
        throw new InputException(why.isEmpty() ? "The simulator has ended." : why);
    }

    /** Completes when it has ended, with its reason. That is empty if it was told to end. */
    CompletableFuture<String> ended() {
        return lastWords.thenApply(String::strip);
    }

    private static String endOf(InputStream errors) {
        StringBuilder text = new StringBuilder();
        try (BufferedReader in = new BufferedReader(new InputStreamReader(errors, StandardCharsets.UTF_8))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                text.append(line).append('\n');
                text.delete(0, Math.max(0, text.length() - MOST_ERROR_CHARS));
            }
        } catch (IOException closed) {
            // What was read is all there is.
        }
        return text.toString();
    }

    @Override
    public void close() {
        process.destroyForcibly();
        try {
            process.waitFor(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
