/** Backups of the whole database as one file, made and restored through JDBC alone. */
@NullMarked
package dc1520.server.backup;

import org.jspecify.annotations.NullMarked;
