package org.proofload.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.proofload.web.Browser;

/** A browser on the workbench. A script error fails the test. */
public abstract class PageOnWorkbench extends OnWorkbench {
    protected Browser page;

    @BeforeEach
    protected void openBrowser() {
        page = Browser.fresh();
    }

    @AfterEach
    protected void leavePage() {
        if (page != null) {
            var errors = page.errors();
            page.leave();
            assertThat(errors).isEmpty();
        }
    }

    /** Opens one page of a job, such as Plan. */
    protected void open(JobFolder job, String pageName) {
        page.open(workbench.link());
        page.see("h1", "Jobs");
        page.script("location.hash = arguments[0]", "#/" + encoded(job.name()) + "/" + pageName);
        page.see("nav [aria-current=true]", pageName);
    }
}
