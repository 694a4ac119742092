package dc1520.server.web.internal;

import java.util.function.Supplier;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.ErrorResponseException;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Reads a request whose body is a user's file. */
public final class UploadedFile {
    private static final int LONGEST_NAME = 200;

    private UploadedFile() {}

    /**
     * The content, on a thread that may block.
     *
     * @param largest in bytes, a whole number of MiB
     * @param what begins the sentence that refuses a larger one
     */
    public static Mono<byte[]> read(ServerHttpRequest request, String name, int largest, String what) {
        if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw problem(
                    HttpStatus.BAD_REQUEST, "'name' must be a file's name of up to " + LONGEST_NAME + " characters.");
        }
        Supplier<ErrorResponseException> tooLarge =
                () -> problem(HttpStatus.CONTENT_TOO_LARGE, what + " may have up to " + (largest >> 20) + " MiB.");
        if (request.getHeaders().getContentLength() > largest) {
            throw tooLarge.get();
        }
        return DataBufferUtils.join(request.getBody(), largest)
                .onErrorMap(DataBufferLimitException.class, over -> tooLarge.get())
                .map(UploadedFile::bytes)
                .defaultIfEmpty(new byte[0])
                .publishOn(Schedulers.boundedElastic());
    }

    private static byte[] bytes(DataBuffer buffer) {
        byte[] content = new byte[buffer.readableByteCount()];
        buffer.read(content);
        DataBufferUtils.release(buffer);
        return content;
    }

    private static ErrorResponseException problem(HttpStatus status, String detail) {
        return new ErrorResponseException(status, ProblemDetail.forStatusAndDetail(status, detail), null);
    }
}
