package dc1520.server.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HexFormat;
import java.util.UUID;

/** A session or a bearer token, which authenticates an account until it expires. The secret is not in this record. */
public record Token(UUID id, String login, Kind kind, String name, Instant expires) {
    private static final SecureRandom RANDOM = new SecureRandom();

    public enum Kind {
        /** A browser's cookie. */
        SESSION,
        /** A script's bearer token. */
        SCRIPT
    }

    /** A new token with its secret, which is shown this once. */
    public record Issued(Token token, String secret) {}

    static Issued issue(String login, Kind kind, String name, Duration life) {
        Instant expires = Instant.now().plus(life).truncatedTo(ChronoUnit.SECONDS);
        return new Issued(new Token(UUID.randomUUID(), login, kind, name, expires), newSecret());
    }

    static String newSecret() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    static String digest(String secret) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
