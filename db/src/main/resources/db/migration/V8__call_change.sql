-- Changes to the executed graph that Kafka has not yet acknowledged as train events. Each commits with the row itself.
create table call_change (
    id     bigint generated always as identity primary key,
    before text,
    after  text not null
);

create function keep_call_change() returns trigger language plpgsql as $$
begin
    if old.body is distinct from new.body then
        insert into call_change (before, after) values (old.body, new.body);
    end if;
    return null;
end $$;

create trigger keep_change after insert or update on executed_call for each row execute function keep_call_change();
