package org.proofload.ingest.binary;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The text in a logger's header, which states no encoding. */
final class HeaderText {
    private HeaderText() {}

    /** As UTF-8 if it is that, and otherwise as Windows-1252. */
    static String decode(byte[] text) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(text))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(text, Charset.forName("windows-1252"));
        }
    }
}
