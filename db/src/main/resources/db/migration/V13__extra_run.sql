-- The paths that dispatchers have given to trains outside the timetable. It follows from the inputs.
create table extra_run (
    run     text primary key, -- every area writes the same row
    starts  timestamptz not null,
    version integer     not null,
    body    text        not null
);
create index extra_run_by_start on extra_run (starts);
