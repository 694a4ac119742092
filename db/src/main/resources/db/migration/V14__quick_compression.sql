-- Where PostgreSQL has LZ4, it packs the inputs of new batches several times faster than the usual method does.
do $$
declare
    part regclass;
begin
    if exists (select from pg_settings where name = 'default_toast_compression' and 'lz4' = any (enumvals)) then
        for part in select relid from pg_partition_tree('journal_batch') loop
            execute format('alter table %s alter inputs set compression lz4', part);
        end loop;
    end if;
end $$;
