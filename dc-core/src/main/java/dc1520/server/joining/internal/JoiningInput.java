package dc1520.server.joining.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.AreaId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.Optional;

/** What people and the two areas say about a joining. */
public sealed interface JoiningInput extends Input {

    /** To the lead: the holder of its shift asks to work another area too. */
    @JsonTypeName("joining-ask")
    record Ask(AreaId area, String remark, Person person) implements JoiningInput {}

    /**
     * To the area that is asked for, or joined.
     *
     * @param to for an offer, the relief's login
     */
    @JsonTypeName("joining-step")
    record Decide(AreaId lead, Step step, Optional<String> to, String remark, Person person) implements JoiningInput {}

    /**
     * The lead's copy of the joining, and who holds the lead's shift.
     *
     * @param sequence rises with each message of the sender, so that a repeat can be told
     */
    @JsonTypeName("joining-from-lead")
    record FromLead(long sequence, Joining joining, Optional<String> holder) implements JoiningInput {}

    /** How the joining stands at the joined area. */
    @JsonTypeName("joining-to-lead")
    record ToLead(long sequence, Joining joining) implements JoiningInput {}

    enum Step {
        /** Gives the area up to the lead's dispatcher. A senior may do so for its holder, and says why. */
        AGREE,
        /** Refuses the request or, from the asker, withdraws it. */
        DECLINE,
        /** Offers a joined area to a dispatcher of its own. It stays joined until they take it. */
        OFFER,
        /** Withdraws that offer. */
        KEEP,
        /** Splits the area off and takes its shift, if that is vacant or on offer. A senior may always, and says why. */
        TAKE,
        /** Splits the area off, and leaves its shift vacant. */
        LEAVE
    }
}
