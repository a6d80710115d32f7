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
        return secret(login.passwordEnv(), url);
    }

    String secret(String variable, String owner) {
        return variable(variable)
                .orElseThrow(() -> new InputException("The password for " + owner + " is not there. Set the"
                        + " environment variable " + variable + " to it."));
    }

    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.apply(name)).filter(value -> !value.isEmpty());
    }
}
