; statement: lem:extend rem:extend
; Lemma 4(c) and Remark 5 in any dimension. x is one coordinate of a point not inside K_eps, and the gauge is
; homogeneous. Along t x the loss is read at one point, e grows, and e is at least the loss there.
; Twin: the loss may be far below 0.
(set-logic QF_NRA)
(declare-const eps Real) (declare-const gauge Real) (declare-const x Real) (declare-const t Real)
(declare-const l Real)
(define-fun overshoot ((s Real)) Real (ite (> (* s gauge) (- 1 eps)) (/ (* s gauge) (- 1 eps)) 1))
(define-fun e ((s Real)) Real (+ (* (overshoot s) l) (/ (- (overshoot s) 1) eps)))

(define-fun given () Bool (and (< 0 eps 0.5) (>= gauge (- 1 eps)) (> t 1)))
(define-fun key () Bool (>= l 0))
(define-fun weakened () Bool (>= l (- 3)))
(define-fun claim () Bool (and (= (/ (* t x) (overshoot t)) (/ x (overshoot 1))) (> (e t) (e 1)) (>= (e 1) l)))

(assert (and given key (not claim)))
(check-sat)
