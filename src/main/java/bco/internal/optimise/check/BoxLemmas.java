package bco.internal.optimise.check;

/*@ model import bco.internal.exact.Matrix;
model import bco.internal.exact.Quadratic;
model import bco.internal.exact.Sums;
model import bco.internal.exact.Vector; @*/

/** How far a quadratic can grow on a cube, for {@link SafeBox#confirm}. */
public final class BoxLemmas {
  private BoxLemmas() {}

  // q on the cube of radius r about x, where its gradient is g.
  /*@ public normal_behavior
        requires r >= 0 && q.a.symmetric() && q.b.size == q.a.size && g.size == q.a.size &&
            x.size == q.a.size && y.size == q.a.size;
        requires (\forall int i; 0 <= i < g.size; g.at(i) == 2 * q.a.rowAt(i).inner(x) + q.b.at(i));
        requires (\forall int i; 0 <= i < x.size; -r <= y.at(i) - x.at(i) <= r);
        ensures \result && q.at(y) <=
            q.at(x) + r * (r * q.a.sumNormUpTo(g.size)) + r * g.sumNormUpTo(g.size);
      public static model heap_free helper
      boolean growth(Quadratic q, Vector g, Vector x, Vector y, \real r) {
        Vector h = y.minus(x);
        assert Forms.expansion(q, g, x, y) && Forms.difference(q.a, h, y, x);
        assert Sums.innerLinear(h, 1, y, -1, x, g) && innerBound(g, h, r) && formBound(q.a, h, r);
        return true;
      }
  @*/

  // Hölder's inequality.
  /*@ public normal_behavior
        requires g.size == h.size && (\forall int i; 0 <= i < h.size; -r <= h.at(i) <= r);
        ensures \result && -(r * g.sumNormUpTo(g.size)) <= g.inner(h) <= r * g.sumNormUpTo(g.size);
      public static model heap_free helper boolean innerBound(Vector g, Vector h, \real r) {
        assert Sums.innerStep(g, h, 0);
        maintaining 0 <= k <= g.size;
        maintaining -(r * g.sumNormUpTo(k)) <= Sums.innerUpTo(g, h, k) <= r * g.sumNormUpTo(k);
        decreases g.size - k;
        for (int k = 0; k < g.size; k++) {
          assert Sums.innerStep(g, h, k);
          assert innerTerm(r, h.at(k), g.at(k), g.sumNormUpTo(k), g.sumNormUpTo(k + 1));
        }
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires m.size == h.size && (\forall int i; 0 <= i < h.size; -r <= h.at(i) <= r);
        ensures \result && m.bilinear(h, h) <= r * (r * m.sumNormUpTo(m.size));
      public static model heap_free helper boolean formBound(Matrix m, Vector h, \real r) {
        assert Sums.blockStep(m, h, h, 0, m.size);
        \real sum = 0;
        maintaining 0 <= k <= m.size;
        maintaining sum == m.sumNormUpTo(k) && isWithin(r, Sums.block(m, h, h, k, m.size), sum);
        decreases m.size - k;
        for (int k = 0; k < m.size; k++) {
          \real norm = m.rowAt(k).sumNormUpTo(m.size);
          assert rowStep(m, h, r, k, sum, norm);
          sum = sum + norm;
        }
        return true;
      }
  @*/

  /*@ public normal_behavior
        ensures \result <==> form <= r * (r * norm);
      public static model heap_free helper boolean isWithin(\real r, \real form, \real norm);
  @*/

  /*@ public normal_behavior
        requires k >= 0 && m.size == h.size && -r <= h.at(k) <= r;
        requires (\forall int i; 0 <= i < h.size; -r <= h.at(i) <= r);
        requires norm == m.rowAt(k).sumNormUpTo(m.size);
        requires isWithin(r, Sums.block(m, h, h, k, m.size), sum);
        ensures \result && isWithin(r, Sums.block(m, h, h, k + 1, m.size), sum + norm);
      public static model heap_free helper
      boolean rowStep(Matrix m, Vector h, \real r, int k, \real sum, \real norm) {
        Vector row = m.rowAt(k);
        assert Sums.blockStep(m, h, h, k, m.size) && Sums.innerStep(row, h, 0);
        assert innerBound(row, h, r);
        assert formTerm(r, h.at(k), row.inner(h), norm, sum, sum + norm);
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires -r <= h <= r && next == sum + (g < 0 ? -g : g);
        ensures \result && r * sum - r * next <= g * h <= r * next - r * sum;
      public static model heap_free helper
      boolean innerTerm(\real r, \real h, \real g, \real sum, \real next) {
        return true;
      }
  @*/

  /*@ public normal_behavior
        requires -r <= h <= r && -(r * norm) <= image <= r * norm && next == sum + norm;
        ensures \result && h * image <= r * (r * next) - r * (r * sum);
      public static model heap_free helper
      boolean formTerm(\real r, \real h, \real image, \real norm, \real sum, \real next) {
        return true;
      }
  @*/
}
