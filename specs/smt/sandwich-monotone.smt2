; statement: lem:cov lem:sigma
; Lemma 21(a), and the comparison matrix of Lemma 8, as quadratic forms along one direction in any dimension.
; The mean precision is ws * early in round s and wt * (early + later) in round t >= s. p is the precision in round s.
; Twin: the weights may fall to 0.49.
(set-logic QF_NRA)
(declare-const ws Real) (declare-const wt Real) (declare-const early Real) (declare-const later Real)
(declare-const p Real)
(define-fun mean-s () Real (* ws early))
(define-fun mean-t () Real (* wt (+ early later)))

(define-fun given () Bool (and (<= wt ws 1) (> early 0) (>= later 0) (<= p (* 1.5 mean-s))))
(define-fun key () Bool (>= wt 0.5))
(define-fun weakened () Bool (>= wt 0.49))
(define-fun claim () Bool (and (<= mean-s (* 2 mean-t)) (<= p (* 3 mean-t))))

(assert (and given key (not claim)))
(check-sat)
