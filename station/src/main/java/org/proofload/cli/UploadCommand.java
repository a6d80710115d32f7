package org.proofload.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.proofload.influx.Destination;
import org.proofload.influx.Upload;
import org.proofload.recording.DamageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "upload", description = "Copy a recording to InfluxDB.", sortOptions = false)
final class UploadCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The recording.")
    Path file;

    @Mixin
    InfluxOptions influx;

    @Override
    public Integer call() {
        Destination destination = influx.destination();
        if (destination == null) {
            throw InfluxOptions.addressMissing();
        }
        PrintWriter err = spec.commandLine().getErr();
        Upload.Outcome outcome;
        try (Progress progress = new Progress(err, "Uploading")) {
            outcome = Upload.of(file, destination, progress);
        } catch (IOException e) {
            err.println(e.getMessage() + " Then upload again.");
            return Main.CHECK_FAILED;
        } catch (DamageException e) {
            err.println(file + " is damaged, and nothing was copied. " + e.getMessage());
            return Main.CHECK_FAILED;
        }
        spec.commandLine()
                .getOut()
                .println("Copied " + outcome.written() + " points to " + destination + ", with the tag recording="
                        + outcome.recording() + ".");
        if (outcome.rejected() > 0) {
            err.println("InfluxDB rejected " + outcome.rejected() + " points: " + outcome.rejection());
        }
        if (outcome.damage() != null) {
            err.println(file + " is damaged, and the copy ends there. " + outcome.damage());
        }
        return outcome.rejected() == 0 && outcome.damage() == null ? Main.DONE : Main.CHECK_FAILED;
    }
}
