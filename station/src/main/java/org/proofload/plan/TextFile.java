package org.proofload.plan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a small text file in whichever encoding an editor saved it. */
public final class TextFile {
    private TextFile() {}

    public static String read(Path file, int maxBytes) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(maxBytes + 1);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        if (bytes.length > maxBytes) {
            throw InputException.in(
                    file.toString(),
                    "the file is larger than the limit of " + maxBytes / 1024 + " kB",
                    "Check that it is the right file");
        }
        String text = decode(bytes);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Why a file could not be opened, in the user's terms. */
    public static InputException unreadable(Path file, IOException cause) {
        String name = file.toString();
        if (cause instanceof NoSuchFileException) {
            return InputException.in(name, "there is no such file", "Check its name and folder");
        }
        if (cause instanceof AccessDeniedException) {
            return InputException.in(name, "you may not read this file", "Check its permissions");
        }
        if (Files.isDirectory(file)) {
            return InputException.in(name, "this is a folder", "Name a file");
        }
        return InputException.in(name, "the file cannot be read (" + cause.getMessage() + ")", "Check the disk");
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xff;
            int second = bytes[1] & 0xff;
            if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
                boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
                return new String(bytes, wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
            }
            if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
