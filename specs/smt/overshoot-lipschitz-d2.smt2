; statement: lem:lipschitz
; Lemma 3 for any body in the plane, in squares. gx, gy are the gauges of x and y = x + h. The subgradient theta of the
; gauge at x is in the polar body, hence in B(1). By symmetry, x has the larger overshoot.
; Twin: eps may reach 0.51.
(set-logic QF_NRA)
(declare-const eps Real) (declare-const theta1 Real) (declare-const theta2 Real) (declare-const h1 Real)
(declare-const h2 Real) (declare-const gx Real) (declare-const gy Real)
(define-fun overshoot ((gauge Real)) Real (ite (> gauge (- 1 eps)) (/ gauge (- 1 eps)) 1))
(define-fun rise () Real (- (overshoot gx) (overshoot gy)))

(define-fun given () Bool (and (> eps 0) (<= (+ (* theta1 theta1) (* theta2 theta2)) 1)
  (>= gy (+ gx (* theta1 h1) (* theta2 h2))) (>= rise 0)))
(define-fun key () Bool (< eps 0.5))
(define-fun weakened () Bool (< eps 0.51))
(define-fun claim () Bool (<= (* rise rise) (* 4 (+ (* h1 h1) (* h2 h2)))))

(assert (and given key (not claim)))
(check-sat)
