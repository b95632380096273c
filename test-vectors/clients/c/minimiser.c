// Few of the many constraints matter, so the most violated one joins a working set until none is
// left. The problem on the working set is solved by Newton's method on its dual. A Newton step is a
// projection on the constraints' tangent planes, which copes with nearly equal ellipsoids.
#include "minimiser.h"

#include <stddef.h>

#include "polyhedron.h"

enum { MAX_WORKING = 8 * MAX_DIMENSION, MAX_ADDITIONS = 1000, MAX_NEWTON_STEPS = 200 };

typedef struct {
  int count;
  const Constraint *constraints[MAX_WORKING];
  real multipliers[MAX_WORKING];
} WorkingSet;

// The minimiser of the Lagrangian. Also gives its Hessian.
static Vector lagrangian(const Matrix *p, Vector b, const WorkingSet *set, Matrix *hessian) {
  *hessian = *p;
  for (int i = 0; i < set->count; i++) {
    const Constraint *c = set->constraints[i];
    if (c->kind == ELLIPSOID) add_matrix(hessian, 2 * set->multipliers[i], &c->shape);
    b = add(b, set->multipliers[i], excess_gradient(c, zeros(b.n)));
  }
  return scale(-1, solve(hessian, b));
}

// The step from x that the quadratic model asks for. Replaces the multipliers by the model's.
static Vector newton_step(const Matrix *hessian, Vector gradient, Vector x, WorkingSet *set) {
  // In the coordinates u = Lᵀ·step, the model is a Euclidean distance.
  Matrix lower = cholesky(hessian);
  Plane planes[MAX_WORKING];
  for (int i = 0; i < set->count; i++) {
    const Constraint *c = set->constraints[i];
    planes[i] = (Plane){solve_lower(&lower, excess_gradient(c, x)), -excess(c, x), 0};
  }
  Vector u = nearest_point(planes, set->count, scale(-1, solve_lower(&lower, gradient)));
  for (int i = 0; i < set->count; i++) set->multipliers[i] = planes[i].multiplier;
  return solve_transposed(&lower, u);
}

// The minimiser over the working set. Its multipliers are the first guess, and are improved.
static Vector dual_newton(const Matrix *p, Vector b, WorkingSet *set) {
  real previous = (real)INFINITY;
  for (int pass = 1;; pass++) {
    Matrix hessian, new_hessian;
    WorkingSet old = *set;
    Vector x = lagrangian(p, b, set, &hessian);
    Vector step = newton_step(&hessian, add(times(p, x), 1, b), x, set);
    real size = norm(step);
    bool noise = previous <= size && size <= sqrt(REAL_EPSILON);
    if (size <= REAL_EPSILON * norm(x) || noise || pass == MAX_NEWTON_STEPS) return add(x, 1, step);
    previous = size;
    // The full step gains at least ‖u‖²/4 in the dual unless it gives up too much curvature.
    // Half a step always gains that much.
    Vector pull = times(&hessian, step);
    lagrangian(p, b, set, &new_hessian);
    if (2 * dot(pull, solve(&new_hessian, pull)) > 3 * dot(pull, step)) {
      for (int i = 0; i < set->count; i++) {
        set->multipliers[i] = (set->multipliers[i] + old.multipliers[i]) / 2;
      }
    }
  }
}

static const Constraint *most_violated(const Region *region, Vector x) {
  const Constraint *worst = NULL;
  real largest = 0;
  for (int i = 0; i < region->count; i++) {
    real relative = excess(&region->constraints[i], x) / region->constraints[i].level;
    if (relative > largest) {
      largest = relative;
      worst = &region->constraints[i];
    }
  }
  return worst;
}

static bool contains(const WorkingSet *set, const Constraint *c) {
  for (int i = 0; i < set->count; i++) {
    if (set->constraints[i] == c) return true;
  }
  return false;
}

static void drop_inactive(WorkingSet *set) {
  int kept = 0;
  for (int i = 0; i < set->count; i++) {
    set->constraints[kept] = set->constraints[i];
    set->multipliers[kept] = set->multipliers[i];
    if (set->multipliers[i] > 0) kept++;
  }
  set->count = kept;
}

Vector minimise(const Matrix *p, Vector b, const Region *region) {
  Vector x = scale(-1, solve(p, b));
  WorkingSet set = {0};
  for (int pass = 0; pass < MAX_ADDITIONS; pass++) {
    const Constraint *worst = most_violated(region, x);
    if (!worst || contains(&set, worst)) break;
    if (set.count == MAX_WORKING) drop_inactive(&set);
    set.constraints[set.count] = worst;
    set.multipliers[set.count++] = 0;
    x = dual_newton(p, b, &set);
  }
  return x;
}
