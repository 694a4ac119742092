/** The line point: reads a station's device, reports to the centre and turns its commands into pulses. */
@NullMarked
package dc1520.gateway;

import org.jspecify.annotations.NullMarked;
