/** A real Kafka broker and a real PostgreSQL that need no installation: durable, on loopback, with their data kept. */
@NullMarked
package dc1520.launcher.embedded;

import org.jspecify.annotations.NullMarked;
