-- The last state of each alarm. It follows from the inputs.
create table alarm (
    id      uuid primary key,
    kind    text        not null,
    station text        not null, -- empty for an alarm of a whole area
    raised  timestamptz not null,
    version integer     not null,
    body    text        not null
);
create index alarm_by_time on alarm (raised);

-- Analogue values. Each holds until the next of its object and quantity.
create table reading (
    object   text             not null,
    quantity text             not null,
    at       timestamptz      not null,
    value    double precision not null,
    primary key (object, quantity, at)
);
