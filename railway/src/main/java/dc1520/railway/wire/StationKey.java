package dc1520.railway.wire;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The secret that the centre shares with one line point. */
public final class StationKey {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int BYTES = 32;

    private final byte[] secret;

    private StationKey(byte[] secret) {
        this.secret = secret;
    }

    public static StationKey generate() {
        byte[] secret = new byte[BYTES];
        new SecureRandom().nextBytes(secret);
        return new StationKey(secret);
    }

    /** @throws IllegalArgumentException unless the text is 64 hexadecimal digits */
    public static StationKey parse(String hex) {
        if (!hex.matches("\\p{XDigit}{" + 2 * BYTES + "}")) {
            throw new IllegalArgumentException("a key is " + 2 * BYTES + " hexadecimal digits");
        }
        return new StationKey(HexFormat.of().parseHex(hex));
    }

    String hex() {
        return HexFormat.of().formatHex(secret);
    }

    /** The signature of the bytes from an offset on, as 64 hexadecimal digits in ASCII. */
    byte[] sign(byte[] bytes, int from) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret, ALGORITHM));
            mac.update(bytes, from, bytes.length - from);
            return HexFormat.of().formatHex(mac.doFinal()).getBytes(StandardCharsets.US_ASCII);
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every Java runtime has " + ALGORITHM, impossible);
        }
    }

    boolean signed(byte[] bytes, int from, byte[] signature) {
        return MessageDigest.isEqual(sign(bytes, from), signature);
    }
}
