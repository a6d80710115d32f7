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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a small text file in whichever encoding an editor saved it. */
public final class TextFile {
    // A run of accented letters is another script; the pairs are UTF-8 with a stray byte elsewhere.
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[^\\x00-\\x7f]{4}|[ÂÃÎ][^\\x00-\\x7f\\xc0-\\xff]|\\x{fffd}");

    private static final String SQLITE = "SQLite format 3\0";

    private TextFile() {}

    public static String read(Path file, int maxBytes) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(maxBytes + 1);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        if (new String(bytes, 0, Math.min(bytes.length, SQLITE.length()), StandardCharsets.US_ASCII).equals(SQLITE)) {
            throw InputException.in(
                    file.toString(),
                    "this is a recording or a database, and no text",
                    "Check that it is the right file");
        }
        if (bytes.length > maxBytes) {
            throw InputException.in(
                    file.toString(),
                    "the file is larger than the limit of " + maxBytes / 1024 + " kB",
                    "Check that it is the right file");
        }
        String text = decode(bytes, file);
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

    private static String decode(byte[] bytes, Path file) {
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
            return western(bytes, file);
        }
    }

    /** Nothing marks a code page, so Windows-1252 is taken only where the text looks like a Western language. */
    private static String western(byte[] bytes, Path file) {
        String text = new String(bytes, Charset.forName("windows-1252"));
        Matcher foreign = NOT_WESTERN.matcher(text);
        if (foreign.find()) {
            throw InputException.at(
                    file.toString(),
                    text.substring(0, foreign.end()).lines().count(),
                    "the file is not in UTF-8, and its encoding cannot be told",
                    "Save it as UTF-8");
        }
        return text;
    }
}
