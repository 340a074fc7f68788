package dev.geobridge.model;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A read-only list of what a function makes of each element of an array. */
final class ArrayView<S, E> extends AbstractList<E> implements RandomAccess, Serializable {
  private final transient S[] stored;
  private final transient Function<S, E> element;

  ArrayView(S[] stored, Function<S, E> element) {
    this.stored = stored;
    this.element = element;
  }

  static <E> List<E> of(E[] elements) {
    return new ArrayView<>(elements, Function.identity());
  }

  /** The elements in a new array; none may be null. */
  static <E> E[] copy(List<? extends E> elements, IntFunction<E[]> newArray) {
    E[] copy = elements.toArray(newArray);
    for (E element : copy) {
      requireNonNull(element);
    }
    return copy;
  }

  @Override
  public E get(int index) {
    return element.apply(stored[index]);
  }

  @Override
  public int size() {
    return stored.length;
  }

  private Object writeReplace() {
    return List.copyOf(this);
  }
}
