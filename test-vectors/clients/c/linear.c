#include "linear.h"

Vector zeros(int n) { return (Vector){.n = n}; }

real dot(Vector u, Vector v) {
  real sum = 0;
  for (int i = 0; i < u.n; i++) sum += u.at[i] * v.at[i];
  return sum;
}

real norm(Vector v) { return sqrt(dot(v, v)); }

Vector scale(real s, Vector v) {
  for (int i = 0; i < v.n; i++) v.at[i] *= s;
  return v;
}

Vector add(Vector u, real s, Vector v) {
  for (int i = 0; i < u.n; i++) u.at[i] += s * v.at[i];
  return u;
}

Vector subtract(Vector u, Vector v) { return add(u, -1, v); }

Matrix diagonal(int n, real value) {
  Matrix m = {.n = n};
  for (int i = 0; i < n; i++) {
    m.row[i].n = n;
    m.row[i].at[i] = value;
  }
  return m;
}

Matrix outer(Vector v) {
  Matrix m = {.n = v.n};
  for (int i = 0; i < v.n; i++) m.row[i] = scale(v.at[i], v);
  return m;
}

void scale_matrix(Matrix *m, real s) {
  for (int i = 0; i < m->n; i++) m->row[i] = scale(s, m->row[i]);
}

void add_matrix(Matrix *m, real s, const Matrix *other) {
  for (int i = 0; i < m->n; i++) m->row[i] = add(m->row[i], s, other->row[i]);
}

Vector times(const Matrix *m, Vector v) {
  Vector product = zeros(m->n);
  for (int i = 0; i < m->n; i++) product.at[i] = dot(m->row[i], v);
  return product;
}

real quadratic(const Matrix *m, Vector v) { return dot(v, times(m, v)); }

Matrix cholesky(const Matrix *m) {
  Matrix lower = diagonal(m->n, 0);
  for (int i = 0; i < m->n; i++) {
    for (int j = 0; j <= i; j++) {
      real rest = m->row[i].at[j];
      for (int k = 0; k < j; k++) rest -= lower.row[i].at[k] * lower.row[j].at[k];
      if (j < i) {
        lower.row[i].at[j] = rest / lower.row[j].at[j];
      } else {
        lower.row[i].at[i] = rest > 0 ? sqrt(rest) : (real)NAN;
      }
    }
  }
  return lower;
}

Vector solve_lower(const Matrix *lower, Vector v) {
  for (int i = 0; i < v.n; i++) {
    for (int j = 0; j < i; j++) v.at[i] -= lower->row[i].at[j] * v.at[j];
    v.at[i] /= lower->row[i].at[i];
  }
  return v;
}

Vector solve_transposed(const Matrix *lower, Vector v) {
  for (int i = v.n - 1; i >= 0; i--) {
    for (int j = i + 1; j < v.n; j++) v.at[i] -= lower->row[j].at[i] * v.at[j];
    v.at[i] /= lower->row[i].at[i];
  }
  return v;
}

Vector solve(const Matrix *m, Vector v) {
  Matrix lower = cholesky(m);
  return solve_transposed(&lower, solve_lower(&lower, v));
}

bool is_positive_definite(const Matrix *m) {
  Matrix lower = cholesky(m);
  return lower.row[m->n - 1].at[m->n - 1] > 0;  // A NaN spreads to the last pivot.
}

// By symmetric elimination. A zero pivot is allowed if its whole row is zero.
bool is_positive_semidefinite(Matrix m) {
  for (int k = 0; k < m.n; k++) {
    real pivot = m.row[k].at[k];
    if (pivot < 0) return false;
    for (int i = k + 1; i < m.n; i++) {
      if (m.row[i].at[k] == 0) continue;
      if (pivot == 0) return false;
      m.row[i] = add(m.row[i], -m.row[i].at[k] / pivot, m.row[k]);
    }
  }
  return true;
}
