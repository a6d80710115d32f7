package org.proofload.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A program to measure, with a 512 MB heap: this checkout's, or another jar beside it. */
record Build(String name, List<String> command) {
    static final Build OURS = new Build("this checkout", List.of("./proofload"));

    private static final String HEAP = "-Xmx512m";

    /** On the benchmark's own Java, with no option but the heap. */
    static Build of(Path jar) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Build(jar.getFileName().toString(), List.of(java, HEAP, "-jar", jar.toString()));
    }

    ProcessBuilder launcher(Object... arguments) {
        List<String> words = new ArrayList<>(command);
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        ProcessBuilder builder = new ProcessBuilder(words).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().merge("JAVA_OPTS", HEAP, (given, heap) -> given + " " + heap);
        return builder;
    }
}
