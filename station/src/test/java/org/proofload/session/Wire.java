package org.proofload.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.stream.Stream;

/** A client on a bare socket. A library's client has threads and pools of its own, which would pass for a leak. */
final class Wire implements AutoCloseable {
    static final String TOKEN = "token";
    private static final int PATIENCE_MILLIS = 120_000;
    private static final int CONNECT = 0x10;
    private static final int PUBLISH_AT_LEAST_ONCE = 0x32;

    private final Socket socket;

    Wire(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(PATIENCE_MILLIS);
    }

    void get(String path, String... headers) throws IOException {
        String request = "GET " + path + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + TOKEN + "\r\n"
                + Stream.of(headers).map(header -> header + "\r\n").collect(joining()) + "\r\n";
        socket.getOutputStream().write(request.getBytes(ISO_8859_1));
    }

    void openWebSocket() throws IOException {
        get(
                "/api/v1/live",
                "Connection: Upgrade",
                "Upgrade: websocket",
                "Sec-WebSocket-Version: 13",
                "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==");
    }

    /** MQTT 3.1.1, with a clean session and no keep-alive. */
    void connectMqtt() throws IOException {
        send(CONNECT, withLength("MQTT") + "\4\2\0\0" + withLength("logger"));
        readUntil("\40\2\0\0");
    }

    /** Returns once the station has acknowledged it. */
    void publish(String topic, String payload) throws IOException {
        send(PUBLISH_AT_LEAST_ONCE, withLength(topic) + "\0\1" + payload);
        readUntil("\100\2\0\1");
    }

    private static String withLength(String text) {
        return "\0" + (char) text.length() + text;
    }

    private void send(int type, String body) throws IOException {
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        packet.write(type);
        for (int left = body.length(); left > 0; left >>= 7) {
            packet.write(left > 127 ? (left & 127) | 128 : left);
        }
        packet.write(body.getBytes(ISO_8859_1));
        packet.writeTo(socket.getOutputStream());
    }

    void readUntil(String wanted) throws IOException {
        StringBuilder read = new StringBuilder();
        while (read.indexOf(wanted, read.length() - wanted.length()) < 0) {
            int next = socket.getInputStream().read();
            if (next < 0) {
                throw new EOFException("The station hung up before sending " + wanted + ": " + read);
            }
            read.append((char) next);
        }
    }

    /** Returns once the station has hung up. */
    void readToTheEnd() throws IOException {
        socket.getInputStream().readAllBytes();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
