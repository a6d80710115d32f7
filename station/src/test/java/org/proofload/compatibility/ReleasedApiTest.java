package org.proofload.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proofload.Internal;
import org.proofload.testing.StationClasses;

/** A program written against the public classes of release 1.0.0 must go on compiling and running. */
class ReleasedApiTest {
    private static final String ADDED = "added-since-1.0.0.txt";
    private static final Api RELEASED = new Api(read("released-1.0.0.txt"));
    private static final List<JavaClass> PUBLIC_CLASSES = StationClasses.ALL.stream()
            .filter(type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();

    @Test
    void everythingReleasedIsStillThere() {
        assertThat(RELEASED.classNames()).contains("org.proofload.monitor.Monitor", "org.proofload.sim.Bridge");
        assertThat(RELEASED.breaksIn(new Api(ApiListing.of(RELEASED.classNames()))))
                .as("Changes that break the released API. Keep the old form, and add the new one beside it")
                .isEmpty();
    }

    @Test
    void aNewPublicClassIsInternalOrIsPromisedOnPurpose() {
        List<String> added = PUBLIC_CLASSES.stream()
                .filter(type -> !isInternal(type))
                .map(JavaClass::getName)
                .filter(name -> !RELEASED.classNames().contains(name))
                .toList();
        assertThat(added)
                .as("Mark a new public class or its package @Internal, or promise it in " + ADDED)
                .containsExactlyInAnyOrderElementsOf(read(ADDED));
    }

    @Test
    void noReleasedClassIsMarkedInternal() {
        assertThat(PUBLIC_CLASSES.stream().filter(ReleasedApiTest::isInternal).map(JavaClass::getName))
                .doesNotContainAnyElementsOf(RELEASED.classNames());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public void run()          | public void run(int)        | void run() was removed, changed or hidden
            public void run()          | public static void run()    | void run() was removed, changed or hidden
            public void run()          | protected void run()        | void run() is no longer public
            public void run()          | public abstract void run()  | void run() became abstract
            public class               | public final class          | class became final
            public interface           | sealed public interface     | interface became sealed
            public interface           | public interface; public abstract void run() | void run() is new and abstract
            """)
    void aChangeThatCouldBreakACallerIsNamed(String before, String after, String expected) {
        assertThat(api(before).breaksIn(api(after))).containsExactly("Example: " + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public interface           | public interface; public void run()
            public enum; constant A    | public enum; constant A; constant B
            public final class         | public class
            protected void run()       | public void run()
            public abstract void run() | public void run()
            """)
    void addingOrWideningIsAllowed(String before, String after) {
        assertThat(api(before).breaksIn(api(after))).isEmpty();
    }

    private static Api api(String declarations) {
        return new Api(List.of(("Example; " + declarations).split(";", -1)));
    }

    private static boolean isInternal(JavaClass type) {
        return type.isAnnotatedWith(Internal.class) || type.getPackage().isAnnotatedWith(Internal.class);
    }

    private static List<String> read(String file) {
        try {
            return Files.readAllLines(Path.of("src/test/resources/api", file)).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
