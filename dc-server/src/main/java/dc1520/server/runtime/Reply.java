package dc1520.server.runtime;

import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an area did in answer to an input. */
public record Reply(List<Output> outputs) {
    /** Why the input was not carried out. */
    public Optional<Phrase> refusal() {
        return outputs.stream()
                .flatMap(output ->
                        output instanceof Output.Refusal refusal ? Stream.of(refusal.reason()) : Stream.empty())
                .findFirst();
    }

    public void orThrow(Function<Phrase, RuntimeException> failure) {
        refusal().ifPresent(reason -> {
            throw failure.apply(reason);
        });
    }
}
