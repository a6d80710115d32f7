package org.proofload.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.proofload.plan.InputException;

/** A file that appears whole or not at all, and never in place of what it is made from. */
public final class OutputFile {
    /** Writes the file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path file;

    /** Throws InputException now, before any long work, if the file cannot or must not be written. */
    public OutputFile(Path file, List<Path> inputs, String... endings) {
        this.file = file;
        for (Path input : inputs) {
            if (isSame(input)) {
                throw refusal("writing here would destroy " + input, "Give another name after -o");
            }
        }
        if (List.of(endings).stream().noneMatch(this::endsIn)) {
            throw refusal("the name must end in " + String.join(" or ", endings), "Give such a name after -o");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)) {
            throw refusal("this is a folder", "Give a file's name after -o");
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal("its folder does not exist", "Create the folder, or give another name after -o");
        }
    }

    private boolean isSame(Path input) {
        try {
            return Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    public boolean endsIn(String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** An earlier file of this name is replaced only once the new one is complete. */
    public void write(Content content) {
        Path draft = file.resolveSibling(".proofload-" + UUID.randomUUID() + ".part");
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unwritable(e);
        } finally {
            draft.toFile().delete();
        }
    }

    private InputException unwritable(IOException cause) {
        String why = cause instanceof AccessDeniedException
                ? "no access"
                : cause instanceof FileSystemException refused ? refused.getReason() : cause.getMessage();
        return refusal(
                "it cannot be written (" + why + ")",
                "Check that the disk has room and that no other program has the file open, or write elsewhere");
    }

    private InputException refusal(String cause, String remedy) {
        return InputException.in(file.toString(), cause, remedy);
    }
}
