package org.proofload.plan;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The address of a broker or an OPC UA server, with the scheme mqtt, mqtts or opc.tcp. */
public record SourceUrl(String scheme, String host, int port, String path) {
    private static final Pattern FORM = Pattern.compile(
            "(mqtts?|tcp|ssl|opc\\.tcp)://([\\w.-]{1,253}|\\[[\\p{XDigit}:.]{2,45}])(?::(\\d{1,5}))?(/[\\w./~%:-]{0,200})?",
            Pattern.CASE_INSENSITIVE);

    /** Throws {@link IllegalArgumentException} with a cause that never quotes the text, which may hold a password. */
    public static SourceUrl parse(String text) {
        if (text.contains("@") || text.contains("?")) {
            throw new IllegalArgumentException("it holds a login or a query, and secrets must stay out of it");
        }
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("it is not mqtt://, mqtts:// or opc.tcp:// with a host and a port");
        }
        String host = parts.group(2).toLowerCase(Locale.ROOT);
        String path = Objects.requireNonNullElse(parts.group(4), "");
        SourceUrl usual = switch (parts.group(1).toLowerCase(Locale.ROOT)) {
            case "mqtt", "tcp" -> new SourceUrl("mqtt", host, 1883, "");
            case "mqtts", "ssl" -> new SourceUrl("mqtts", host, 8883, "");
            default -> new SourceUrl("opc.tcp", host, 4840, path);
        };
        if (!usual.opcUa() && path.length() > 1) {
            throw new IllegalArgumentException("a broker's address has no path, and topics are given apart");
        }
        int port = parts.group(3) == null ? usual.port : Integer.parseInt(parts.group(3));
        if (port < 1 || port > 65535) {
            throw new IllegalArgumentException("its port is not from 1 to 65535");
        }
        return new SourceUrl(usual.scheme, host, port, usual.path);
    }

    public boolean opcUa() {
        return scheme.equals("opc.tcp");
    }

    public boolean tls() {
        return scheme.equals("mqtts");
    }

    @Override
    public String toString() {
        return scheme + "://" + host + ":" + port + path;
    }
}
