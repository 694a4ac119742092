package dc1520.server.train.internal;

import dc1520.railway.plan.RunId;

/**
 * A train has turned out to be another run than the one that it carried.
 *
 * @param guessed whether the former run was only the describer's guess
 */
public record Reidentified(RunId former, boolean guessed, RunId run) {}
