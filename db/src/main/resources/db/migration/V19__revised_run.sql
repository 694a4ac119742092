-- The runs that have been changed or added since the timetable, each as it now stands. It follows from the inputs.
create table revised_run (
    run         text primary key,          -- every area on its way writes the same row
    revision    integer          not null,
    tie_breaker text collate "C" not null, -- of two equal revisions, the greater holds
    starts      timestamptz      not null, -- the earlier of its present and its published start
    ends        timestamptz      not null, -- the later of its ends
    version     integer          not null,
    body        text             not null
);
create index revised_run_by_end on revised_run (ends);
