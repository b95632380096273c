; statement: lem:bonus
; After a bonus of the third case the sum is at least F/24 at every y, so the first case applies from then on. d = 1.
; Twin: the mean need only be F/13 from z.
(set-logic QF_NRA)
(declare-const f Real) (declare-const c Real) (declare-const s Real) (declare-const p Real)
(declare-const z Real) (declare-const mu Real) (declare-const y Real)
(define-fun square ((x Real)) Real (* x x))

(define-fun given () Bool (and (> f 0) (<= 0 c) (< c (/ f 24)) (< 0 p) (<= p s)))
(define-fun key () Bool (>= (* p (square (- mu z))) (/ f 3)))
(define-fun weakened () Bool (>= (* p (square (- mu z))) (/ f 13)))
(define-fun claim () Bool (>= (+ c (* s (square (- y z))) (* p (square (- y mu)))) (/ f 24)))

(assert (and given key (not claim)))
(check-sat)
