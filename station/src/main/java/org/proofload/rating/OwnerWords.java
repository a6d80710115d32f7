package org.proofload.rating;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.proofload.plan.Words;

/** Puts {@link OwnerTerms} into sentences, the same for the terminal and the report. */
public final class OwnerWords {
    /** How an answer should strike the owner. */
    public enum Weight {
        PLAIN,
        RESTRICTED,
        GRAVE
    }

    /** The answer to one of the owner's questions, with its gist first. */
    public record Answer(String question, String text, Weight weight) {}

    private final OwnerTerms terms;

    public OwnerWords(OwnerTerms terms) {
        this.terms = terms;
    }

    public List<Answer> answers() {
        List<Answer> answers = new ArrayList<>();
        LoadRating rating = terms.rating();
        if (rating != null) {
            answers.add(traffic(rating));
        }
        if (!terms.levels().isEmpty()) {
            answers.add(levels());
        }
        // Silence would read as "for ever".
        if (rating != null && rating.vouched() && terms.life() == null) {
            answers.add(new Answer(
                    "Until when",
                    "No year has been worked out. The rating is for the bridge in the state in which it was tested.",
                    Weight.PLAIN));
        }
        return answers;
    }

    private Answer traffic(LoadRating rating) {
        Posting posting = rating.posting();
        List<String> sentences = new ArrayList<>();
        boolean stopped =
                rating.loads().stream().anyMatch(credit -> credit.outcome().isDistress());
        if (!rating.vouched()) {
            sentences.add(
                    rating.keepClosed()
                            ? "Keep the bridge closed until an engineer has assessed it."
                            : "The station cannot vouch for a rating.");
            sentences.addAll(rating.doubts());
        } else {
            sentences.addAll(posting == null ? List.of(modelledTraffic(), multiples(rating)) : signs(posting));
        }
        if (rating.vouched() && stopped) {
            sentences.add("The test was stopped, so inspect the bridge before it is opened.");
        }
        if (!rating.notCovered().isEmpty()) {
            sentences.add("Not rated: " + String.join(", ", rating.notCovered()) + ".");
        }
        if (rating.vouched() && posting != null) {
            sentences.add(
                    "This is by partly recalled rules of the AASHTO MBE, and does not show that a target β is met.");
            sentences.add(multiples(rating));
        }
        boolean restricted = stopped
                || !rating.notCovered().isEmpty()
                || (posting != null && posting.vehicles().stream().anyMatch(Posting.Row::isRestricted));
        boolean grave = !rating.vouched() || (posting != null && posting.closed());
        return answer(
                "What may cross", sentences, grave ? Weight.GRAVE : restricted ? Weight.RESTRICTED : Weight.PLAIN);
    }

    /** A multiple alone permits nothing. Without rated vehicles, only a level that is reached does. */
    private String modelledTraffic() {
        return terms.levels().stream()
                .filter(Level::reached)
                .max(Comparator.comparingDouble(Level::beta))
                .map(level -> "The traffic that the plan assumes, with a reliability index β of "
                        + Words.beta(level.beta()) + ".")
                .orElse("No vehicle is rated.");
    }

    private static List<String> signs(Posting posting) {
        boolean legal = posting.vehicles().stream().anyMatch(row -> row.kind() == Posting.Kind.LEGAL);
        if (posting.closed() && legal) {
            return List.of("Close the bridge: no legal vehicle may cross it.");
        }
        List<String> sentences = new ArrayList<>();
        List<String> closed = names(posting, Posting.Sign.CLOSED);
        List<String> posted = names(posting, Posting.Sign.POST);
        List<String> free = names(posting, Posting.Sign.NONE);
        if (!closed.isEmpty()) {
            sentences.add("Close the bridge to " + listed(closed) + ".");
        }
        if (!posted.isEmpty()) {
            sentences.add("Post, in US tons: " + listed(posted) + ".");
        }
        if (legal && sentences.isEmpty()) {
            boolean own = posting.vehicles().stream().anyMatch(row -> row.kind() == Posting.Kind.OWN);
            sentences.add("No posting is needed for AASHTO's legal vehicles" + (own ? " or the owner's own." : "."));
        } else if (!free.isEmpty()) {
            sentences.add("No posting is needed for " + listed(free) + ".");
        }
        return sentences;
    }

