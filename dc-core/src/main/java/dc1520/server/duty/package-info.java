/** A station's traffic as its duty officer needs it: the trains that are coming, and the register of those that came. */
@NullMarked
package dc1520.server.duty;

import org.jspecify.annotations.NullMarked;
