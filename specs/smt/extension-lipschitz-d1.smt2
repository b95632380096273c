; statement: lem:lip
; Lemma 22 on K = [-a, b], in squares: the slope of f at any point is at most 15/eps. z is the point's action, l and g the
; loss and a subgradient there, and theta the slope of the overshoot. The loss's supporting line is at most 1 on K.
; Twin: K need only contain B(1/10).
(set-logic QF_NRA)
(declare-const eps Real) (declare-const a Real) (declare-const b Real) (declare-const z Real)
(declare-const theta Real) (declare-const g Real) (declare-const l Real)
(define-fun line ((y Real)) Real (+ l (* g (- y z))))
(define-fun lo () Real (- (* (- 1 eps) a)))
(define-fun hi () Real (* (- 1 eps) b))
(define-fun scaled-slope () Real (+ (* eps g) (* theta (+ (* eps (line 0)) 2))))

(define-fun given () Bool (and (< 0 eps 0.5) (<= a 4) (<= b 4) (<= lo z hi)
  (or (= theta 0) (and (or (= z lo) (= z hi)) (= (* theta z) 1)))
  (<= 0 l 1) (<= (line (- a)) 1) (<= (line b) 1)))
(define-fun key () Bool (and (>= a 1) (>= b 1)))
(define-fun weakened () Bool (and (>= a 0.1) (>= b 0.1)))
(define-fun claim () Bool (<= (* scaled-slope scaled-slope) 225))

(assert (and given key (not claim)))
(check-sat)
