/** How a page is drawn: a document's blocks, and their writers for PDF, HTML and DOCX. */
@Internal
package org.proofload.report.document;

import org.proofload.Internal;
