package org.proofload.recording;

import org.proofload.Internal;

/**
 * What a recording is checked against: of a receipt that someone has kept, the two parts that prove anything.
 *
 * @param source the file that it came from, to name in a finding
 */
@Internal
public record KeptReceipt(long entry, String hash, String source) {}
