package org.proofload.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.plan.TextFile;

/** Who holds which token. Only hashes are kept, the supervisors' in a file so that they outlast a restart. */
final class AccessLinks {
    static final int MOST = 100;

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int MOST_BYTES = 1 << 20;

    record Link(Caller caller, String issued, String sha256) {}

    private record Stored(String id, String name, String issued, String sha256) {}

    private final Link operator;
    private final @Nullable Path file;
    private final List<Link> links = new CopyOnWriteArrayList<>();

    AccessLinks(String operatorToken, @Nullable Path file) {
        this.operator = new Link(Caller.operator(), "", hash(operatorToken));
        this.file = file;
        if (file != null && Files.exists(file)) {
            read(file);
        }
    }

    static String newToken() {
        return random(24);
    }

    @Nullable
    Caller holderOf(String token) {
        byte[] hash = hash(token).getBytes(UTF_8);
        if (MessageDigest.isEqual(hash, operator.sha256().getBytes(UTF_8))) {
            return operator.caller();
        }
        return links.stream()
                .filter(link -> MessageDigest.isEqual(hash, link.sha256().getBytes(UTF_8)))
                .map(Link::caller)
                .findFirst()
                .orElse(null);
    }

    boolean admits(Caller caller) {
        return caller.isOperator()
                || links.stream().anyMatch(link -> link.caller().id.equals(caller.id));
    }

    List<Link> all() {
        return List.copyOf(links);
    }

    /** Blocks until the link is on disk. */
    synchronized Link issue(String name, String token, Instant now) {
        if (links.size() >= MOST) {
            throw new Refusal(409, "There are " + MOST + " links already. Revoke one first.");
        }
        if (links.stream().anyMatch(link -> link.caller().name.equalsIgnoreCase(name))) {
            throw new Refusal(409, name + " has a link already. Revoke it first, or use another name.");
        }
        Link link = new Link(Caller.supervisor(random(6), name), now.toString(), hash(token));
        links.add(link);
        try {
            save();
        } catch (IOException e) {
            links.remove(link);
            throw new Refusal(507, "The link could not be saved beside the recording. Check the disk.");
        }
        return link;
    }

    /** Takes effect at once, even if the disk fails; then blocks until it is saved. */
    synchronized void revoke(String id) {
        if (!links.removeIf(link -> link.caller().id.equals(id))) {
            throw new Refusal(404, "There is no such link.");
        }
        try {
            save();
        } catch (IOException e) {
            throw new Refusal(
                    507,
                    "The link is revoked, but that could not be saved: it will work again after a restart."
                            + " Check the disk.");
        }
    }

    private void read(Path from) {
        JsonNode stored;
        try {
            stored = Json.read(TextFile.read(from, MOST_BYTES)).path("links");
        } catch (UncheckedIOException e) {
            throw damaged(from);
        }
        if (!stored.isArray()) {
            throw damaged(from);
        }
        for (JsonNode link : stored) {
            if (!List.of("id", "name", "issued", "sha256").stream()
                    .allMatch(key -> link.path(key).isTextual())) {
                throw damaged(from);
            }
            Caller caller =
                    Caller.supervisor(link.get("id").asText(), link.get("name").asText());
            links.add(new Link(
                    caller, link.get("issued").asText(), link.get("sha256").asText()));
        }
    }

    private static InputException damaged(Path file) {
        return InputException.in(
                file.toString(), "this list of supervisors' links is damaged", "Delete it and issue the links again");
    }

    private void save() throws IOException {
        if (file == null) {
            return;
        }
        List<Stored> stored = links.stream()
                .map(link -> new Stored(link.caller().id, link.caller().name, link.issued(), link.sha256()))
                .toList();
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".links", ".tmp");
        try {
            Files.writeString(draft, Json.write(Map.of("format", 1, "links", stored)), WRITE, SYNC);
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String random(int bytes) {
        byte[] secret = new byte[bytes];
        RANDOM.nextBytes(secret);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    }

    private static String hash(String token) {
        return HexFormat.of().formatHex(sha256(token.getBytes(UTF_8)));
    }

    static byte[] sha256(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
