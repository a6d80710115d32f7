package org.proofload.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Who holds which token. Only hashes are kept, in a file so that they outlast a restart. */
final class AccessLinks {
    static final int MOST = 100;

    private static final SecureRandom RANDOM = new SecureRandom();

    record Link(Caller caller, String issued, String sha256) {}

    private final Caller operator = Caller.operator();
    private final List<String> operatorHashes = new CopyOnWriteArrayList<>();
    private final @Nullable LinksFile file;
    private final List<Link> links = new CopyOnWriteArrayList<>();
    private List<String> operatorHashesOnDisk = List.of();

    AccessLinks(String operatorToken, @Nullable LinksFile file) {
        this(operatorToken, file, false);
    }

    /** @param outlastsCrash whether the operator's tokens from before a crash hold, and this one will after the next */
    AccessLinks(String operatorToken, @Nullable LinksFile file, boolean outlastsCrash) {
        this.file = file;
        LinksFile.Contents stored = file == null ? LinksFile.Contents.NONE : file.read();
        restore(Caller.Role.SUPERVISOR, stored.supervisors());
        restore(Caller.Role.READER, stored.readers());
        restore(Caller.Role.CREW, stored.crew());
        operatorHashes.add(hash(operatorToken));
        if (outlastsCrash) {
            stored.operators().stream().limit(MOST - 1).forEach(operatorHashes::add);
            operatorHashesOnDisk = List.copyOf(operatorHashes);
        }
    }

    private void restore(Caller.Role role, List<LinksFile.Holder> holders) {
        holders.forEach(
                link -> links.add(new Link(Caller.linked(role, link.id(), link.name()), link.issued(), link.sha256())));
    }

    /** Blocks. A test goes on even if this fails, since only a restart needs it. */
    synchronized void saveOrWarn() {
        try {
            save();
        } catch (IOException e) {
            LoggerFactory.getLogger(AccessLinks.class)
                    .warn("The links could not be saved beside the recording. Check the disk. {}", e.toString());
        }
    }

    /** Blocks until no token of the operator's would be taken by the next station. */
    synchronized void endOperatorLinks() {
        if (!operatorHashesOnDisk.isEmpty()) {
            operatorHashesOnDisk = List.of();
            saveOrWarn();
        }
    }

    static String newToken() {
        return random(24);
    }

    @Nullable
    Caller holderOf(String token) {
        byte[] hash = hash(token).getBytes(UTF_8);
        if (operatorHashes.stream().anyMatch(known -> MessageDigest.isEqual(hash, known.getBytes(UTF_8)))) {
            return operator;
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
    synchronized Link issue(String name, Caller.Role role, String token, Instant now) {
        if (links.size() >= MOST) {
            throw new Refusal(409, "There are " + MOST + " links already. Revoke one first.");
        }
        if (links.stream().anyMatch(link -> link.caller().name.equalsIgnoreCase(name))) {
            throw new Refusal(409, name + " has a link already. Revoke it first, or use another name.");
        }
        Link link = new Link(Caller.linked(role, random(6), name), now.toString(), hash(token));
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

    private void save() throws IOException {
        if (file != null) {
            file.write(new LinksFile.Contents(
                    operatorHashesOnDisk,
                    holders(Caller.Role.SUPERVISOR),
                    holders(Caller.Role.READER),
                    holders(Caller.Role.CREW)));
        }
    }

    private List<LinksFile.Holder> holders(Caller.Role role) {
        return links.stream()
                .filter(link -> link.caller().role == role)
                .map(link -> new LinksFile.Holder(link.caller().id, link.caller().name, link.issued(), link.sha256()))
                .toList();
    }

    private static String random(int bytes) {
        byte[] secret = new byte[bytes];
        RANDOM.nextBytes(secret);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    }

    static String hash(String token) {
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
