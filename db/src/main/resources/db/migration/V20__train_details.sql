-- What each train is, by which it is found. It follows from the inputs.
create table train_details (
    run      text primary key,     -- every area on its way writes the same row
    revision integer     not null,
    changed  timestamptz not null,
    names    text[]      not null, -- its numbers, index and locomotives, in the form in which they are compared
    version  integer     not null,
    body     text        not null
);
create index train_details_by_name on train_details using gin (names);
create index train_details_by_change on train_details (changed);

-- Changes to trains' plans and details that Kafka has not yet acknowledged. Each commits with the row itself.
create table train_change (
    id     bigint generated always as identity primary key,
    source text not null, -- the table
    before text,
    after  text not null
);

create function keep_train_change() returns trigger language plpgsql as $$
begin
    if old.body is distinct from new.body then
        insert into train_change (source, before, after) values (tg_table_name, old.body, new.body);
    end if;
    return null;
end $$;

create trigger keep_change after insert or update on revised_run for each row execute function keep_train_change();
create trigger keep_change after insert or update on train_details
    for each row when (new.revision > 1) execute function keep_train_change();

-- The accounts of a railway's own systems. Their role is stored as VIEWER, since a server of the first release refuses any that it does not know.
create table integration_account (
    login text primary key
);
