/** The plan of a day: which trains run, through which stations and tracks, and when. */
@NullMarked
package dc1520.railway.plan;

import org.jspecify.annotations.NullMarked;
