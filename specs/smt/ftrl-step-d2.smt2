; statement: thm:ftrl2
; As ftrl-step-d1, at d = 2, for any convex set. h is the move, and P u = eta g, so |eta g|^2 in the dual norm is |u|^2_P.
; old = <slope of the old potential, h>, which first-order optimality makes at least 0.
; Twin: old may be -0.01.
(set-logic QF_NRA)
(declare-const p11 Real) (declare-const p12 Real) (declare-const p22 Real) (declare-const u1 Real)
(declare-const u2 Real) (declare-const h1 Real) (declare-const h2 Real) (declare-const old Real)
(define-fun form ((a1 Real) (a2 Real) (b1 Real) (b2 Real)) Real
  (+ (* p11 a1 b1) (* p12 (+ (* a1 b2) (* a2 b1))) (* p22 a2 b2)))
(define-fun rise () Real (+ old (form u1 u2 h1 h2) (* 0.5 (form h1 h2 h1 h2))))

(define-fun given () Bool (and (> p11 0) (> (* p11 p22) (* p12 p12))))
(define-fun key () Bool (>= old 0))
(define-fun weakened () Bool (>= old (- 0.01)))
(define-fun claim () Bool (<= (- rise) (* 0.5 (form u1 u2 u1 u2))))

(assert (and given key (not claim)))
(check-sat)
