package dc1520.server.report;

import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;

/** The kinds of file that the server offers for download. */
public enum Download {
    CSV("text/csv;charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    PDF("application/pdf"),
    SVG("image/svg+xml");

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd-HHmm", Locale.ROOT);

    private final String mediaType;

    Download(String mediaType) {
        this.mediaType = mediaType;
    }

    /** An answer that a browser saves under a name such as {@code graph_west_20260301-1800_20260302-1800.pdf}. */
    public ResponseEntity<byte[]> of(String subject, Coverage coverage, byte[] content) {
        DateTimeFormatter stamp = STAMP.withZone(coverage.line().timeZone());
        String stem = String.join(
                "_",
                subject,
                coverage.area().map(area -> area.id().name()).orElse("line"),
                stamp.format(coverage.period().from()),
                stamp.format(coverage.period().to()));
        String name = stem.replaceAll("[^\\p{L}\\p{N}_-]", "-") + "." + name().toLowerCase(Locale.ROOT);
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_TYPE, mediaType)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(name, StandardCharsets.UTF_8)
                                .build()
                                .toString())
                .body(content);
    }
}
