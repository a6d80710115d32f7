package org.proofload.ingest.payload;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JSON as loggers write it: with a bare NaN in any spelling, a closing zero byte, or a Latin-1 µ. */
public final class LoggerJson {
    static final int DEEPEST = 32;
    static final int MOST_TOKENS = 2_500_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxTokenCount(MOST_TOKENS)
                    .maxNameLength(1024)
                    .build())
            .build();
    private static final ObjectMapper TREES = new ObjectMapper(FACTORY)
            .enable(
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                    DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);
    /** A string, even an unfinished one, to be left alone; or what C, Python or Windows print for no number. */
    private static final Pattern STRING_OR_NAN = Pattern.compile(
            "(\"(?:[^\"\\\\]++|\\\\.)*+\"?)|(?<![\\w.])[+-]?(?:nan(?:\\(\\w{1,9}\\))?|inf(?:inity)?|none|1\\.#\\w{1,12})(?!\\w)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    /** Reads a whole document. */
    interface Reader<T> {
        T read(JsonParser parser) throws IOException;
    }

    private LoggerJson() {}

    /** The reader runs again on a mended copy if the document is not JSON as it stands. */
    static <T> T read(byte[] bytes, Reader<T> reader) throws IOException {
        try (JsonParser parser = parser(bytes)) {
            return reader.read(parser);
        } catch (JsonParseException e) {
            try (JsonParser parser = FACTORY.createParser(mend(text(bytes)))) {
                return reader.read(parser);
            }
        }
    }

    /** For the bytes as they stand. */
    static JsonParser parser(byte[] bytes) throws IOException {
        return FACTORY.createParser(bytes);
    }

    public static JsonNode tree(byte[] bytes) throws IOException {
        JsonNode tree = read(bytes, TREES::readTree);
        if (tree == null || !tree.isContainerNode()) {
            throw new IllegalArgumentException("it is not a JSON object or list");
        }
        return tree;
    }

    /** UTF-8 or else Latin-1, without a byte-order mark and the white space and zero bytes around it. */
    public static String text(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return (text.indexOf('\uFFFD') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1))
                .replace("\uFEFF", "")
                .trim();
    }

    private static String mend(String text) {
        return STRING_OR_NAN
                .matcher(text)
                .replaceAll(found -> found.group(1) == null ? "null" : Matcher.quoteReplacement(found.group()));
    }

    /** An object's member of this name, in any letter case if there is no exact match. */
    static JsonNode member(JsonNode object, String name) {
        JsonNode exact = object.get(name);
        if (exact != null) {
            return exact;
        }
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            if (entry.getKey().equalsIgnoreCase(name)) {
                return entry.getValue();
            }
        }
        return MissingNode.getInstance();
    }
}
