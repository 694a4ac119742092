/** Makes a station's reports: decodes its bits into indications, and numbers each report. */
@NullMarked
package dc1520.gateway.internal.report;

import org.jspecify.annotations.NullMarked;
