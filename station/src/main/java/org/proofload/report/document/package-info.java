/** How a page is drawn: a document's blocks, and their writers for HTML and PDF. */
@Internal
package org.proofload.report.document;

import org.proofload.Internal;
