package org.proofload.recording;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.plan.InputException;
import org.proofload.plan.Spelling;
import org.proofload.plan.TextFile;

/**
 * Reads receipts as they are kept: in JSON from the page, the API or the verdict topic, or in a table from InfluxDB or
 * a spreadsheet. A receipt that cannot be read is refused and never passed over, since it may be the one that differs.
 */
@Internal
public final class ReceiptFile {
    /** A day of the verdict topic is about 50 MB. */
    private static final int MOST_BYTES = 128 << 20;

    private static final String ENTRY = "entry";
    private static final String HASH = "hash";
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
    private static final Pattern JSON_START = Pattern.compile("\\s*[\\[{]");
    /** A spreadsheet may add decimals. */
    private static final Pattern NUMBER = Pattern.compile("([1-9]\\d{0,17})(?:[.,]0{1,2})?");

    private static final Pattern DIGITS = Pattern.compile("\\p{XDigit}{64}");
    private static final Pattern RULE = Pattern.compile("[\\s\\h\\p{Punct}]*");

    /** Which columns of a table hold the two parts of a receipt. */
    private record Header(char separator, int entry, int hash) {}

    private final Path file;
    private final List<KeptReceipt> receipts = new ArrayList<>();

    private ReceiptFile(Path file) {
        this.file = file;
    }

    /** Throws InputException unless the file holds a receipt, and all of its receipts can be read. */
    public static List<KeptReceipt> read(Path file) {
        ReceiptFile reader = new ReceiptFile(file);
        String text = TextFile.read(file, MOST_BYTES);
        if (JSON_START.matcher(text).lookingAt()) {
            reader.readJson(text);
        } else {
            reader.readTable(text.lines().toList());
        }
        if (reader.receipts.isEmpty()) {
            throw InputException.in(
                    file.toString(),
                    "the file holds no receipt",
                    "Give a file saved from the page's Receipts, or a table with the columns entry and hash."
                            + " A seal goes after --seal");
        }
        return List.copyOf(reader.receipts);
    }

    /** One document, or many in a row. */
    private void readJson(String text) {
        try (JsonParser parser = new ObjectMapper().createParser(text)) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            while (parser.nextToken() != null) {
                long line = parser.currentTokenLocation().getLineNr();
                collect(parser.readValueAsTree(), line);
            }
        } catch (JsonProcessingException broken) {
            JsonLocation place = broken.getLocation();
            throw InputException.at(
                    file.toString(),
                    place == null ? 1 : place.getLineNr(),
                    "the JSON is broken or cut off here",
                    "Use the file as it was saved, or remove a last line that is incomplete");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void collect(JsonNode node, long line) {
        if (node.has(ENTRY) || node.has(HASH)) {
            add(node.path(ENTRY).asText(), node.path(HASH).asText(), line);
        } else {
            node.forEach(child -> collect(child, line));
        }
    }

    /** Whatever stands above the first header is a title. Tables that were joined may each have their own header. */
    private void readTable(List<String> lines) {
        Header header = null;
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            Header next = header(line.toLowerCase(Locale.ROOT), number);
            if (next != null) {
                header = next;
            } else if (header != null && !RULE.matcher(line).matches()) {
                List<String> row = cells(line, header.separator, number);
                add(cell(row, header.entry), cell(row, header.hash), number);
            }
        }
    }

    private @Nullable Header header(String line, int number) {
        if (!line.contains(ENTRY) || !line.contains(HASH)) {
            return null;
        }
        for (char separator : SEPARATORS) {
            List<String> names = cells(line, separator, number);
            if (names.contains(ENTRY) && names.contains(HASH)) {
                if (Collections.frequency(names, ENTRY) + Collections.frequency(names, HASH) > 2) {
                    throw InputException.at(
                            file.toString(), number, "the header has entry or hash twice", "Keep one column of each");
                }
                return new Header(separator, names.indexOf(ENTRY), names.indexOf(HASH));
            }
        }
        return null;
    }

    private List<String> cells(String line, char separator, long number) {
        String packed = separator == ' ' ? line.strip().replaceAll("\\s+", " ") : line;
        try {
            return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(packed).stream()
                    .flatMap(record -> record.getFields().stream())
                    .map(cell -> cell.replace('\u00a0', ' ').strip())
                    .toList();
        } catch (CsvParseException broken) {
            throw InputException.at(file.toString(), number, "this is no row of a table", "Check its quotes");
        }
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private void add(String entry, String hash, long line) {
        Matcher number = NUMBER.matcher(entry);
        if (!number.matches()) {
            throw InputException.at(
                    file.toString(),
                    line,
                    "a receipt's entry is " + Spelling.quote(entry),
                    "It must be a whole number from 1, with nothing between its digits");
        }
        if (!DIGITS.matcher(hash).matches()) {
            throw InputException.at(
                    file.toString(),
                    line,
                    "the hash of entry " + entry + " is not 64 hexadecimal digits",
                    "Copy all of it");
        }
        receipts.add(new KeptReceipt(Long.parseLong(number.group(1)), hash, String.valueOf(file.getFileName())));
    }
}
