/** The one place that reads users' text files and tables as people save them, and that writes CSV for them. */
@NullMarked
package dc1520.railway.table;

import org.jspecify.annotations.NullMarked;
