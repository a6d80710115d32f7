package org.proofload.workbench.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.UnaryOperator;
import org.proofload.plan.Plan;
import org.proofload.plan.TextFile;
import org.proofload.web.Refusal;
import org.proofload.workbench.JobFolder;

/** A YAML file of a job, which a form and a text editor may both change. */
public final class YamlFile {
    private final JobFolder job;
    private final String name;

    public YamlFile(JobFolder job, String name) {
        this.job = job;
        this.name = name;
    }

    public String text() {
        return TextFile.read(job.file(name), Plan.MOST_BYTES);
    }

    /** Names a text, so that a change that was meant for another can be refused. */
    public static String version(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Saves a change to the text that has this version, and returns the new text. */
    public String change(String version, UnaryOperator<String> change) {
        synchronized (job) {
            String before = text();
            requireVersion(name, before, version);
            String after = change.apply(before);
            if (!after.equals(before)) {
                // A text editor takes no lock, and may have saved while the change was being made.
                requireVersion(name, text(), version);
                save(after);
            }
            return after;
        }
    }

    public void save(String text) {
        byte[] bytes = ((isMarked() ? "\uFEFF" : "") + text).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > Plan.MOST_BYTES) {
            throw new Refusal(413, name + " would be larger than " + Plan.MOST_BYTES / 1024 + " kB. Shorten it.");
        }
        job.write(name, bytes);
    }

    public static void requireVersion(String name, String text, String version) {
        if (!version(text).equals(version)) {
            throw new Refusal(
                    409, name + " was changed elsewhere, so this change was not saved. Check it, and make it again.");
        }
    }

    /** A browser's text box ends lines its own way, so the file's way is put back. */
    public static String typedOver(String before, JsonNode text) {
        String typed = text.asText().replaceFirst("^\uFEFF", "");
        if (!text.isTextual()
                || typed.isBlank()
                || !StandardCharsets.UTF_8.newEncoder().canEncode(typed)
                || typed.contains("\0")) {
            throw Refusal.badRequest("\"text\" must be the whole file, as plain text.");
        }
        return before.contains("\r\n") ? typed.replaceAll("\r?\n", "\r\n") : typed;
    }

    /** A file with a byte order mark keeps one, as the editor that wrote it may need it. */
    private boolean isMarked() {
        if (!Files.exists(job.file(name))) {
            return false;
        }
        try (InputStream in = Files.newInputStream(job.file(name))) {
            int first = in.read() << 8 | in.read();
            return first == 0xefbb || first == 0xfffe || first == 0xfeff;
        } catch (IOException e) {
            throw TextFile.unreadable(job.file(name), e);
        }
    }
}
