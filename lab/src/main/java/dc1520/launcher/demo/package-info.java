/** The whole system in one process: embedded servers, the simulated field, the gateway and the server. */
@NullMarked
package dc1520.launcher.demo;

import org.jspecify.annotations.NullMarked;
