/** Keeps the gateway's data folder: unsent reports, the commands dealt with, and the panels' accounts. */
@NullMarked
package dc1520.gateway.internal.storage;

import org.jspecify.annotations.NullMarked;
