/**
 * Measures the real server and two minimal baselines under a whole railway's load, with one broker and one database.
 */
@NullMarked
package dc1520.launcher.bench.load;

import org.jspecify.annotations.NullMarked;
