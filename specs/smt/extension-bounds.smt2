; statement: lem:extend
; Lemma 4(a) and (d) in any dimension, from the gauge at x and the loss l at x / overshoot.
; The upper bound doubles for f = e + v.
; Twin: the loss may reach 1.01.
(set-logic QF_NRA)
(declare-const eps Real) (declare-const gauge Real) (declare-const l Real)
(define-fun overshoot () Real (ite (> gauge (- 1 eps)) (/ gauge (- 1 eps)) 1))
(define-fun v () Real (/ (- overshoot 1) eps))
(define-fun e () Real (+ (* overshoot l) v))
(define-fun upper () Real (+ 1 (* (+ 1 (/ 1 eps)) (- overshoot 1))))

(define-fun given () Bool (and (< 0 eps 0.5) (>= gauge 0) (>= l 0)))
(define-fun key () Bool (<= l 1))
(define-fun weakened () Bool (<= l 1.01))
(define-fun claim () Bool (and (=> (<= gauge (- 1 eps)) (and (= overshoot 1) (= e l))) (<= v e upper) (<= (+ e v) (* 2 upper))))

(assert (and given key (not claim)))
(check-sat)
