package org.proofload.cli.planning;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.proofload.campaign.Campaign;
import org.proofload.campaign.CheckedTest;
import org.proofload.campaign.PositionPlan;
import org.proofload.card.CardMaker;
import org.proofload.card.CardPrinter;
import org.proofload.card.CardWords;
import org.proofload.card.PocketCard;
import org.proofload.card.PositionCards;
import org.proofload.monitor.Json;
import org.proofload.plan.InputException;
import org.proofload.plan.Plan;
import org.proofload.plan.YamlNode;
import org.proofload.report.OutputFile;
import org.proofload.report.document.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "card",
        description = "A page for the crew's pocket, with each step's verdicts by the gauges' readings.")
final class CardCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PLAN", description = "A plan, or a campaign.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A .pdf or .html file. Without it the card is shown as text.")
    @Nullable
    Path output;

    @Option(names = "--paper", paramLabel = "A4|Letter", description = "The size of the page. Default: A4.")
    Paper paper = Paper.A4;

    @Option(
            names = "--position",
            paramLabel = "NAME",
            description = "One position of a campaign. Default: each of them.")
    @Nullable
    String position;

    @Option(names = "--json", description = "Print one JSON document.")
    boolean json;

    @Override
    public Integer call() throws Exception {
        OutputFile target = output == null ? null : new OutputFile(output, List.of(file), ".pdf", ".html", ".htm");
        List<PocketCard> cards;
        try (var bar = PlanCommand.bars(spec).open(spec.commandLine().getErr(), "Computing")) {
            cards = cards(bar);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (target != null) {
            CardPrinter.Printed printed = CardPrinter.print(cards, paper, target.endsIn(".pdf"));
            target.write(stream -> stream.write(printed.bytes()));
            (json ? spec.commandLine().getErr() : out)
                    .println(
                            "Wrote " + output + ": " + printed.pages() + (printed.pages() == 1 ? " page." : " pages."));
        }
        if (json) {
            out.println(Json.write(Map.of("cards", cards)));
        } else if (target == null) {
            cards.forEach(card -> CardWords.lines(card).forEach(out::println));
        }
        return 0;
    }

    private List<PocketCard> cards(DoubleConsumer progress) {
        if (!Campaign.isOne(YamlNode.read(file))) {
            if (position != null) {
                throw InputException.in(
                        file.toString(), "a plan has no positions", "Give a campaign, or leave out --position");
            }
            return List.of(CardMaker.of(Plan.read(file), List.of(), progress));
        }
        Campaign campaign = Campaign.read(file);
        List<Campaign.Position> chosen = position == null ? campaign.positions() : List.of(campaign.position(position));
        var tests = CheckedTest.all(campaign.recordings(), done -> progress.accept(done / 2));
        List<PocketCard> cards = new ArrayList<>();
        for (Campaign.Position each : chosen) {
            cards.add(PositionCards.of(campaign, each, PositionPlan.of(campaign, each, tests), done -> {}));
            progress.accept(0.5 + 0.5 * cards.size() / chosen.size());
        }
        return cards;
    }
}
