; statement: thm:ftrl2
; One round of Theorem 39 at d = 1, with 1/2 for the paper's 2. slope is that of the old potential at its minimiser x
; over [lo, hi]. The new one adds eta g to it and has curvature p. next is any point of [lo, hi].
; Twin: next may leave [lo, hi], as it could if the sets were not nested.
(set-logic QF_NRA)
(declare-const p Real) (declare-const eta Real) (declare-const g Real) (declare-const slope Real)
(declare-const lo Real) (declare-const hi Real) (declare-const x Real) (declare-const next Real)
(define-fun rise () Real (+ (* (+ slope (* eta g)) (- next x)) (* 0.5 p (- next x) (- next x))))

(define-fun given () Bool (and (> p 0) (> eta 0) (<= lo x hi) (=> (> slope 0) (= x lo)) (=> (< slope 0) (= x hi))))
(define-fun key () Bool (<= lo next hi))
(define-fun weakened () Bool (<= lo next))
(define-fun claim () Bool (<= (- rise) (/ (* 0.5 eta eta g g) p)))

(assert (and given key (not claim)))
(check-sat)
