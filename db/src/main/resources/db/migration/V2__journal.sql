-- Where each area has got to. Whoever raises the epoch controls the area, and the former owner's writes then fail.
create table area (
    id       text primary key,
    epoch    bigint not null,
    batches  bigint not null, -- the number of its last batch
    hash     text   not null, -- the hash of that batch
    progress text   not null  -- JSON: Kafka offsets, and hand-overs that Kafka has not yet acknowledged
);

-- The inputs of an area, a line of JSON each. The hash covers the row, its notes and the hash of the batch before.
create table journal_batch (
    area     text        not null references area,
    number   bigint      not null,
    version  integer     not null,
    epoch    bigint      not null,
    first_at timestamptz not null,
    last_at  timestamptz not null,
    inputs   text        not null,
    hash     text        not null,
    primary key (area, number)
);
create index journal_batch_by_time on journal_batch (area, last_at);

-- The journal as people read it.
create table journal_note (
    id      bigint generated always as identity primary key,
    area    text        not null,
    batch   bigint      not null,
    at      timestamptz not null,
    kind    text        not null,
    station text,
    body    text        not null,
    foreign key (area, batch) references journal_batch
);
create index journal_note_by_batch on journal_note (area, batch, id);
create index journal_note_by_time on journal_note (at, id);
create index journal_note_by_station on journal_note (station, at, id);
create index journal_note_by_kind on journal_note (kind, at, id) where kind <> 'INDICATION';

-- An area's whole state after a batch, as gzipped JSON. All are kept, so that a replay can start near any instant.
create table snapshot (
    area  text        not null,
    batch bigint      not null,
    at    timestamptz not null,
    state bytea       not null,
    primary key (area, batch),
    foreign key (area, batch) references journal_batch
);
create index snapshot_by_time on snapshot (area, at);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only', tg_table_name;
end $$;
create trigger append_only before update or delete or truncate on journal_batch execute function refuse_change();
create trigger append_only before update or delete or truncate on journal_note execute function refuse_change();

-- The last state of each command and of each row of the executed graph. Both follow from the inputs.
create table command (
    id        uuid primary key,
    station   text        not null,
    requested timestamptz not null,
    version   integer     not null,
    body      text        not null
);
create index command_by_time on command (requested);

create table executed_call (
    key     text primary key,
    run     text        not null,
    at      timestamptz not null,
    version integer     not null,
    body    text        not null
);
create index executed_call_by_time on executed_call (at);
create index executed_call_by_run on executed_call (run);

-- The plan that each service day ran under.
create table day_plan (
    day     date primary key,
    version integer not null,
    body    text    not null
);

-- Kafka records that could not be read, with their first bytes.
create table set_aside (
    area          text        not null,
    topic         text        not null,
    record_offset bigint      not null,
    at            timestamptz not null,
    cause         text        not null,
    value         bytea       not null
);
