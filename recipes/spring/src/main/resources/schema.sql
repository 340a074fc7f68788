create table if not exists zones (
  id bigint generated always as identity primary key,
  name varchar(80) not null,
  since date,
  rate numeric,
  sender text,
  area geometry(MultiPolygon, 4326) not null);
create index if not exists zones_area on zones using gist (area);
