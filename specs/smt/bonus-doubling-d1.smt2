; statement: lem:bonus
; A bonus of the second case more than doubles det S, at d = 1.
; Twin: P need only exceed 0.99 S.
(set-logic QF_NRA)
(declare-const s Real) (declare-const p Real)

(define-fun given () Bool (> s 0))
(define-fun key () Bool (> p s))
(define-fun weakened () Bool (> p (* 0.99 s)))
(define-fun claim () Bool (> (+ s p) (* 2 s)))

(assert (and given key (not claim)))
(check-sat)
