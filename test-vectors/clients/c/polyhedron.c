#include "polyhedron.h"

#include <stddef.h>

// Planes with independent normals, factored as normals = lower · basis with orthonormal rows.
typedef struct {
  Plane *planes[MAX_DIMENSION];
  Matrix basis, lower;
} ActiveSet;

static real violation(const Plane *plane, Vector x) { return dot(plane->normal, x) - plane->level; }

// The part of v that is orthogonal to the basis. Also gives v's coordinates in the basis.
static Vector split(const Matrix *basis, Vector v, Vector *coordinates) {
  *coordinates = zeros(basis->n);
  for (int pass = 0; pass < 2; pass++) {  // The second pass keeps nearly parallel normals apart.
    for (int k = 0; k < basis->n; k++) {
      real share = dot(basis->row[k], v);
      coordinates->at[k] += share;
      v = add(v, -share, basis->row[k]);
    }
  }
  return v;
}

static void join(ActiveSet *active, Plane *plane) {
  int k = active->basis.n;
  Vector rest = split(&active->basis, plane->normal, &active->lower.row[k]);
  active->lower.row[k].at[k] = norm(rest);
  active->basis.row[k] = scale(1 / norm(rest), rest);
  active->planes[k] = plane;
  active->basis.n++;
}

static void leave(ActiveSet *active, int position) {
  int count = active->basis.n;
  active->planes[position]->multiplier = 0;
  active->basis.n = position;
  for (int k = position + 1; k < count; k++) join(active, active->planes[k]);
}

// Moves x onto the plane, dropping each active plane whose multiplier reaches 0 on the way.
static Vector activate(ActiveSet *active, Plane *plane, Vector x) {
  for (;;) {  // Every pass but the last drops a plane.
    Vector coordinates, rest = split(&active->basis, plane->normal, &coordinates);
    Vector rates = solve_transposed(&active->lower, coordinates);
    bool independent = rates.n < x.n && norm(rest) > 8 * REAL_EPSILON * norm(plane->normal);
    real step = independent ? fmax((real)0, violation(plane, x)) / dot(rest, rest) : (real)INFINITY;
    int blocking = -1;
    for (int k = 0; k < rates.n; k++) {
      if (rates.at[k] > 0 && active->planes[k]->multiplier / rates.at[k] < step) {
        step = active->planes[k]->multiplier / rates.at[k];
        blocking = k;
      }
    }
    if (isinf(step)) return x;  // Only rounding can make the polyhedron look empty.
    x = add(x, -step, rest);
    plane->multiplier += step;
    for (int k = 0; k < rates.n; k++) {
      Plane *other = active->planes[k];
      other->multiplier = fmax((real)0, other->multiplier - step * rates.at[k]);
    }
    if (blocking < 0) {
      join(active, plane);
      return x;
    }
    leave(active, blocking);
  }
}

// Puts x back on each active plane, since a long move leaves a large rounding error.
static Vector settle(const ActiveSet *active, Vector x) {
  for (int k = 0; k < active->basis.n; k++) {
    x = add(x, -violation(active->planes[k], x) / active->lower.row[k].at[k], active->basis.row[k]);
  }
  return x;
}

static bool is_active(const ActiveSet *active, const Plane *plane) {
  for (int k = 0; k < active->basis.n; k++) {
    if (active->planes[k] == plane) return true;
  }
  return false;
}

Vector nearest_point(Plane *planes, int count, Vector x) {
  ActiveSet active = {0};
  for (int i = 0; i < count; i++) planes[i].multiplier = 0;
  for (int pass = 0; pass < 10 * count; pass++) {
    Plane *farthest = NULL;
    real largest = 4 * REAL_EPSILON * norm(x);
    for (int i = 0; i < count; i++) {
      real distance = violation(&planes[i], x) / norm(planes[i].normal);
      if (distance > largest && !is_active(&active, &planes[i])) {
        largest = distance;
        farthest = &planes[i];
      }
    }
    if (!farthest) break;
    x = activate(&active, farthest, x);
    x = settle(&active, x);
  }
  return x;
}
