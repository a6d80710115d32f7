package org.proofload.plan;

import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** Turns text into a YAML tree within limits, and the parser's complaints into advice. */
final class YamlDocument {
    static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 20;
    private static final int MAX_ALIASES = 200;

    private YamlDocument() {}

    static Node parse(String file, String typed) {
        String text = plain(typed).replace("\u001a", "").replaceAll("\r+\n?", "\n");
        LoadSettings settings = settings(text);
        try {
            refuseDeepNesting(file, text, settings);
            return new Compose(settings)
                    .composeString(text)
                    .orElseThrow(() -> InputException.in(file, "the file is empty", "Start from one of the examples"));
        } catch (MarkedYamlEngineException e) {
            throw explain(file, text, e);
        } catch (ReaderException e) {
            throw InputException.in(file, "this is not a text file", "Save it as plain text");
        } catch (YamlEngineException e) {
            throw InputException.in(file, "this YAML cannot be read (" + e.getMessage() + ")", "Simplify it");
        }
    }

    /** Text pasted from a word processor brings its own spaces and minus signs. The length stays the same. */
    static String plain(String typed) {
        return typed.replaceAll("[\u00a0\u202f\u2009]", " ").replace('\u2212', '-');
    }

    static LoadSettings settings(String text) {
        return LoadSettings.builder()
                .setMaxAliasesForCollections(MAX_ALIASES)
                .setBufferSize(text.length() + 2)
                .build();
    }

    static int line(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(1);
    }

    private static void refuseDeepNesting(String file, String text, LoadSettings settings) {
        int depth = 0;
        for (Event event : new Parse(settings).parseString(text)) {
            if (event instanceof CollectionEndEvent) {
                depth--;
            } else if (event instanceof CollectionStartEvent && ++depth > MAX_DEPTH) {
                throw InputException.at(
                        file,
                        line(event.getStartMark()),
                        "the text is nested more than " + MAX_DEPTH + " levels deep",
                        "Check the brackets and the indentation");
            }
        }
    }

    private static InputException explain(String file, String text, MarkedYamlEngineException e) {
        int line = line(e.getProblemMark());
        String written = text.lines().skip(line - 1L).findFirst().orElse("");
        if (written.matches(" *\t.*")) {
            return InputException.at(file, line, "the line is indented with a tab", "Indent with spaces");
        }
        int begun = e.getContextMark().isPresent() ? line(e.getContextMark()) : line;
        return InputException.at(
                file,
                line,
                "this is not valid YAML (" + e.getProblem() + (begun < line ? ", in what begins on line " + begun : "")
                        + ")",
                "Check the indentation, brackets and colons, and put text that holds ': ' in quotes");
    }
}
