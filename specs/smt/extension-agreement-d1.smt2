; statement: lem:extend
; Lemma 4(a) on K = [-a, b]: on K_eps the overshoot is 1, so the loss is read at x itself and e = l.
; Everywhere, the action x / overshoot is in K_eps.
; Twin: x is only in K.
(set-logic QF_NRA)
(declare-const a Real) (declare-const b Real) (declare-const eps Real) (declare-const x Real)
(declare-const action Real) (declare-const l Real)
(define-fun gauge () Real (ite (>= x 0) (/ x b) (/ (- x) a)))
(define-fun overshoot () Real (ite (> gauge (- 1 eps)) (/ gauge (- 1 eps)) 1))
(define-fun e () Real (+ (* overshoot l) (/ (- overshoot 1) eps)))
(define-fun inside ((y Real) (scale Real)) Bool (<= (- (* scale a)) y (* scale b)))
(declare-const scale Real)

(define-fun given () Bool (and (>= a 1) (>= b 1) (< 0 eps 0.5) (= (* overshoot action) x)))
(define-fun key () Bool (= scale (- 1 eps)))
(define-fun weakened () Bool (<= (- 1 eps) scale 1))
(define-fun claim () Bool (and (inside action (- 1 eps)) (=> (inside x scale) (and (= action x) (= e l)))))

(assert (and given key (not claim)))
(check-sat)
