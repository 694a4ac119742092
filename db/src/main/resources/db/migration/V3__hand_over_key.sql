-- Servers sign what one area hands to another with this key, which no gateway has. It holds 244 random bits.
create table hand_over_key (
    secret text not null
);
insert into hand_over_key values (gen_random_uuid()::text || gen_random_uuid()::text);
