package org.proofload.sim;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads bridges, weaknesses, faults and field conditions as typed on the command line or in a scenario. */
final class Words {
    private Words() {}

    static Bridge bridge(String name, long seed) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "de-beek" -> Bridge.deBeek();
            case "shear-slab" -> Bridge.shearSlab();
            case "floor" -> Bridge.floor();
            case "generic" -> Bridge.generic(seed);
            default ->
                throw new IllegalArgumentException(
                        "There is no bridge '" + name + "'. Choose de-beek, shear-slab, floor or generic.");
        };
    }

    /** Such as {@code yielding:800} or {@code shedding:800,size=0.1}. */
    static Bridge weakened(Bridge bridge, String text) {
        String[] parts = text.split(":", 2);
        if (parts.length < 2) {
            throw new IllegalArgumentException("Give a weakness with the load at which it starts, as in yielding:800.");
        }
        Weakness kind = choice(Weakness.values(), parts[0], "weakness");
        String[] numbers = parts[1].split(",\\s*size=", 2);
        Bridge weak = bridge.withWeakness(kind, number(numbers[0], text));
        if (numbers.length < 2) {
            return weak;
        }
        if (kind != Weakness.SHEDDING && kind != Weakness.SNAP_THROUGH) {
            throw new IllegalArgumentException("Only shedding and snap-through take a size. Leave it out.");
        }
        return weak.withLostShare(number(numbers[1], text));
    }

    static Set<FieldCondition> conditions(String word, long seed) {
        return switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "random" -> FieldCondition.random(seed);
            case "all" -> Set.of(FieldCondition.values());
            default -> Set.of(choice(FieldCondition.values(), word, "field condition"));
        };
    }

    /** Such as {@code frozen:SG1,load=620,for=30}. */
    static Fault fault(String text) {
        String[] parts = text.split(",", -1);
        String[] head = parts[0].split(":", 2);
        Fault.Kind kind = choice(Fault.Kind.values(), head[0], "fault");
        if (head.length < 2 && kind.needsChannel()) {
            throw new IllegalArgumentException("The fault '" + text + "' needs a channel, as in " + head[0] + ":SG1.");
        }
        Fault fault = Fault.of(kind, head.length < 2 ? null : head[1].strip());
        for (int i = 1; i < parts.length; i++) {
            String[] setting = parts[i].split("=", 2);
            fault = switch (setting.length < 2 ? "" : setting[0].strip()) {
                case "at" -> fault.atSecond(number(setting[1], text));
                case "load" -> fault.atLoad(number(setting[1], text));
                case "for" -> fault.lasting(number(setting[1], text));
                case "size" -> fault.sized(number(setting[1], text));
                default ->
                    throw new IllegalArgumentException("In the fault '" + text + "', '" + parts[i]
                            + "' is none of at=SECONDS, load=KN, for=SECONDS and size=NUMBER.");
            };
        }
        return fault;
    }

    private static double number(String word, String text) {
        if (!word.strip().matches("[-+]?\\d+(\\.\\d+)?")) {
            throw new IllegalArgumentException("In '" + text + "', '" + word + "' is not a number.");
        }
        return Double.parseDouble(word);
    }

    static <E extends Enum<E>> E choice(E[] choices, String word, String what) {
        return Arrays.stream(choices)
                .filter(each -> spelling(each).equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no " + what + " '" + word + "'. Choose from "
                        + Arrays.stream(choices).map(Words::spelling).collect(Collectors.joining(", ")) + "."));
    }

    static String spelling(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
