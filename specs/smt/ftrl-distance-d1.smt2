; statement: thm:ftrl2
; The term that Step 3 needs: the potential at x exceeds its minimum over [lo, hi] by half the squared distance. d = 1.
; Twin: x may leave [lo, hi].
(set-logic QF_NRA)
(declare-const p Real) (declare-const b Real) (declare-const lo Real) (declare-const hi Real)
(declare-const best Real) (declare-const x Real)
(define-fun potential ((y Real)) Real (+ (* 0.5 p y y) (* b y)))
(define-fun free () Real (/ (- b) p))

(define-fun given () Bool (and (> p 0) (<= lo hi) (= best (ite (< free lo) lo (ite (> free hi) hi free)))))
(define-fun key () Bool (<= lo x hi))
(define-fun weakened () Bool (<= lo x))
(define-fun claim () Bool (>= (- (potential x) (potential best)) (* 0.5 p (- x best) (- x best))))

(assert (and given key (not claim)))
(check-sat)
