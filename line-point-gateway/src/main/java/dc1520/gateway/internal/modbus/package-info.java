/** Reads a station's device and writes its command coils over Modbus TCP. */
@NullMarked
package dc1520.gateway.internal.modbus;

import org.jspecify.annotations.NullMarked;
