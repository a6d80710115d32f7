package org.proofload.report.chapter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.chart.Chart;
import org.proofload.chart.Colour;
import org.proofload.plan.Plan;
import org.proofload.plan.Words;
import org.proofload.rating.Level;
import org.proofload.rating.LoadRating;
import org.proofload.rating.OwnerTables;
import org.proofload.rating.OwnerTerms;
import org.proofload.rating.OwnerWords;
import org.proofload.rating.Posting;
import org.proofload.rating.YearsAhead;
import org.proofload.report.document.Block.Column;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Row;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** What may drive over the bridge and until when, for one test or for a campaign. */
public final class OwnerChapter {
    private static final String KEY = "owner";

    private final OwnerTerms terms;
    private final OwnerWords words;
    private final Document document;

    public OwnerChapter(OwnerTerms terms, Document document) {
        this.terms = terms;
        this.document = document;
        words = new OwnerWords(terms);
    }

    /**
     * Those of one recording. They are empty for a part of a campaign, which speaks for the structure only together with
     * the others, and where they would only repeat the named targets of page 1.
     */
    static OwnerTerms termsOf(Evidence evidence, Document document, @Nullable Plan presentPlan) {
        OwnerTerms none = OwnerTerms.of(List.of());
        if (document.isInPart() || !evidence.isIntact()) {
            return none;
        }
        OwnerTerms terms = OwnerTerms.of(
                List.of(new OwnerTerms.Test(
                        "The rating",
                        evidence.plan(),
                        evidence.state(),
                        evidence.isVerified(),
                        evidence.collected().incidents.jumpsSetAside.awaitInspection(evidence.plan()),
                        null)),
                OwnerTerms.Job.of(presentPlan));
        boolean repeats = terms.rating() == null
                && terms.life() == null
                && terms.cautions().isEmpty()
                && terms.levels().stream().allMatch(level -> level.status().isEmpty());
        return repeats ? none : terms;
    }

    /** The answers for page 1. They refer to the chapter, so it must be written too. */
    public static List<Fact> summary(OwnerTerms terms) {
        return facts(new OwnerWords(terms), "\n(" + Document.ref(KEY) + ")");
    }

    private static List<Fact> facts(OwnerWords words, String reference) {
        return words.answers().stream()
                .map(answer -> new Fact(
                        answer.question() + reference,
                        answer.text(),
                        switch (answer.weight()) {
                            case PLAIN -> Tone.PLAIN;
                            case RESTRICTED -> Tone.CAUTION;
                            case GRAVE -> Tone.BAD;
                        }))
                .toList();
    }

    /** Writes nothing if the plans ask for nothing. */
    public void write() {
        if (words.answers().isEmpty()) {
            return;
        }
        document.chapter(KEY, "What it means for the owner");
        document.facts(facts(words, ""));
        LoadRating rating = terms.rating();
        if (rating != null) {
            rating(rating);
        }
        YearsAhead life = terms.life();
        if (life != null) {
            years(life);
        }
        List<Fact> limits = new ArrayList<>();
        if (!terms.cautions().isEmpty()) {
            limits.add(new Fact("Cautions", String.join("\n", terms.cautions()), Tone.CAUTION));
        }
        if (!words.sources().isEmpty()) {
            limits.add(new Fact("The rules", String.join("\n", words.sources())));
        }
        if (!limits.isEmpty()) {
            document.heading("How far this can be relied on");
            document.facts(limits);
        }
    }

    private void rating(LoadRating rating) {
        OwnerTables tables = new OwnerTables(terms);
        Posting posting = rating.posting();
        if (posting != null) {
            document.heading("Postings");
            table(
                    tables.postings(),
                    posting.vehicles().stream().map(OwnerChapter::tone).toList(),
                    0,
                    1,
                    6);
            document.note(
                    "A vehicle with a rating factor of 1 or more needs no sign. Below that, the formula gives its weight"
                            + " × (factor − 0.3) ÷ 0.7, and the sign shows that rounded down. Under 3 tons the bridge is closed to it."
                            + " A US ton is 2000 lb, or 0.907 tonnes.");
            if (posting.vehicles().stream().anyMatch(row -> row.kind() == Posting.Kind.LEGAL)) {
                document.note(
                        "Type 3 is a truck with three axles, Type 3S2 a tractor and semi-trailer with five, and Type 3-3 a truck"
                                + " and trailer with six. SU4 to SU7 are short single trucks with four to seven axles.");
            }
        }
        document.heading("The load that counts");
        words.credits().forEach(document::paragraph);
        document.facts(List.of(new Fact("As given", String.join("\n", rating.inputs()))));
        if (posting != null) {
            table(tables.capacities(), List.of(), 0, 1);
            document.note(
                    "kO is 1.00 where the test went as planned and reached the target load of a vehicle, and otherwise 0.88."
                            + " The capacity is kO × Lp ÷ XpA. A rating factor is that capacity divided by the vehicle's effect with"
                            + " its dynamic allowance.");
        }
        table(tables.multiples(), List.of(), 0);
    }

    private static Tone tone(Posting.Row row) {
        return row.sign() == Posting.Sign.CLOSED || row.sign() == Posting.Sign.WITHHELD
                ? Tone.BAD
                : row.sign() == Posting.Sign.POST ? Tone.CAUTION : Tone.PLAIN;
    }

    /** @param tones of the first rows */
    private void table(OwnerTables.Table table, List<Tone> tones, Integer... textColumns) {
        List<Column> columns = new ArrayList<>();
        table.headings()
                .forEach(title ->
                        columns.add(new Column(title, !List.of(textColumns).contains(columns.size()))));
        List<Row> rows = new ArrayList<>();
        table.rows()
                .forEach(cells ->
                        rows.add(new Row(rows.size() < tones.size() ? tones.get(rows.size()) : Tone.PLAIN, cells)));
        document.table(table.caption(), rows, columns.toArray(Column[]::new));
    }

    private void years(YearsAhead life) {
        List<YearsAhead.Year> years = life.years();
        YearsAhead.Year first = years.get(0);
        YearsAhead.Year last = years.get(years.size() - 1);
        document.heading("The years ahead");
        document.paragraph("The annual β is " + Words.beta(first.beta()) + " in " + first.year() + " and "
                + Words.beta(last.beta()) + " in "
                + last.year() + ", when " + last.governing()
                + " governs. Each value starts from what the test showed, and takes the"
                + " years before it as survived. The rates are the plan's assumptions: the test measured neither. Assess the bridge"
                + " again before a level runs out, and sooner if an inspection finds more decay than was assumed.");
        Chart chart = new Chart("Reliability through the years").x("Year", "").y("Annual β", "");
        chart.line(
                life.system() ? "all sections together" : "the lowest section",
                Colour.series(0),
                years.stream().mapToDouble(YearsAhead.Year::year).toArray(),
                years.stream().mapToDouble(YearsAhead.Year::beta).toArray());
        for (Level level : terms.levels()) {
            chart.horizontal(level.name(), Colour.BLACK, level.beta());
            if (level.holdsUntil() != null && !level.orLonger()) {
                chart.vertical(String.valueOf(level.holdsUntil()), Colour.GREY, level.holdsUntil());
            }
        }
        document.figure("The annual β with " + life.assumptions() + ".", chart);
    }
}
