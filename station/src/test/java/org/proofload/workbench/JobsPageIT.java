package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JobsPageIT extends PageOnWorkbench {
    private static final String NAME = "Floor 2, 50% + <b>more";

    @Test
    void anInterruptedTestIsOfferedFirstAndThenCannotBeClosedByOneClick() {
        JobFolder job = job(NAME.replace("<b>", "#"), JobLifeTest.BY_HAND);
        JobLifeTest.startByHand(call("POST", "jobs/" + encoded(job.name()) + "/tests", "")
                .json()
                .path("link")
                .asText());
        workbench.close();
        workbench = start();

        page.open(new Entrance(folder).newLink().orElseThrow());
        page.see(".interrupted", "The test of " + job.name() + " was interrupted.");
        page.see("#demos", "de-beek");
        assertThat(page.script("return location.hash")).isEqualTo("");
        assertThat(page.seriousFindings()).isEmpty();
        page.photograph("workbench-jobs");
        page.click(".interrupted [data-do=Resume]");
        page.see(".masthead", "Running");
        page.see("#back[target=_blank]", "Job");

        page.open((String) page.script("return document.querySelector('#back').href"));
        page.see("#open-test", "is running");
        page.see("#run:disabled", "Open a new test");
        page.click("#jobs");
        page.click("#quit");
        page.see("[role=alert]", "is open. Finish it or close it first.");
        page.click("#close-test");
        page.see("dialog", "Nothing will watch or record the structure.");
        assertThat(page.seriousFindings()).isEmpty();
        page.submit("reason", "rain", "by", "Ada");
        page.seeNo("#open-test");
        page.see("#job-list", "Not finished");

        page.click("[data-do=Duplicate]");
        page.submit("name", NAME);
        page.see("h1", "Floor 2, 50% + -b-more");
        page.see("#sensors", "Typed in");
        page.click("#jobs");
        page.click("#quit");
        page.see("h1", "Proofload has ended");
    }
}
