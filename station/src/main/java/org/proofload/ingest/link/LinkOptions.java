package org.proofload.ingest.link;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proofload.plan.InputException;
import org.proofload.plan.Source;

/** The values of {@code Sources.Options} as the links use them, so that no link depends on what starts it. */
public record LinkOptions(
        String host, int port, Function<String, @Nullable String> environment, Path folder, String session) {
    public String password(Source.Login login, String url) {
        return variable(login.passwordEnv())
                .orElseThrow(() -> new InputException("The password for " + url + " is not there. Set the"
                        + " environment variable " + login.passwordEnv() + " to it."));
    }

    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.apply(name)).filter(value -> !value.isEmpty());
    }
}
