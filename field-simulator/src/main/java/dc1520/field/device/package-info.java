/** Each station as its line point sees it: bits, registers and coils, served over Modbus TCP. */
@NullMarked
package dc1520.field.device;

import org.jspecify.annotations.NullMarked;
