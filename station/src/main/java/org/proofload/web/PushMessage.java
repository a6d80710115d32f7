package org.proofload.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.ServerWebSocket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A message for many viewers. It is compressed once for all, which the WebSocket's own extension cannot do. */
final class PushMessage {
    private static final int WORTH_COMPRESSING = 1500;

    private final String text;
    private @Nullable Buffer compressed;

    PushMessage(String text) {
        this.text = text;
    }

    int length() {
        return text.length();
    }

    void writeTo(ServerWebSocket socket, boolean takesGzip) {
        if (takesGzip && text.length() >= WORTH_COMPRESSING) {
            socket.writeBinaryMessage(compressed());
        } else {
            socket.writeTextMessage(text);
        }
    }

    private Buffer compressed() {
        if (compressed == null) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream gzip = new GZIPOutputStream(bytes)) {
                gzip.write(text.getBytes(UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            compressed = Buffer.buffer(bytes.toByteArray());
        }
        return compressed;
    }
}
