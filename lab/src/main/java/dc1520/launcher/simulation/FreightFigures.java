package dc1520.launcher.simulation;

/**
 * What {@code summary.json} gains on a day with unscheduled freight.
 *
 * @param freightTrains the unscheduled trains that reached their end
 * @param trainsUnfinished all trains that did not, those whose announcement was refused included
 * @param identityQuestions how often a dispatcher had to say which train had appeared
 * @param shortTrackWaits stops on a station track with the tail outside it
 * @param passengerDelaySeconds the lateness of the passenger and suburban trains at their ends, added up
 */
public record FreightFigures(
        int freightTrains,
        int trainsUnfinished,
        int identityQuestions,
        int shortTrackWaits,
        int passengerTrains,
        long passengerDelaySeconds) {}
