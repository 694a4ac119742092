package dc1520.server.schedule;

import java.util.List;

/**
 * A scheduling problem. Trains, stations and links are known by their places in these lists, and a station's tracks by
 * the bits of a mask.
 */
public record Traffic(int stations, List<Link> links, List<Journey> journeys) {

    /**
     * The track that trains take between two stations. Double track is two links, and single track is one for both
     * directions.
     *
     * @param headway the least seconds between following trains
     * @param oneTrain whether a follower must wait until the train ahead has arrived
     */
    public record Link(boolean single, boolean oneTrain, int headway, List<Closure> closures) {}

    /** No train may be on the link between these times. */
    public record Closure(int from, int until) {}

    /**
     * A train's stay at a station, and its run to the next.
     *
     * @param tracks the tracks that it can use; none at a post, where a train waits on the link that it comes by
     * @param preferred the planned one of them
     * @param spare the tracks that opposing trains can use, of which its direction must leave one
     * @param notBefore the earliest departure
     * @param dwell its least standing time, or 0 where it may pass
     * @param due its planned arrival
     * @param link what it leaves by, or -1 at its last station
     * @param running seconds to the next station, without the losses of a start or a side track
     * @param flippedHere whether its direction on the station's plan is the opposite of its journey's
     * @param flippedOnLink the same for its direction along the link that it leaves by
     */
    public record Visit(
            int station,
            long tracks,
            long preferred,
            long spare,
            int notBefore,
            int dwell,
            int due,
            int link,
            int running,
            Approach approach,
            boolean flippedHere,
            boolean flippedOnLink) {

        /** A visit at which a train keeps the direction of its journey. */
        public Visit(
                int station,
                long tracks,
                long preferred,
                long spare,
                int notBefore,
                int dwell,
                int due,
                int link,
                int running,
                Approach approach) {
            this(station, tracks, preferred, spare, notBefore, dwell, due, link, running, approach, false, false);
        }

        /** A visit at which all tracks are equally quick. */
        public Visit(
                int station,
                long tracks,
                long preferred,
                long spare,
                int notBefore,
                int dwell,
                int due,
                int link,
                int running) {
            this(station, tracks, preferred, spare, notBefore, dwell, due, link, running, Approach.PLAIN);
        }

        boolean post() {
            return tracks == 0;
        }
    }

    /**
     * How a train comes to a station.
     *
     * @param headway seconds by which it arrives behind a train that it follows
     * @param trailing how long before its arrival a follower may leave the station behind
     * @param movable whether it may be moved off its planned track to gain time
     */
    public record Approach(int headway, int trailing, TrackLosses losses, boolean movable) {
        static final Approach PLAIN = new Approach(0, Schedule.NEVER, TrackLosses.NONE, false);
    }

    /**
     * A train that is planned over another's first track before it, so that the other cannot appear until it has been.
     *
     * @param starts whether it starts there too, and so must have left; otherwise it need only have arrived
     * @param atLatest when the other stops waiting for it
     */
    public record Forerunner(int train, int visit, boolean starts, int atLatest) {}

    /** Where a train is now, in relation to its first visit. */
    public enum Start {
        NOT_YET_THERE,
        ON_THE_WAY,
        STANDING
    }

    /**
     * What is left of a run.
     *
     * @param odd its direction along the link that it is on, or else at its first station
     * @param since when it will appear, will arrive or did arrive
     * @param comingBy the link that it is on, or -1
     * @param committed how many of its next links it already has routes onto
     * @param certainty how far its delay counts in the search: 1 for a train on the line, less for one that may not come as planned
     * @param stopLoss seconds that a start from rest adds to a running time
     */
    public record Journey(
            int weight,
            double certainty,
            boolean odd,
            Start start,
            int since,
            int comingBy,
            int committed,
            int stopLoss,
            List<Visit> visits,
            List<Forerunner> forerunners) {

        /** A journey that waits for no other to clear its first track. */
        public Journey(
                int weight,
                double certainty,
                boolean odd,
                Start start,
                int since,
                int comingBy,
                int committed,
                int stopLoss,
                List<Visit> visits) {
            this(weight, certainty, odd, start, since, comingBy, committed, stopLoss, visits, List.of());
        }

        /** Its direction on the plan of the station of a visit. */
        public boolean oddAt(int visit) {
            return odd != visits.get(visit).flippedHere();
        }

        /** Its direction along the link that it leaves a visit by; at -1, along the one that it is on. */
        public boolean oddAfter(int visit) {
            return visit < 0 ? odd : odd != visits.get(visit).flippedOnLink();
        }

        Journey alone() {
            return new Journey(weight, certainty, odd, start, since, comingBy, committed, stopLoss, visits);
        }
    }
}
