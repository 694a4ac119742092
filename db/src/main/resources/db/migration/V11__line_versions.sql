-- Each version of the line that has been in force, with the files that describe it. Timetables are kept as day plans.
create table line_version (
    id       integer primary key,
    since    timestamptz not null,
    name     text        not null,
    digest   text        not null,
    areas    text[]      not null, -- in the order of their Kafka partitions
    stations text[]      not null,
    version  integer     not null,
    files    text        not null  -- JSON: the content of each file by its name, in base 64
);
create trigger append_only before update or delete or truncate on line_version execute function refuse_change();

-- A batch whose snapshot does not follow from the inputs before it, because the line changed or a backup was restored.
-- From there on the area runs the given version of the line. Before its first such batch it ran version 1.
create table journal_seam (
    area  text    not null,
    batch bigint  not null,
    line  integer not null references line_version,
    primary key (area, batch)
);
create trigger append_only before update or delete or truncate on journal_seam execute function refuse_change();

create table backup_taken (
    at timestamptz not null
);

-- A restored backup that no server has started on yet.
create table restoration (
    taken timestamptz not null,
    at    timestamptz not null default now()
);
