-- Where the running servers can be reached by each other. Each renews its row every few seconds, so nothing here lasts.
create unlogged table server (
    id      uuid primary key,
    address text        not null,
    seen    timestamptz not null
);
