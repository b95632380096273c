package bco.internal.optimise.check;

import bco.internal.exact.Range;

/** Square tables of ranges, kept row by row in one array. */
/*@ pure @*/
public final class Cells {
  /** The largest size whose square is an int. */
  public static final int MOST = 46_340;

  private Cells() {}

  /*@ public normal_behavior
        ensures \result == size * size;
      public static model heap_free helper \bigint square(\bigint size);
  @*/

  /*@ normal_behavior
        requires 0 <= row < size && 0 <= column < size && size <= MOST;
        ensures \result && 0 <= row * size && row * size + column < square(size) <= MOST * MOST;
      static model heap_free helper boolean inRange(\bigint row, \bigint column, \bigint size) {
        assert 0 <= (size - 1 - row) * size && 0 <= (MOST - size) * size;
        return true;
      }
  @*/

  /*@ normal_behavior
        requires 0 <= size <= MOST;
        ensures \result == square(size) && \result >= 0;
  @*/
  static int count(int size) {
    return size * size;
  }

  /*@ normal_behavior
        // partial: it says only that the index is in range.
        requires 0 <= row < size && 0 <= column < size && size <= MOST;
        ensures 0 <= \result < square(size);
  @*/
  static int index(int row, int column, int size) {
    /*@ assert inRange(row, column, size); @*/
    return row * size + column;
  }

  /*@ normal_behavior
        // partial: it says nothing of binary64 values.
        requires length >= 0;
        ensures \fresh(\result) && \result.length == length;
        ensures (\forall int i; 0 <= i < length; \result[i] != null);
  @*/
  static Range[] zeros(int length) {
    Range zero = Range.of(0);
    /*@ nullable @*/ Range[] zeros = new Range[length];
    /*@ maintaining 0 <= i <= length && (\forall int k; 0 <= k < i; zeros[k] != null);
        loop_writes i, zeros[*];
        decreases length - i;
    @*/
    for (int i = 0; i < length; i++) {
      zeros[i] = zero;
    }
    return zeros;
  }
}
