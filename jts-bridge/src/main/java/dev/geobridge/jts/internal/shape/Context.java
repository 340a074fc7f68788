package dev.geobridge.jts.internal.shape;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One level of the one walk over a shape: where it is, what holds there, where findings go, and
 * what budget is left. Every algorithm takes a context and reports for itself. A pointer is made
 * only for a finding, and has the indexes of the text, in which decoding may have left out a ring
 * or a part.
 */
public final class Context {
  public final Shape shape;
  public final Options options;
  public final Findings findings;
  public final Budget budget;

  /** The system of the numbers. 0 stands for one that has no code. */
  public final int srid;

  /** The nearest bbox, which may show the way of a long edge. */
  public final @Nullable BoundingBox box;

  private final @Nullable Context parent;
  private final int index;
  private Set<Rule> reportedOnce = Set.of();

  private Context(
      Shape shape,
      Options options,
      Findings findings,
      Budget budget,
      int srid,
      @Nullable BoundingBox box,
      @Nullable Context parent,
      int index) {
    this.shape = shape;
    this.options = options;
    this.findings = findings;
    this.budget = budget;
    this.srid = srid;
    this.box = box;
    this.parent = parent;
    this.index = index;
  }

  /** The start of a walk. */
  public static Context of(Shape shape, Options options, Findings findings) {
    return start(shape, options, findings, new Budget(shape, options.codec.limits));
  }

  private static Context start(Shape shape, Options options, Findings findings, Budget budget) {
    return new Context(
        shape,
        options,
        findings,
        budget,
        srid(shape, ReferenceSystems.sridOf(shape.geometry())),
        shape.bbox(),
        null,
        -1);
  }

  /** The start of a walk for a one-call operation. */
  public static Context of(Geometry geometry) {
    return of(Shape.of(geometry), Options.STANDARD, new Findings());
  }

  /** The start of a further walk, over what this one has made of its shape. */
  public Context over(Shape changed) {
    return start(changed, options, findings, budget);
  }

  public List<Context> children() {
    int count = shape.childCount();
    return count == 1
        ? List.of(child(0))
        : IntStream.range(0, count).mapToObj(this::child).toList();
  }

  /** Takes the chains of this level, which must be a figure. */
  public Figure figure() {

    budget.draw(1);
    return Figure.of(requireNonNull(shape.geometry()));
  }

  /** The shape with each of its figures changed. */
  public Shape mapFigures(BiFunction<Figure, Context, Figure> change) {
    if (shape.isFigure()) {
      return shape.withGeometry(change.apply(figure(), this).geometry());
    }
    Shape changed =
        shape.withChildren(children().stream().map(child -> child.mapFigures(change)).toList());
    PositionArrays.check(this, changed);
    return changed;
  }

  /** The geometry of {@link #mapFigures}. */
  public Geometry mapGeometry(BiFunction<Figure, Context, Figure> change) {
    return requireNonNull(mapFigures(change).geometry());
  }

  public void forEachFigure(BiConsumer<Figure, Context> visit) {
    if (shape.isFigure()) {
      visit.accept(figure(), this);
    } else {
      children().forEach(child -> child.forEachFigure(visit));
    }
  }

  /** This place, once the numbers have been moved into this system, where no old box applies. */
  public Context movedInto(int system) {
    return new Context(shape, options, findings, budget, system, null, parent, index);
  }

  /** This place, for a trial whose findings nobody is to hear. */
  public Context silent() {
    return new Context(shape, options, new Findings(), budget, srid, box, parent, index);
  }

  /** Whether the numbers are longitudes and latitudes. */
  public boolean isDegrees() {
    return !options.planar && Degrees.isGeographic(srid);
  }

  public boolean isInCollection() {
    return parent != null && !parent.shape.isFeature();
  }

  public String pointer() {
    if (parent == null) {
      return "";
    }
    return isInCollection() ? parent.pointer() + "/geometries/" + index : "/geometry";
  }

  /** The pointer to a feature's geometry, or to any other object itself. */
  public String geometryPointer() {
    return shape.isFeature() ? "/geometry" : pointer();
  }

  /** The pointer to a part's coordinates; for -1, to those of a geometry that is no Multi. */
  public String partPointer(int part) {
    return pointer() + (part < 0 ? "/coordinates" : "/coordinates/" + partInText(part));
  }

  public String pointer(Chain chain) {
    return chain.ring() < 0
        ? partPointer(chain.part())
        : partPointer(chain.part()) + "/" + ringInText(chain);
  }

  public int partInText(int part) {
    return findings.indexInText(partPointer(-1), part);
  }

  public int ringInText(Chain chain) {
    return findings.indexInText(partPointer(chain.part()), chain.ring());
  }

  /** A finding about this object. */
  public Finding finding(Rule rule, String message) {
    return Finding.of(rule, pointer(), message);
  }

  /** A finding about one position of a chain. */
  public Finding finding(Rule rule, Chain chain, int vertex, String message) {
    String pointer =
        chain.role() == Chain.Role.POINT ? pointer(chain) : pointer(chain) + "/" + vertex;
    return Finding.of(rule, pointer, message).withPosition(chain.vertices().position(vertex));
  }

  public void report(Rule rule, String message) {
    report(finding(rule, message));
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  /** Reports a finding, unless this method has had one of its rule here before. */
  public void reportOnce(Finding finding) {
    reportedOnce = reportedOnce.isEmpty() ? EnumSet.noneOf(Rule.class) : reportedOnce;
    if (reportedOnce.add(finding.rule())) {
      report(finding);
    }
  }

  private Context child(int at) {
    Shape child = shape.child(at);
    return new Context(
        child,
        options,
        findings,
        budget,
        srid(child, srid),
        child.bbox() != null ? child.bbox() : box,
        this,
        at);
  }

  private static int srid(Shape shape, int otherwise) {
    Crs crs = shape.crs();
    return crs == null ? otherwise : crs.srid();
  }
}
