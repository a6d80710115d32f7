package org.proofload.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What this process holds of the system.
 *
 * @param descriptors open files and sockets; 0 where the system does not say
 */
record Holdings(Set<Thread> threads, long descriptors) {
    /** Pools of the whole process, which grow and shrink by themselves, and the test's own waiting. */
    private static final Pattern SHARED = Pattern.compile(
            "ForkJoinPool\\.commonPool.*|process reaper.*|awaitility.*|Okio Watchdog|OkHttp TaskRunner|milo-(shared|netty).*");

    static Holdings now() {
        long descriptors = ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                ? unix.getOpenFileDescriptorCount()
                : 0;
        return new Holdings(Thread.getAllStackTraces().keySet(), descriptors);
    }

    void assertNoMoreThan(Holdings before) {
        List<String> started = threads.stream()
                .filter(thread -> !before.threads.contains(thread))
                .map(Thread::getName)
                .filter(name -> !SHARED.matcher(name).matches())
                .toList();
        assertThat(started).as("threads left running").isEmpty();
        assertThat(descriptors).as("open files and sockets").isLessThanOrEqualTo(before.descriptors);
    }
}
