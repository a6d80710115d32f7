/**
 * The tools that prepare a test. Each subpackage turns one kind of input file into an {@link
 * org.proofload.planning.Answer}; this package holds what they share. Nothing here knows of sockets or the clock, and
 * every random number is seeded.
 */
package org.proofload.planning;
