package dc1520.server.openapi;

/** Who writes a value. The server writes every field of an answer, but lets a client leave fields out of a request. */
enum Direction {
    REQUEST,
    ANSWER
}
