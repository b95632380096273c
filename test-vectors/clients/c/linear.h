// Small dense linear algebra. Vectors and matrices are values.
#ifndef LINEAR_H
#define LINEAR_H

#include <stdbool.h>

#include "real.h"

#ifndef MAX_DIMENSION
#define MAX_DIMENSION 8
#endif

typedef struct {
  int n;
  real at[MAX_DIMENSION];
} Vector;

typedef struct {
  int n;
  Vector row[MAX_DIMENSION];
} Matrix;

Vector zeros(int n);
real dot(Vector u, Vector v);
real norm(Vector v);
Vector scale(real s, Vector v);
Vector add(Vector u, real s, Vector v);  // u + s v
Vector subtract(Vector u, Vector v);

Matrix diagonal(int n, real value);
Matrix outer(Vector v);
void scale_matrix(Matrix *m, real s);
void add_matrix(Matrix *m, real s, const Matrix *other);  // M += s·other
Vector times(const Matrix *m, Vector v);
real quadratic(const Matrix *m, Vector v);  // vᵀMv

// The lower triangular L with M = LLᵀ. It holds a NaN if M is not positive definite.
Matrix cholesky(const Matrix *m);
Vector solve_lower(const Matrix *lower, Vector v);       // L⁻¹v
Vector solve_transposed(const Matrix *lower, Vector v);  // L⁻ᵀv
Vector solve(const Matrix *m, Vector v);                 // M⁻¹v, for a positive definite M

bool is_positive_definite(const Matrix *m);
bool is_positive_semidefinite(Matrix m);

#endif
