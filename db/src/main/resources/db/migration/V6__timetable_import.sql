-- Timetables as they were uploaded. A day runs under the one with the highest id that starts on or before it.
create table timetable_import (
    id      bigint primary key,
    starts  date        not null,
    file    text        not null,
    author  text        not null,
    at      timestamptz not null,
    content bytea       not null
);
create trigger append_only before update or delete or truncate on timetable_import execute function refuse_change();

-- The import that a plan was made from, or 0 for the line folder's timetable.
alter table day_plan add column edition bigint not null default 0;
