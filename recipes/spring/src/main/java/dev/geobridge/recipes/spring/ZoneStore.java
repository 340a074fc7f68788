package dev.geobridge.recipes.spring;

import dev.geobridge.jts.TypedFeature;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.jpa.HibernateHints;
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

  /** A cursor, which lasts as long as the caller's transaction. */
  Stream<TypedFeature<Zone>> all() {
    return db.createQuery("from ZoneRow order by id", ZoneRow.class)
        .setHint(HibernateHints.HINT_FETCH_SIZE, 100)
        .getResultStream()
        .peek(db::detach)
        .map(ZoneRow::toFeature);
  }
}
