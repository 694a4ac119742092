-- From batch version 2 on, one row of journal_note may hold several indications of a station. No stored row changes.
comment on column journal_note.at is 'The time of the last note in the row';
comment on column journal_note.body is
    'A note as JSON. Each further line is a note like it: a JSON array of its nanoseconds after the first, and its values';
