package dc1520.server.access;

import dc1520.railway.text.internal.ControlCharacters;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Hashes and checks passwords with bcrypt. Each hash names its algorithm, so that another can be added later. */
final class PasswordHashes {
    private static final int SHORTEST = 12;
    private static final int BCRYPT_BYTES = 72;
    private static final PasswordEncoder ENCODER = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    private PasswordHashes() {}

    static String hash(String password) {
        if (password.length() < SHORTEST || tooLong(password)) {
            throw new AccountRefused(
                    AccountRefused.Kind.INVALID,
                    "a password has at least " + SHORTEST + " characters and at most " + BCRYPT_BYTES + " bytes");
        }
        ControlCharacters.complaint(password).ifPresent(complaint -> {
            throw new AccountRefused(AccountRefused.Kind.INVALID, "the password " + complaint);
        });
        return Objects.requireNonNull(ENCODER.encode(password));
    }

    static boolean matches(String password, String hash) {
        return !tooLong(password) && ENCODER.matches(password, hash);
    }

    private static boolean tooLong(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length > BCRYPT_BYTES;
    }
}
