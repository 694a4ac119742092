package dc1520.server.core.internal;

/**
 * A change to what the core makes of the same inputs, with the version of the rules that brought it. The code keeps
 * the behaviour from before each change, so that a journal replays under the rules that it was written under.
 */
public enum RuleChange {
    /** An occupancy that comes or goes while its station is not heard raises an alarm if no vehicle could have made it. */
    OCCUPANCY_JUDGED_ACROSS_GAPS(2),
    /** An indication confirms only the latest command for its object, and only once that has or may have been pulsed. */
    ONLY_A_PULSED_COMMAND_IS_CONFIRMED(2),
    /** A receipt for a command that the area has no record of is entered in the journal, and a late one settles a stop. */
    UNKNOWN_RECEIPTS_RECORDED(2),
    /** A report of a gateway's earlier session that comes again is passed over, like one of its present session. */
    EARLIER_SESSIONS_REMEMBERED(2),
    /** An input on which the core fails sends no command but a stop, and its other outputs come with it, not with the next. */
    FAILED_INPUT_ENDS_ITS_COMMANDS(2),
    /** A train that starts unseen keeps its number, and what is estimated lies within its gap and is marked. */
    TRAINS_FOLLOWED_ACROSS_GAPS(2),
    /** An area does not tell its neighbour a label that it has from the neighbour, for a train that is over the border. */
    HAND_OVERS_NOT_ECHOED(2),
    /** A correction changes only the times that were edited, and these must fit the train's other calls. */
    CORRECTIONS_MERGED_AND_CHECKED(2),
    /** An estimated row stays estimated for as long as it has a time that nobody has corrected. */
    ESTIMATES_OUTLAST_CORRECTIONS(2),
    /** Automatic routing names a train by the number that it carries, and not by that of its plan. */
    TRAINS_NAMED_BY_PRESENT_NUMBER(2),

    /** Automatic routing sets no route after which the trains in sight could not all reach their ends. */
    ROUTING_SEARCHES_FOR_DEADLOCK(2),

    /** Automatic routing keeps the way free for a train that other routes have long kept from crossing a throat. */
    ROUTING_GIVES_TURNS_IN_A_THROAT(2),

    /** Automatic routing asks for a route only when the one before it is locked, and its line is not busy or being turned. */
    ROUTING_WAITS_FOR_EACH_STEP(2),

    /** Automatic routing takes a train over transfer routes to its planned track, and does not stop it on the first. */
    PLANNED_TRACK_REACHED_OVER_TRANSFERS(2),
    /** A person's command restrains automatic routing only if it took effect or may have, and a held signal is shown. */
    ONLY_EFFECTIVE_ACTS_RESTRAIN_ROUTING(2),
    /** A responsible command or a cancellation is refused for an obstacle that is seen, and a failure or idle fleeting names its cause. */
    FIELD_OBSTACLES_NAMED(2),
    /** Commands, stacked routes and their journal entries say when they use the wrong track. */
    WRONG_TRACK_NAMED(2),
    /** The remarks of a dispatcher who hands the shift over or ends it stay on the screens for the next one. */
    SHIFT_REMARKS_KEPT(2),
    /** A command from a station's panel is followed until the indications show whether it took effect. */
    PANEL_COMMANDS_FOLLOWED(2),
    /** A train that runs over several tracks of a station has its row on the planned one. */
    ROW_ON_PLANNED_TRACK(2),
    /** A train that is as long as its track clears the throat as it passes the exit signal, and both times are exact. */
    PASS_OF_A_TRAIN_THAT_FILLS_ITS_TRACK(2),
    /** Trains that leave one block together, unseen, keep their order in the next. */
    ORDER_KEPT_BETWEEN_SHARED_BLOCKS(2),
    /** Vehicles may come unseen from a side on which no section is wired, and raise no alarm. */
    UNWIRED_SIDE_EXPLAINS_OCCUPANCY(2),
    /** A person's decision outranks the policy, and stands until it is carried out or lifted, on both sides of a border. */
    DECISIONS_HOLD_UNTIL_CARRIED_OUT(2),

    /** Screens are told how late each train is. */
    LATENESS_SHOWN(2),
    /** Automatic routing lets a train onto a track where it may not wait only when it is sure to run through. */
    ROUTING_OBEYS_THE_CONSIST(2),
    /** A train that is longer than its track raises an alarm only if it will have to stand there. */
    TOO_LONG_ONLY_WHERE_IT_WAITS(2),
    /** A consist is kept with the run's other details and numbers, and planning obeys it. */
    DETAILS_KEPT_BY_RUN(2),
    ;

    /** The version of the rules in a journal that names none. */
    public static final int FIRST_VERSION = 1;

    /** The version that live work runs under. The first change after a release raises it. */
    public static final int CURRENT_VERSION = 2;

    private final int since;

    RuleChange(int since) {
        this.since = since;
    }

    public boolean isIn(int rules) {
        return rules >= since;
    }
}