    private static List<String> names(Posting posting, Posting.Sign sign) {
        return posting.vehicles().stream()
                .filter(row -> row.sign() == sign)
                .map(row -> row.name() + (row.postedTons() == null ? "" : " at " + row.postedTons()))
                .toList();
    }

    private static String multiples(LoadRating rating) {
        return "The bridge carried " + least(rating, Multiple::ofLm1) + " × LM1, and "
                + least(rating, Multiple::ofHl93Dynamic) + " × HL-93 with a dynamic allowance of "
                + Words.percent(rating.dynamicAllowance()) + ", in " + lanes(rating) + ".";
    }

    private static String least(LoadRating rating, ToDoubleFunction<Multiple> multiple) {
        return down(rating.multiples().stream().mapToDouble(multiple).min().orElseThrow(), 2);
    }

    private Answer levels() {
        List<String> sentences = new ArrayList<>();
        if (terms.levelsWithheld()) {
            sentences.add("No level counts, as a test was stopped, is not complete or is in doubt.");
        }
        for (Level level : terms.levels()) {
            String outcome = level.holdsUntil() == null
                    ? level.reached() ? "is reached." : "is not reached."
                    : "holds until the end of " + level.holdsUntil() + (level.orLonger() ? " at least." : ".");
            sentences.add(level.name() + " (β " + Words.beta(level.beta()) + ") " + outcome);
        }
        YearsAhead life = terms.life();
        if (life != null) {
            sentences.add("That assumes " + life.assumptions() + ".");
        }
        if (terms.levels().stream().anyMatch(level -> !level.status().isEmpty())) {
            sentences.add("The RBK's levels are second-hand, and partly recalled.");
        }
        return answer(
                life == null ? "Levels" : "Until when",
                sentences,
                terms.levels().stream().allMatch(Level::reached) ? Weight.PLAIN : Weight.RESTRICTED);
    }

    private Answer answer(String question, List<String> sentences, Weight weight) {
        return new Answer(
                question,
                (terms.simulated() ? "Simulated: " : "")
                        + String.join(" ", sentences)
                        + (terms.givenAfterTheTest() ? " This uses values that were given after the test." : ""),
                weight);
    }

    /** The load that each test counts with, and why. */
    public List<String> credits() {
        LoadRating rating = terms.rating();
        return rating == null
                ? List.of()
                : rating.loads().stream()
                        .map(credit -> credit.test() + " counts with " + Words.number(credit.load()) + " "
                                + credit.unit() + ". " + credit.why())
                        .toList();
    }

    /** How sure the rules are, and what they do not show. */
    public List<String> sources() {
        List<String> sources = new ArrayList<>();
        LoadRating rating = terms.rating();
        Posting posting = rating == null ? null : rating.posting();
        if (posting != null) {
            sources.add(
                    "A rating factor of 1 meets no target β. The MBE's factor of 1.4 aims only at β = 2.3 over two years.");
            sources.add(recalled("the AASHTO MBE", posting.recalled()));
        }
        if (rating != null && !rating.multiples().isEmpty()) {
            sources.add(recalled("the load models' standards", rating.recalled()));
        }
        terms.levels().stream()
                .filter(level -> !level.status().isEmpty())
                .forEach(level -> sources.add(level.name() + ": " + level.status()));
        if (!sources.isEmpty()) {
            sources.add("A recalled rule is one that was written from memory, without the standard's text at hand.");
        }
        return sources;
    }

    private static String recalled(String source, List<String> rules) {
        return "Recalled, and to be checked against " + source + ": " + String.join("; ", rules) + ".";
    }

    static String lanes(LoadRating rating) {
        return rating.lanes() == 1 ? "one lane" : rating.lanes() + " lanes";
    }

    /** Rounded down, so that 0.998 never reads 1.00. */
    static String down(double value, int decimals) {
        return new BigDecimal(value + 1e-9)
                .setScale(decimals, RoundingMode.FLOOR)
                .toPlainString();
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
