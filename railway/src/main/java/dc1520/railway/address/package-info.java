/** How a station's objects map to Modbus addresses. */
@NullMarked
package dc1520.railway.address;

import org.jspecify.annotations.NullMarked;
