package org.proofload.ingest;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.Internal;
import org.proofload.ingest.file.FilePattern;
import org.proofload.ingest.file.FileScope;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.Source;

/**
 * Which files the sources of a plan may name. A plan can be amended over the network, and that must not open the
 * computer's other files to whoever has the operator's link.
 *
 * @param root the folder outside which nothing is read; null for no such bound
 * @param paths the only ones that may be followed; null for any
 */
@Internal
public record FileAccess(@Nullable Path root, @Nullable Set<String> paths) {
    static final FileAccess ANY = new FileAccess(null, null);

    /** Within a root any path may be followed. Without one, only those of the plan that was given at the computer. */
    FileAccess limitedTo(Plan plan) {
        return root != null
                ? this
                : new FileAccess(
                        null,
                        plan.sources().stream()
                                .flatMap(source ->
                                        source instanceof Source.File file ? Stream.of(file.path()) : Stream.empty())
                                .collect(Collectors.toSet()));
    }

    FilePattern patternOf(Source.File source, Path folder) {
        if (paths != null && !paths.contains(source.path())) {
            throw new InputException("An amendment cannot name other files than the plan that the station was started"
                    + " with. Put this path into the plan's file, and start the station again with --amend.");
        }
        return new FilePattern(folder, source.path(), new FileScope(root));
    }

    void checkCertificates(Plan plan, Path folder) {
        check(plan.sources().stream().flatMap(FileAccess::certificatesOf), folder);
    }

    void check(Stream<String> names, Path folder) {
        if (root != null) {
            FileScope scope = new FileScope(root);
            names.forEach(name -> scope.require(folder.resolve(name)));
        }
    }

    private static Stream<String> certificatesOf(Source source) {
        if (source instanceof Source.OpcUa server) {
            return Stream.ofNullable(server.trust());
        }
        Source.Broker broker = source instanceof Source.Mqtt mqtt ? mqtt.broker() : null;
        return broker == null ? Stream.empty() : certificatesOf(broker);
    }

    static Stream<String> certificatesOf(Source.Broker broker) {
        Source.Identity identity = broker.identity();
        Stream<String> own = identity == null
                ? Stream.empty()
                : Stream.concat(Stream.of(identity.certificate()), Stream.ofNullable(identity.key()));
        return Stream.concat(Stream.ofNullable(broker.trust()), own);
    }
}
