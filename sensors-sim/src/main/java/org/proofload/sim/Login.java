package org.proofload.sim;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** A user name and password. They come from the environment, since a command line is visible to every user. */
public record Login(String user, String password) {

    /** Reads PROOFLOAD_{@code service}_USER and _PASSWORD; null if neither is set. */
    static @Nullable Login fromEnvironment(String service) {
        String prefix = "PROOFLOAD_" + service;
        String user = System.getenv(prefix + "_USER");
        String password = System.getenv(prefix + "_PASSWORD");
        if (user == null && password == null) {
            return null;
        }
        if (user == null || password == null) {
            throw new IllegalArgumentException("Set both " + prefix + "_USER and " + prefix + "_PASSWORD, or neither.");
        }
        return new Login(user, password);
    }

    boolean admits(@Nullable String otherUser, @Nullable String otherPassword) {
        return user.equals(otherUser)
                && otherPassword != null
                && MessageDigest.isEqual(
                        password.getBytes(StandardCharsets.UTF_8), otherPassword.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return user;
    }
}
