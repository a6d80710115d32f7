package org.proofload.card;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofload.plan.Channel;
import org.proofload.plan.CodeTest;
import org.proofload.plan.Plan;

/** How the readings that the card needs follow from a logger's raw values, which are all that is left without the station. */
final class LoggerWords {
    private final Plan plan;
    private final Set<String> seen = new HashSet<>();
    private final Map<Double, List<String>> byGain = new LinkedHashMap<>();
    private final List<String> formulas = new ArrayList<>();

    LoggerWords(Plan plan) {
        this.plan = plan;
        plan.load().cells().forEach(cell -> add(cell.channel()));
        plan.sections().stream()
                .flatMap(section -> Stream.ofNullable(section.indicator()))
                .forEach(indicator -> indicator.weights().forEach(term -> add(term.channel())));
        plan.criteria().forEach(criterion -> criterion.channels().forEach(this::add));
        Stream.ofNullable(plan.code()).map(CodeTest::deflection).forEach(this::add);
    }

    private void add(String name) {
        if (!seen.add(name)) {
            return;
        }
        Channel channel = plan.channels().get(name);
        Channel.Calibration calibration = channel.calibration();
        double gain = calibration.sign() * calibration.gain();
        if (channel.derived()) {
            formulas.add(channel.terms().stream()
                    .map(term -> CardWords.factor(term.factor()) + " × " + term.channel())
                    .collect(Collectors.joining(" + ", name + " = ", ".")));
            channel.terms().forEach(term -> add(term.channel()));
        } else if (!channel.zeroed()) {
            formulas.add(name + " = " + CardWords.factor(gain) + " × raw + "
                    + CardWords.factor(calibration.sign() * calibration.offset()) + ", not zeroed.");
        } else if (gain != 1) {
            byGain.computeIfAbsent(gain, same -> new ArrayList<>()).add(name);
        }
    }

    /** Empty if the logger shows the readings themselves. */
    String text() {
        String gains = byGain.entrySet().stream()
                .map(each -> CardWords.factor(each.getKey()) + " for " + String.join(", ", each.getValue()))
                .collect(Collectors.joining("; ", "A reading is gain × (raw − raw at zero). The gain is ", ". "));
        return ((byGain.isEmpty() ? "" : gains) + String.join(" ", formulas).replace("+ −", "− ")).strip();
    }
}
