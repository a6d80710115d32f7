package org.proofload.report.chapter;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.proofload.monitor.Nanos;
import org.proofload.monitor.State;
import org.proofload.recording.ReceiptCoverage;
import org.proofload.recording.Verification;
import org.proofload.recording.Versions;
import org.proofload.report.document.Block;
import org.proofload.report.document.Block.Fact;
import org.proofload.report.document.Block.Tone;
import org.proofload.report.document.Document;

/** What ties the report to its recording, and the place to sign. */
final class RecordChapter {
    private final Evidence evidence;
    private final Document document;

    RecordChapter(Evidence evidence, Document document) {
        this.evidence = evidence;
        this.document = document;
    }

    /** For page 1. It says "Verified" only if something from elsewhere vouches for every entry. */
    static Fact summary(Evidence evidence) {
        String file = Phrases.brief(evidence.fileName(), 80) + ", "
                + Phrases.count(evidence.state().samples(), "reading") + ". ";
        if (!evidence.isIntact()) {
            return new Fact("Recording", file + "It does not verify.");
        }
        Verification found = evidence.verification();
        String assurance = ReceiptCoverage.assurance(
                found.sealChecked(),
                found.receipts(),
                found.entries(),
                evidence.state().phase() == State.Phase.FINISHED);
        boolean vouchedFor = isVouchedFor(found);
        String chain = Versions.otherMethod(found.versions()).isEmpty()
                ? (vouchedFor ? "Verified" : "Consistent in itself")
                        + ": its hash chain is whole, and every verdict follows from the raw readings. "
                : "Its hash chain is whole. Another version of the method judged it, and the present one "
                        + (evidence.isVerified() ? "agrees. " : "does not agree. ");
        return new Fact("Recording", file + chain + assurance, vouchedFor ? Tone.PLAIN : Tone.CAUTION);
    }

    private static boolean isVouchedFor(Verification found) {
        ReceiptCoverage receipts = found.receipts();
        return found.sealChecked() || (receipts != null && receipts.upToEntry() == found.entries());
    }

    void write(Instant now) {
        document.chapter("record", document.isInPart() ? "Record and seal" : "Record, seal and signatures");
        Verification verification = evidence.verification();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Conclusion",
                evidence.conclusion() + ", as set out and qualified in " + Document.ref("conclusion") + "."));
        facts.add(new Fact("Recording", evidence.fileName() + "."));
        facts.add(new Fact(
                "Verification",
                verification.message(),
                evidence.isVerified() && isVouchedFor(verification)
                        ? Tone.PLAIN
                        : evidence.isIntact() ? Tone.CAUTION : Tone.BAD));
        List<String> openings = verification.versions().stream()
                .map(opened -> "Proofload " + opened.program() + ", method " + opened.method() + ", Java "
                        + opened.java() + ", from " + evidence.date(Nanos.instant(opened.timeNanos())))
                .toList();
        if (!openings.isEmpty()) {
            facts.add(new Fact("Recorded by", String.join("\n", openings)));
        }
        facts.add(new Fact(
                "Reported by",
                "Proofload " + Versions.PROGRAM + ", method " + Versions.METHOD + ", Java " + Runtime.version()
                        + ", on " + evidence.date(now)));
        document.facts(facts);
        seal(verification);
        if (!document.isInPart()) {
            signatures(document);
        }
    }

    static void signatures(Document document) {
        document.heading("Signatures");
        document.add(new Block.Signatures(List.of("Test engineer", "Checked by")));
        document.note(
                "The station advises. The engineer who signs answers for the model, the set-up and the conclusion.");
    }

    private void seal(Verification verification) {
        String seal = verification.seal();
        document.heading("Seal");
        if (seal == null || !evidence.isIntact()) {
            document.paragraph("The recording fails verification, so this report vouches for no seal.");
            return;
        }
        document.paragraph(
                "The seal is the last SHA-256 hash of a chain through the plan and every reading, command and"
                        + " verdict: " + Phrases.grouped(verification.entries())
                        + " entries. Keep this report apart from the"
                        + " recording. Anyone who holds both can then show that nothing was changed since this report, and recompute every verdict:");
        document.add(new Block.Listing("proofload verify FILE --seal " + seal));
        if (evidence.state().phase() != State.Phase.FINISHED) {
            document.note("The test was not finished, so entries may yet be added. The command then says that this seal"
                    + " vouches for the earlier ones only.");
        }
    }
}
