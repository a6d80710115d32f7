/**
 * The reliability update after a load step; docs/method.md gives the mathematics.
 *
 * <p>The package is pure, and every result has the same bits on any JVM: it uses fixed point sets, and only
 * {@code FastMath}, {@code StrictMath} and the exactly rounded operations of {@code Math}.
 */
package org.proofload.reliability;
