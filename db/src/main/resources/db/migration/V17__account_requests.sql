-- The ids under which accounts were created and tokens issued, so that a request sent again creates nothing.
create table account_request (
    id      uuid primary key,
    content text        not null,
    at      timestamptz not null default now()
);
