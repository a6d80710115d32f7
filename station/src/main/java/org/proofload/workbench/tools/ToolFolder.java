package org.proofload.workbench.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.proofload.plan.Spelling;
import org.proofload.plan.TextFile;
import org.proofload.plan.YamlNode;
import org.proofload.web.Refusal;
import org.proofload.workbench.JobFolder;

/** The folder of a job that holds the tools' inputs, their tables and their results. */
final class ToolFolder {
    private static final String NAME = "tools";
    private static final Pattern TABLE = Pattern.compile("(?i)[^./\\\\][^/\\\\]*\\.(csv|tsv|txt|asc|xlsx)");

    private final JobFolder job;

    ToolFolder(JobFolder job) {
        this.job = job;
    }

    /** A file's name within the job. */
    static String inJob(String name) {
        return NAME + "/" + name;
    }

    List<String> names() {
        Path folder = job.file(NAME);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> file.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw TextFile.unreadable(folder, e);
        }
    }

    List<String> tables() {
        return names().stream().filter(TABLE.asMatchPredicate()).toList();
    }

    /** The table that an input names. */
    Path table(YamlNode name) {
        if (!tables().contains(name.text())) {
            throw name.error("the job's folder 'tools' has no table " + Spelling.quote(name.text()), "Upload it");
        }
        return job.file(inJob(name.text()));
    }

    /** Changes when a table that the text names is changed. */
    String stamp(String inputText) {
        StringBuilder stamp = new StringBuilder();
        for (String name : tables()) {
            if (inputText.contains(name)) {
                Path file = job.file(inJob(name));
                try {
                    stamp.append(name + Files.size(file) + Files.getLastModifiedTime(file));
                } catch (IOException e) {
                    throw TextFile.unreadable(file, e);
                }
            }
        }
        return stamp.toString();
    }

    /** Keeps an uploaded table, and returns its name. Another table of that name is never overwritten. */
    String add(String name, byte[] bytes) throws IOException {
        if (!TABLE.matcher(name).matches()) {
            throw Refusal.badRequest(Spelling.quote(name) + " is not a table. Save it as CSV or XLSX.");
        }
        synchronized (job) {
            String free = name;
            for (int copy = 2; Files.exists(job.file(inJob(free))); copy++) {
                Path taken = job.file(inJob(free));
                if (tables().contains(free)
                        && Files.size(taken) == bytes.length
                        && Arrays.equals(Files.readAllBytes(taken), bytes)) {
                    return free;
                }
                free = name.replaceFirst("\\.\\w+$", " (" + copy + ")$0");
            }
            job.write(inJob(free), bytes);
            return free;
        }
    }
}
