package dc1520.server.joining.internal;

import dc1520.railway.id.AreaId;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * The latest request to work an area under the shift of another, its lead, and what came of it. The joined area decides
 * how it stands; the lead shows a copy.
 *
 * @param asker who held the lead's shift and asked
 * @param remark what the asker wrote
 * @param since when it came to stand so
 * @param text how it stands, in words
 * @param offer the area may be split off again by the dispatcher who takes it
 */
public record Joining(
        UUID id,
        AreaId area,
        AreaId lead,
        String asker,
        String remark,
        Stage stage,
        Instant since,
        Phrase text,
        Optional<SplitOffer> offer)
        implements Outstanding {

    public enum Stage {
        /** The lead has had no answer from the area yet. */
        SENT,
        /** It awaits the consent of the area's dispatcher. */
        ASKED,
        JOINED,
        /** It ended before the area was joined. */
        DECLINED,
        SPLIT
    }

    /** @param to the relief's login; empty for any dispatcher */
    public record SplitOffer(Optional<String> to, String remark) {}

    public boolean joined() {
        return stage == Stage.JOINED;
    }

    boolean open() {
        return stage != Stage.DECLINED && stage != Stage.SPLIT;
    }

    boolean offeredTo(String login) {
        return offer.filter(made -> made.to().orElse(login).equals(login)).isPresent();
    }

    Joining at(Stage next, Instant now, Phrase words) {
        return new Joining(id, area, lead, asker, remark, next, now, words, Optional.empty());
    }

    Joining with(Optional<SplitOffer> next) {
        return new Joining(id, area, lead, asker, remark, stage, since, text, next);
    }

    @Override
    public List<Matter> matters() {
        return open() ? List.of(new Matter(Kind.JOINING, Optional.empty(), text)) : List.of();
    }

    @Override
    public String topic() {
        return "joining";
    }

    @Override
    public String key() {
        return key(area, lead);
    }

    static String key(AreaId area, AreaId lead) {
        return area.name() + "/" + lead.name();
    }
}
