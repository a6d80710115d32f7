/** Calibrates the resistance factor φ of a design code against a target β. */
@Internal
package org.proofload.planning.phi;

import org.proofload.Internal;
