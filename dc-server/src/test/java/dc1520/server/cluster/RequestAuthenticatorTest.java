package dc1520.server.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.id.AreaId;
import dc1520.server.access.Account;
import dc1520.server.core.Role;
import dc1520.server.runtime.TooLate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RequestAuthenticatorTest {
    private static final UUID RECEIVER = UUID.randomUUID();
    private static final Letter LETTER = new Letter("POST", "/api/v1/commands", new byte[] {1});
    private static final Optional<Account> ANNA =
            Optional.of(new Account("anna", Role.DISPATCHER, List.of(new AreaId("west")), List.of(), true));

    private long nanos = 100;
    private final RequestAuthenticator receiver = new RequestAuthenticator(RECEIVER, "secret", () -> nanos);

    @Test
    void aPassNamesItsCallerAndLetsInOnce() {
        String pass = issue("secret", RECEIVER);
        assertThat(receiver.admit(pass, LETTER).orElseThrow().caller()).isEqualTo(ANNA);
        assertThatThrownBy(() -> receiver.admit(pass, LETTER)).isInstanceOf(TooLate.class);
    }

    @Test
    void aPassIsNoGoodLateOrAfterARestart() {
        assertThatThrownBy(() -> receiver.admit(issue("secret", UUID.randomUUID()), LETTER))
                .isInstanceOf(TooLate.class);
        nanos = 201;
        assertThatThrownBy(() -> receiver.admit(issue("secret", RECEIVER), LETTER))
                .isInstanceOf(TooLate.class);
    }

    @Test
    void aPassIsForOneRequestOfOneLine() {
        assertThat(receiver.admit(issue("another line's", RECEIVER), LETTER)).isEmpty();
        assertThat(receiver.admit("", LETTER)).isEmpty();
        for (Letter other : List.of(
                new Letter("DELETE", LETTER.target(), LETTER.body()),
                new Letter("POST", LETTER.target() + "?x", LETTER.body()),
                new Letter("POST", LETTER.target(), new byte[] {2}))) {
            assertThat(receiver.admit(issue("secret", RECEIVER), other)).isEmpty();
        }
    }

    private static String issue(String secret, UUID to) {
        return new RequestAuthenticator(UUID.randomUUID(), secret, () -> 0)
                .issue(LETTER, ANNA, Optional.of(new Pass.Deadline(to, 200)));
    }
}
