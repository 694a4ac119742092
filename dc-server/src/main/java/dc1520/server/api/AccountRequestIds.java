package dc1520.server.api;

import dc1520.server.core.Phrase;
import dc1520.server.store.Database;
import dc1520.server.web.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Creates an account or a token at most once for a request's id. Accounts belong to no area, so the database keeps the
 * ids.
 */
record AccountRequestIds(Database database) {
    /**
     * Gives what was created, or nothing for a repeat. The id and the creation are committed together.
     *
     * @param content what was asked for, with no secret in it
     */
    <T> Optional<T> once(@Nullable UUID id, String content, Supplier<T> creation) {
        if (id == null) {
            return Optional.of(creation.get());
        }
        List<T> created = new ArrayList<>();
        database.transaction(() -> {
            if (claim(id, content)) {
                created.add(creation.get());
            } else if (!content.equals(contentOf(id))) {
                throw Problems.refused(Phrase.of("repeat.differs"));
            }
        });
        return created.stream().findFirst();
    }

    private boolean claim(UUID id, String content) {
        database.sql("delete from account_request where at < now() - interval '7 days'")
                .update();
        return database.sql("insert into account_request (id, content) values (?, ?) on conflict do nothing")
                        .params(id, content)
                        .update()
                == 1;
    }

    private String contentOf(UUID id) {
        return database.sql("select content from account_request where id = ?")
                .param(id)
                .query(String.class)
                .single();
    }
}
