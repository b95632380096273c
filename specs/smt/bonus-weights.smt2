; statement: lem:bonus
; The induction step of 1 - 2 gamma m <= w <= 1 over the number m of bonuses. With limit = d L it gives w >= 1/2.
; Twin: gamma may reach 1/(3 d L).
(set-logic QF_NRA)
(declare-const gamma Real) (declare-const limit Real) (declare-const m Real) (declare-const w Real)
(define-fun next-w () Real (* (- 1 (* 2 gamma)) w))

(define-fun given () Bool (and (> gamma 0) (>= m 0) (<= (+ m 1) limit) (<= (- 1 (* 2 gamma m)) w 1)))
(define-fun key () Bool (<= (* 4 gamma limit) 1))
(define-fun weakened () Bool (<= (* 3 gamma limit) 1))
(define-fun claim () Bool (and (<= (- 1 (* 2 gamma (+ m 1))) next-w 1) (>= next-w 0.5)))

(assert (and given key (not claim)))
(check-sat)
