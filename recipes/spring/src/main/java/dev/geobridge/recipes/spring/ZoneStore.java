package dev.geobridge.recipes.spring;

import dev.geobridge.jts.TypedFeature;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

@Repository
@Transactional
class ZoneStore {
  private static final String MEETING = "from ZoneRow where st_intersects(area, :ground) = true";

  private final EntityManager db;

  ZoneStore(EntityManager db) {
    this.db = db;
  }

  TypedFeature<Zone> add(ZoneRow row) {
    db.persist(row);
    return row.toFeature();
  }

  long count(Geometry ground) {
    return db.createQuery("select count(*) " + MEETING, Long.class)
        .setParameter("ground", ground)
        .getSingleResult();
  }

  List<TypedFeature<Zone>> page(Geometry ground, int offset, int limit) {
    return db
        .createQuery(MEETING + " order by id", ZoneRow.class)
        .setParameter("ground", ground)
        .setFirstResult(offset)
        .setMaxResults(limit)
        .getResultList()
        .stream()
        .map(ZoneRow::toFeature)
        .toList();
  }

  /** Each batch is a query of its own, so a slow client holds no transaction open. */
  Stream<TypedFeature<Zone>> all() {
    return Stream.iterate(after(0), rows -> !rows.isEmpty(), rows -> after(last(rows).id()))
        .flatMap(List::stream)
        .map(ZoneRow::toFeature);
  }

  private List<ZoneRow> after(long id) {
    return db.createQuery("from ZoneRow where id > :id order by id", ZoneRow.class)
        .setParameter("id", id)
        .setMaxResults(100)
        .getResultList();
  }

  private static ZoneRow last(List<ZoneRow> rows) {
    return rows.get(rows.size() - 1);
  }
}
