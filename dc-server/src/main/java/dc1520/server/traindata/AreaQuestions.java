package dc1520.server.traindata;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.server.cluster.Cluster;
import dc1520.server.core.Phrase;
import dc1520.server.inbound.internal.MessageReceipt;
import dc1520.server.inbound.internal.MessageResult;
import dc1520.server.inbound.internal.TrainMatch;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.inbound.internal.TrainName;
import dc1520.server.runtime.AreaUnavailable;
import dc1520.server.runtime.Areas;
import dc1520.server.web.Problems;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Asks the areas of every server about trains and messages. No question changes anything. */
@Component
class AreaQuestions {
    private static final Duration TIMEOUT = Duration.ofSeconds(2);
    private static final String KNOWLEDGE = "train-message-knowledge";
    private static final String PREVIEW = "train-message-preview";
    private static final String SEARCH = "train-search";

    record AboutMessage(AreaId area, TrainMessage message) {}

    /** What one area knows of a message and its train. */
    record Knowledge(AreaId area, Optional<MessageReceipt> receipt, Optional<TrainMatch> train) {}

    record Search(AreaId area, List<TrainName> names) {}

    record Found(AreaId area, List<TrainMatch> trains) {}

    /** @param complete whether every area has answered */
    record Answers<T>(List<T> all, boolean complete) {}

    private final Line line;
    private final Areas areas;
    private final Cluster cluster;

    AreaQuestions(Railway railway, Areas areas, Cluster cluster) {
        this.line = railway.line();
        this.areas = areas;
        this.cluster = cluster;
        cluster.serve(KNOWLEDGE, AboutMessage.class, this::ownKnowledge);
        cluster.serve(PREVIEW, AboutMessage.class, this::ownPreview);
        cluster.serve(SEARCH, Search.class, this::ownSearch);
    }

    Answers<Knowledge> knowledge(TrainMessage message) {
        return askAll(
                area -> ask(area, KNOWLEDGE, new AboutMessage(area, message), this::ownKnowledge, Knowledge.class));
    }

    Answers<Found> search(List<TrainName> names) {
        return askAll(area -> ask(area, SEARCH, new Search(area, names), this::ownSearch, Found.class));
    }

    MessageResult preview(AreaId area, TrainMessage message) {
        return ask(area, PREVIEW, new AboutMessage(area, message), this::ownPreview, MessageResult.class)
                .join()
                .orElseThrow(AreaQuestions::areaAway);
    }

    static RuntimeException areaAway() {
        return Problems.unavailable(Phrase.of("plan.area-away"), "An area that may have this train does not answer.");
    }

    private Knowledge ownKnowledge(AboutMessage question) {
        return areas.read(
                question.area(),
                reader -> new Knowledge(
                        question.area(), reader.receipt(question.message()), reader.trainOf(question.message())));
    }

    private MessageResult ownPreview(AboutMessage question) {
        return areas.read(question.area(), reader -> reader.preview(question.message()));
    }

    private Found ownSearch(Search search) {
        return areas.read(
                search.area(),
                reader -> new Found(
                        search.area(),
                        search.names().stream()
                                .flatMap(name -> reader.trainsNamed(name).stream())
                                .toList()));
    }

    private <T> Answers<T> askAll(Function<AreaId, CompletableFuture<Optional<T>>> asking) {
        List<CompletableFuture<Optional<T>>> asked =
                line.areas().stream().map(Area::id).map(asking).toList();
        List<T> answers =
                asked.stream().flatMap(answer -> answer.join().stream()).toList();
        return new Answers<>(answers, answers.size() == asked.size());
    }

    private <Q, T> CompletableFuture<Optional<T>> ask(
            AreaId area, String query, Q question, Function<Q, T> own, Class<T> answer) {
        if (!areas.controls(area)) {
            return cluster.ask(area, query, question, answer, TIMEOUT)
                    .singleOptional()
                    .toFuture();
        }
        try {
            return CompletableFuture.completedFuture(Optional.of(own.apply(question)));
        } catch (AreaUnavailable changingHands) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
    }
}
