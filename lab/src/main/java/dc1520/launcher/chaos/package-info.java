/** Runs the deployed system as processes on loopback, breaks its parts under traffic, and audits its journal. */
@NullMarked
package dc1520.launcher.chaos;

import org.jspecify.annotations.NullMarked;
