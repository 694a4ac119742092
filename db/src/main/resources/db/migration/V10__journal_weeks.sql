-- Batches, notes and snapshots are partitioned by the week of their time, from Monday 00:00 UTC, so that old ones can
-- be dropped whole. A row whose week has no partition goes to the default one, so no write ever fails for want of one.
alter table journal_batch rename to former_batch;
alter table journal_note rename to former_note;
alter table snapshot rename to former_snapshot;

create table journal_batch (like former_batch) partition by range (last_at);
create table journal_note (like former_note) partition by range (at);
create table snapshot (like former_snapshot) partition by range (at);

create table journal_batch_other partition of journal_batch default;
create table journal_note_other partition of journal_note default;
create table snapshot_other partition of snapshot default;

-- A statement's trigger is not inherited, so each partition has its own.
create trigger append_only before update or delete or truncate on journal_batch execute function refuse_change();
create trigger append_only before update or delete or truncate on journal_note execute function refuse_change();
create trigger append_only before update or delete or truncate on journal_batch_other execute function refuse_change();
create trigger append_only before update or delete or truncate on journal_note_other execute function refuse_change();

-- Makes the partitions of the week that starts on a Monday, and moves that week's rows there from the default ones.
create function add_journal_week(monday date) returns void language plpgsql as $$
declare
    low    timestamptz := monday::timestamp at time zone 'UTC';
    high   timestamptz := (monday + 7)::timestamp at time zone 'UTC';
    parent text;
    part   text;
    moment text;
begin
    foreach parent in array array ['journal_batch', 'journal_note', 'snapshot'] loop
        part := parent || to_char(monday, '_YYYYMMDD');
        continue when to_regclass(part) is not null;
        moment := case parent when 'journal_batch' then 'last_at' else 'at' end;
        execute format('create table %I (like %I including storage including compression)', part, parent);
        execute format('alter table %I disable trigger user', parent || '_other');
        execute format('with moved as (delete from %I where %2$I >= %3$L and %2$I < %4$L returning *)'
                           || ' insert into %5$I select * from moved', parent || '_other', moment, low, high, part);
        execute format('alter table %I enable trigger user', parent || '_other');
        execute format('alter table %I attach partition %I for values from (%L) to (%L)', parent, part, low, high);
        if parent <> 'snapshot' then
            execute format('create trigger append_only before update or delete or truncate on %I'
                               || ' execute function refuse_change()', part);
        end if;
    end loop;
end $$;

create view journal_week as
select to_date(right(inhrelid::regclass::text, 8), 'YYYYMMDD') as monday
from pg_inherits where inhparent = 'journal_batch'::regclass and inhrelid <> 'journal_batch_other'::regclass;

select add_journal_week(monday)
from (select distinct date_trunc('week', last_at at time zone 'UTC')::date as monday from former_batch) weeks;

insert into journal_batch select * from former_batch;
insert into journal_note select * from former_note;
insert into snapshot select * from former_snapshot;
drop table former_note, former_snapshot, former_batch;

create sequence journal_note_id owned by journal_note.id;
select setval('journal_note_id', coalesce(max(id), 0) + 1, false) from journal_note;
alter table journal_note alter id set default nextval('journal_note_id');

-- A key must hold the partition's column. That a number is not used twice rests on the lock on the area's row.
alter table journal_batch add primary key (area, number, last_at), add foreign key (area) references area;
create index journal_batch_by_time on journal_batch (area, last_at);

alter table journal_note add primary key (id, at);
create index journal_note_by_batch on journal_note (area, batch, id);
create index journal_note_by_time on journal_note (at, id);
create index journal_note_by_station on journal_note (station, at, id);
create index journal_note_by_kind on journal_note (kind, at, id) where kind <> 'INDICATION';

alter table snapshot add primary key (area, batch, at), add foreign key (area) references area;
create index snapshot_by_time on snapshot (area, at);

-- How many days of history are kept. The last row holds; with no row, or with no days, everything is kept.
create table retention (
    id   bigint generated always as identity primary key,
    days integer check (days > 0),
    at   timestamptz not null default now()
);
create trigger append_only before update or delete or truncate on retention execute function refuse_change();

-- Each removal of an area's oldest batches. The chain then starts at a batch that has a snapshot.
create table journal_cut (
    area     text        not null,
    batch    bigint      not null, -- the first that was kept
    previous text        not null, -- the hash of the one before it
    horizon  timestamptz not null, -- everything from this instant on was kept
    days     integer     not null, -- the retention that allowed it
    at       timestamptz not null default now(),
    primary key (area, horizon)
);
create trigger append_only before update or delete or truncate on journal_cut execute function refuse_change();

-- Uses whose lines have left the register. A sealed counter never goes back.
create table responsible_carried (
    station text   not null,
    type    text   not null,
    uses    bigint not null,
    primary key (station, type)
);
