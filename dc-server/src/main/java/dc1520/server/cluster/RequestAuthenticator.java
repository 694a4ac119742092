package dc1520.server.cluster;

import dc1520.railway.wire.Json;
import dc1520.server.access.Account;
import dc1520.server.runtime.TooLate;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongSupplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signs this server's requests to others, and admits each of theirs at most once and only before its deadline. */
final class RequestAuthenticator {
    private static final String ALGORITHM = "HmacSHA256";

    private final UUID self;
    private final SecretKeySpec key;
    private final LongSupplier nanos;

    /** The deadline of each pass that has been used, in the order of use. */
    private final Map<UUID, Long> used = new LinkedHashMap<>();

    /** The secret also signs hand-overs, so the key is kept apart from theirs by a prefix. */
    RequestAuthenticator(UUID self, String secret, LongSupplier nanos) {
        this.self = self;
        this.key = new SecretKeySpec(("pass " + secret).getBytes(StandardCharsets.UTF_8), ALGORITHM);
        this.nanos = nanos;
    }

    /** The value of {@link Pass#HEADER}. */
    String issue(Letter letter, Optional<Account> caller, Optional<Pass.Deadline> deadline) {
        String pass =
                encode(Json.MAPPER.writeValueAsBytes(new Pass(Pass.VERSION, UUID.randomUUID(), caller, deadline)));
        return pass + "." + sign(pass, letter);
    }

    /**
     * Empty unless a server of this line signed this very request.
     *
     * @throws TooLate if it is past its deadline, was meant for another process or has come before
     */
    Optional<Pass> admit(String header, Letter letter) {
        String[] parts = header.split("\\.", 2);
        if (parts.length < 2 || !MessageDigest.isEqual(bytes(sign(parts[0], letter)), bytes(parts[1]))) {
            return Optional.empty();
        }
        Pass pass = Json.MAPPER.readValue(Base64.getUrlDecoder().decode(parts[0]), Pass.class);
        pass.deadline().ifPresent(deadline -> use(pass.id(), deadline));
        return Optional.of(pass).filter(read -> read.version() == Pass.VERSION);
    }

    private synchronized void use(UUID id, Pass.Deadline deadline) {
        long now = nanos.getAsLong();
        Iterator<Long> oldest = used.values().iterator();
        while (oldest.hasNext() && now - oldest.next() > 0) {
            oldest.remove();
        }
        if (!deadline.server().equals(self) || now - deadline.nanos() > 0 || used.put(id, deadline.nanos()) != null) {
            throw new TooLate();
        }
    }

    private String sign(String pass, Letter letter) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            mac.update(bytes(String.join("\n", pass, letter.method(), letter.target(), "")));
            return encode(mac.doFinal(letter.body()));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every Java has " + ALGORITHM, impossible);
        }
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
