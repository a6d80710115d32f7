package org.proofload.workbench;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proofload.monitor.State;
import org.proofload.plan.InputException;
import org.proofload.web.Refusal;

/** Keeps a campaign abreast of its job's recordings, whatever their verdicts, and also after a crash. */
final class CampaignKeeper {
    private final JobRecordings recordings;
    private final TestDesk desk;

    CampaignKeeper(JobRecordings recordings, TestDesk desk) {
        this.recordings = recordings;
        this.desk = desk;
    }

    /** Enters the seal of each recording that has ended. Throws InputException if the campaign cannot be written. */
    void settle(JobFolder job) {
        CampaignFile campaign = new CampaignFile(job);
        List<CampaignFile.Entry> unsealed = campaign.positions().stream()
                .flatMap(position ->
                        Stream.concat(position.recordings().stream(), Stream.ofNullable(position.rehearsal())))
                .filter(entry -> entry.seal().isEmpty())
                .toList();
        for (CampaignFile.Entry entry : unsealed) {
            String seal = sealOf(job, entry.file());
            if (seal != null) {
                campaign.seal(entry.file(), seal);
            } else if (isSalvaged(job, entry.file())) {
                campaign.replace(entry.file(), JobRecordings.salvageName(entry.file()));
            }
        }
    }

    /** Gives a recording to a position, which is empty for a job that has none. */
    void enter(JobFolder job, String position, String name, boolean rehearsal) {
        CampaignFile campaign = new CampaignFile(job);
        if (!position.isEmpty() && rehearsal) {
            campaign.enterRehearsal(position, name);
        } else if (!position.isEmpty()) {
            campaign.enterTest(position, name, earlier -> !isTest(job, earlier));
        }
    }

    /** The same with its seal. */
    void enterImport(JobFolder job, String position, String name) {
        enter(job, position, name, recordings.listed(job, name).rehearses());
        settle(job);
    }

    /** Also one that is missing or damaged, and one that is open, as it may start at any moment. */
    boolean isTest(JobFolder job, String name) {
        return !recordings.listed(job, name).saysNothing() || JobRecordings.isLocked(job, name);
    }

    /** Settles, for work that must know every test of the structure. */
    void settleAll(JobFolder job) {
        settle(job);
        List<String> strays = new CampaignFile(job).exists() ? strays(job) : List.of();
        if (!strays.isEmpty()) {
            throw new Refusal(
                    409,
                    strays.get(0) + " is in the job's folder, and belongs to no position. Give it its position on the"
                            + " Test page. If it is no test of this structure, move it out of the folder.");
        }
    }

    /** For a moment at which nobody waits for an answer. The job's pages settle too, and show what is wrong. */
    void settleQuietly(@Nullable JobFolder job) {
        try {
            if (job != null) {
                settle(job);
            }
        } catch (InputException | Refusal shownOnThePages) {
            // The recording is listed without its seal, which rules out a pass.
        }
    }

    void settleOpenTest() {
        OpenTest open = desk.open();
        if (open != null && open.feed().finalSeal() != null) {
            settleQuietly(open.job());
        }
    }

    /** Null while more may be added to it, or if its chain is broken. Only a live test can be resumed. */
    @Nullable
    String sealOf(JobFolder job, String name) {
        OpenTest open = desk.open();
        if (open != null && open.kind() != OpenTest.Kind.REPLAY && open.is(job, name)) {
            return open.feed().finalSeal();
        }
        JobRecordings.Listed listed = recordings.listed(job, name);
        boolean ended = listed.phase() == State.Phase.FINISHED
                || (listed.kind() != JobRecordings.Kind.TEST && !JobRecordings.isLocked(job, name));
        return ended && listed.problem() == null ? recordings.seal(job, name) : null;
    }

    /** The recordings that say something of the real structure, oldest first. */
    List<String> tests(JobFolder job) {
        return recordings.of(job).stream()
                .sorted(Comparator.comparing(JobRecordings.Listed::begun))
                .filter(each -> !each.rehearses() && !each.saysNothing())
                .map(JobRecordings.Listed::name)
                .filter(name -> !isSalvaged(job, name))
                .toList();
    }

    /** The tests in the folder that no position has. A conclusion must not pass over them. */
    List<String> strays(JobFolder job) {
        Set<String> listed = new CampaignFile(job)
                .positions().stream()
                        .flatMap(position ->
                                Stream.concat(position.recordings().stream(), Stream.ofNullable(position.rehearsal())))
                        .map(CampaignFile.Entry::file)
                        .flatMap(name -> Stream.of(name, JobRecordings.salvageName(name)))
                        .collect(Collectors.toSet());
        return tests(job).stream().filter(name -> !listed.contains(name)).toList();
    }

    private static boolean isSalvaged(JobFolder job, String name) {
        return JobRecordings.isSetAside(job, name) && Files.exists(job.file(JobRecordings.salvageName(name)));
    }
}
