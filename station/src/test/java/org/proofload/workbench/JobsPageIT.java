package org.proofload.workbench;

import org.junit.jupiter.api.Test;

class JobsPageIT extends PageOnWorkbench {
    @Test
    void aJobOpensByItsAddress() {
        open(job("Span 2, 50% + more", "name: x\n"), "Sensors");
        page.see("h1", "Span 2, 50% + more");
    }
}
