/** The routes by which trains are announced, described and found: for other systems, tables and people. */
@NullMarked
package dc1520.server.traindata;

import org.jspecify.annotations.NullMarked;
