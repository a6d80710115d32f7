package org.proofload.ingest.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;

/** A text file split at one separator. */
record TextSheet(Path file, Charset charset, int skippedBytes, char separator) implements Sheet {
    static final int LONGEST_ROW = 1024 * 1024;

    private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[;,\t]*[\r\n]");
    private static final Pattern SPACES = Pattern.compile("\\s++(?![\\[(])");
    private static final Pattern SPACED_STAMP = Pattern.compile("(?<=\\d[-./]\\d{2,4}) (?=\\d\\d?:\\d\\d)");

    static List<TextSheet> allOf(Path file, byte[] head) {
        Charset charset = charset(head);
        String text = new String(head, charset);
        // Further in, NUL is what a power cut leaves behind: the cell that holds it is refused with its line.
        if (text.lines().findFirst().orElse("").indexOf(0) >= 0) {
            throw SheetOpener.notATable(file, "a binary file");
        }
        boolean marked = text.startsWith("\uFEFF");
        int skipped = marked ? "\uFEFF".getBytes(charset).length : 0;
        Matcher hint = SEPARATOR_HINT.matcher(marked ? text.substring(1) : text);
        return (hint.lookingAt() ? hint.group(1) : "\t;|, ")
                .chars()
                .mapToObj(separator -> new TextSheet(file, charset, skipped, (char) separator))
                .toList();
    }

    private static Charset charset(byte[] head) {
        if (head.length >= 4) {
            boolean wideLittle = head[0] != 0 && head[2] == 0 && head[3] == 0;
            if ((head[0] == (byte) 0xff && head[1] == (byte) 0xfe) || (head[0] != 0 && head[1] == 0)) {
                return wideLittle ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
            }
            if ((head[0] == (byte) 0xfe && head[1] == (byte) 0xff) || (head[0] == 0 && head[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
            if (head[0] == 0 && head[1] == 0 && head[3] != 0) {
                return Charset.forName("UTF-32BE");
            }
            if (head[0] == (byte) 0xef && head[1] == (byte) 0xbb) {
                return StandardCharsets.UTF_8;
            }
        }
        boolean notUtf8 = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return notUtf8 ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public boolean endsAbruptly() {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            ByteBuffer end = ByteBuffer.allocate("\n".getBytes(charset).length);
            channel.position(Math.max(0, channel.size() - end.capacity())).read(end);
            return "\r\n\u001a".indexOf(new String(end.array(), charset).charAt(0)) < 0;
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    @Override
    public Lines open() {
        try {
            SeekableByteChannel channel = Files.newByteChannel(file).position(skippedBytes);
            CharsetDecoder decoder = charset.newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE);
            return new Pass(Channels.newReader(channel, decoder, -1), channel, 0);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** The rows of a part of the file, which follows so many lines. */
    Lines split(String part, long linesBefore) {
        return new Pass(new StringReader(part), null, linesBefore);
    }

    InputException tooLong(long line) {
        return InputException.at(
                file.toString(),
                line,
                "the row is over the limit of 1 MB or " + MOST_COLUMNS + " columns",
                "Check that this is a table, and that no quotation mark is left open");
    }

    private final class Pass implements Lines {
        private final @Nullable SeekableByteChannel channel;
        private final Iterator<CsvRecord> records;
        private final long linesBefore;
        private long lastLine;

        @SuppressWarnings("removal") // a title such as "North" span must not end the reading
        Pass(Reader text, @Nullable SeekableByteChannel channel, long linesBefore) {
            this.channel = channel;
            this.linesBefore = linesBefore;
            lastLine = linesBefore;
            records = CsvReader.builder()
                    .fieldSeparator(separator == ' ' ? '\u001f' : separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .allowExtraCharsAfterClosingQuote(true)
                    .allowUnclosedQuote(true)
                    .maxBufferSize(2 * LONGEST_ROW)
                    .build(
                            CsvRecordHandler.of(limits -> limits.maxFields(MOST_COLUMNS)
                                    .maxFieldSize(LONGEST_ROW)
                                    .maxRecordSize(LONGEST_ROW)),
                            text)
                    .iterator();
        }

        @Override
        public @Nullable RawRow next() {
            try {
                while (records.hasNext()) {
                    CsvRecord record = records.next();
                    lastLine = linesBefore + record.getStartingLineNumber();
                    RawRow line = new RawRow(lastLine, cells(record));
                    if (line.width() > 0) {
                        return line;
                    }
                }
                return null;
            } catch (CsvParseException e) {
                throw tooLong(lastLine + 1);
            } catch (UncheckedIOException e) {
                throw TextFile.unreadable(file, new IOException(e.getMessage(), e));
            }
        }

        private String[] cells(CsvRecord record) {
            String[] cells = separator == ' '
                    ? SPACES.split(
                            SPACED_STAMP.matcher(record.getField(0).strip()).replaceAll("T"), MOST_COLUMNS + 1)
                    : record.getFields().toArray(String[]::new);
            if (cells.length > MOST_COLUMNS) {
                throw tooLong(lastLine);
            }
            for (int i = 0; i < cells.length; i++) {
                cells[i] = CellText.trim(cells[i]);
            }
            return cells;
        }

        @Override
        public double progress() {
            try {
                return channel == null ? 1 : (double) channel.position() / Math.max(1, channel.size());
            } catch (IOException closed) {
                return 1;
            }
        }

        @Override
        public void close() {
            try {
                if (channel != null) {
                    channel.close();
                }
            } catch (IOException e) {
                throw TextFile.unreadable(file, e);
            }
        }
    }
}
