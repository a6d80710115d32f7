package org.proofload.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proofload.testing.Cli;
import org.proofload.testing.Posix;
import org.proofload.testing.Programs;

/** Runs the tutorial's commands in a shell, against the jar, and finds what the page quotes in what they print. */
class TutorialIT {
    private static final Pattern FENCED = Pattern.compile("```(sh|text)\n(.*?)```", Pattern.DOTALL);
    private static final String FOR_THE_PLAN = "For the plan:";

    @TempDir
    Path folder;

    @Test
    void everyCommandWorksAsWrittenAndThePlanHoldsTheBlocksThatTheyPrint() throws Exception {
        Posix.require("a POSIX shell");
        Path shell = Programs.require("sh");
        standInForTheProjectsFolder();
        String planText = Tools.read(Tools.EXAMPLES.resolve("tutorial/plan.yaml"));
        Map<String, Object> pasted = Tools.yaml(planText);
        List<MatchResult> blocks = FENCED.matcher(Tools.read(Path.of("../docs/tutorial-commands.md")))
                .results()
                .toList();
        String printed = "";
        int pastes = 0;
        for (MatchResult block : blocks) {
            if (block.group(1).equals("text")) {
                assertThat(printed).contains(block.group(2).stripTrailing());
                continue;
            }
            printed = run(shell, block.group(2));
            if (printed.contains(FOR_THE_PLAN)) {
                Tools.paste(
                        Tools.yaml(printed.substring(printed.indexOf(FOR_THE_PLAN) + FOR_THE_PLAN.length())), pasted);
                pastes++;
            }
        }
        assertThat(pastes).isEqualTo(3);
        assertThat(pasted).isEqualTo(Tools.yaml(planText));
        assertThat(Files.readAllBytes(folder.resolve("mill-lane/report.pdf"))).startsWith('%', 'P', 'D', 'F');
    }

    /** The real launcher would rebuild the jar under the other tests if a source had changed. */
    private void standInForTheProjectsFolder() throws IOException {
        try (Stream<Path> files = Files.walk(Cli.CONFIG)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve("config").resolve(Cli.CONFIG.relativize(file)));
            }
        }
        Path launcher = Tools.write(
                folder, "proofload", "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 -jar \"$JAR\" \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    private String run(Path shell, String commands) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(shell.toString(), "-ec", commands)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.environment()
                .put("JAR", Path.of("target/proofload.jar").toAbsolutePath().toString());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as(commands).isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as(commands + Tools.read(err)).isZero();
        return Tools.read(out);
    }
}
