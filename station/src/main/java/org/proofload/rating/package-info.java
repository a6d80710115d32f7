/**
 * The result of one or several tests in the owner's terms: what may drive over the bridge, and until when. Nothing here
 * bears on a verdict, and nothing here is recorded.
 */
@Internal
package org.proofload.rating;

import org.proofload.Internal;
