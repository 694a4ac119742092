-- The id that the import's form sent, so that a form sent again imports nothing twice.
alter table timetable_import add column request uuid unique;
