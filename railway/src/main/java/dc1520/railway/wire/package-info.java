/** The messages that gateways and servers exchange through Kafka. */
@NullMarked
package dc1520.railway.wire;

import org.jspecify.annotations.NullMarked;
