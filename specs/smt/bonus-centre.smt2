; statement: lem:bonus
; The induction step of: sum over E of |y - mu_s|^2 = c + |y - z|^2_S, at d = 1, when (mu, p) joins E. c never falls.
; Twin: the new centre may be the plain midpoint.
(set-logic QF_NRA)
(declare-const s Real) (declare-const p Real) (declare-const z Real) (declare-const mu Real)
(declare-const y Real) (declare-const next-z Real)
(define-fun square ((x Real)) Real (* x x))
(define-fun added ((x Real)) Real (+ (* s (square (- x z))) (* p (square (- x mu)))))

(define-fun given () Bool (and (>= s 0) (> p 0)))
(define-fun key () Bool (= (* (+ s p) next-z) (+ (* s z) (* p mu))))
(define-fun weakened () Bool (or key (= (* 2 next-z) (+ z mu))))
(define-fun claim () Bool (and (>= (added next-z) 0) (= (added y) (+ (added next-z) (* (+ s p) (square (- y next-z)))))))

(assert (and given key (not claim)))
(check-sat)
