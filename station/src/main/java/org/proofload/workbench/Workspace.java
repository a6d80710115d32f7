package org.proofload.workbench;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;
import org.proofload.web.Refusal;

/** The folder that the workbench keeps to. Each subfolder that has a plan is a job. */
public final class Workspace {
    private final Path root;
    private final Map<Path, JobFolder> known = new ConcurrentHashMap<>();

    /** Makes the folder if it is missing. */
    public Workspace(Path folder) {
        if (Files.isRegularFile(folder)) {
            throw InputException.in(folder.toString(), "this is a file", "Name the folder that holds your jobs");
        }
        try {
            root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
        } catch (IOException e) {
            throw InputException.in(folder.toString(), "this folder cannot be made", "Name one that you may write to");
        }
    }

    Path root() {
        return root;
    }

    public List<JobFolder> jobs() {
        try (Stream<Path> all = Files.list(root)) {
            return all.filter(each -> FileNames.isAllowed(each.getFileName().toString()) && isJob(each))
                    .sorted()
                    .map(this::at)
                    .toList();
        } catch (IOException e) {
            throw TextFile.unreadable(root, e);
        }
    }

    public JobFolder job(String name) {
        Path folder = JobFolder.child(root, name);
        if (!isJob(folder)) {
            throw new Refusal(404, "There is no job named " + name + ".");
        }
        return at(folder);
    }

    public synchronized JobFolder create(String name, String planText) {
        Path folder = JobFolder.child(root, name);
        Refusal taken = new Refusal(409, "There is a job or a folder named " + name + " already. Choose another name.");
        // Windows and macOS would take the two for one, once the folder is copied there.
        if (jobs().stream().anyMatch(job -> job.name().equalsIgnoreCase(name))) {
            throw taken;
        }
        try {
            Files.createDirectory(folder);
        } catch (FileAlreadyExistsException e) {
            throw taken;
        } catch (IOException e) {
            throw new InputException("The folder " + folder + " could not be made. Check the disk.", e);
        }
        JobFolder job = at(folder);
        job.write(JobFolder.PLAN, planText);
        return job;
    }

    private JobFolder at(Path folder) {
        try {
            return known.computeIfAbsent(folder.toRealPath(), JobFolder::new);
        } catch (IOException e) {
            throw TextFile.unreadable(folder, e);
        }
    }

    private static boolean isJob(Path folder) {
        return !JobFolder.leadsElsewhere(folder) && Files.isRegularFile(folder.resolve(JobFolder.PLAN), NOFOLLOW_LINKS);
    }
}
