/** A whole railway's load on the real server and on two bare baselines, over one broker and one database. */
@NullMarked
package dc1520.launcher.bench.load;

import org.jspecify.annotations.NullMarked;
