-- An account is disabled, never deleted: the journal names its login for ever.
create table account (
    login         text primary key,
    role          text    not null,
    areas         text[]  not null,
    stations      text[]  not null,
    enabled       boolean not null,
    password_hash text    not null
);
create unique index account_login_in_any_case on account (lower(login));

-- Browser sessions and scripts' tokens. Only the SHA-256 digest of each secret is kept.
create table token (
    id      uuid primary key,
    digest  text        not null unique,
    login   text        not null references account,
    kind    text        not null,
    name    text        not null,
    expires timestamptz not null
);
