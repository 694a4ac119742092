-- The register of responsible commands: the last state of each request. It follows from the inputs.
create table responsible_use (
    number  bigint generated always as identity,
    id      uuid        not null,
    panel   boolean     not null, -- made at the station's reserve panel
    station text        not null,
    type    text        not null,
    at      timestamptz not null,
    counted boolean     not null, -- its executive stage reached the field, or may have
    version integer     not null,
    body    text        not null,
    primary key (id, panel, station, type)
);
create index responsible_use_by_station on responsible_use (station, at);
