-- The last state of each possession, speed restriction, note and delay cause. It follows from the inputs.
create table annotation (
    id       uuid primary key,
    revision integer     not null, -- areas on both sides of a border write the row, and the later revision stays
    starts   timestamptz not null,
    ends     timestamptz not null,
    version  integer     not null,
    body     text        not null
);
create index annotation_by_end on annotation (ends);
