; statement: lem:cov
; The induction step of P = w (I/sigma^2 + step * sum H_u / w_u), for each entry in any dimension.
; prior is the entry of I/sigma^2, and sum that of the sum so far. gamma is 0 in a round with no bonus.
; Twin: the step may be eta, as Section 6 prints it.
(set-logic QF_NRA)
(declare-const eta Real) (declare-const step Real) (declare-const gamma Real) (declare-const w Real)
(declare-const prior Real) (declare-const sum Real) (declare-const h Real)
(define-fun closed ((weight Real) (total Real)) Real (* weight (+ prior (* step total))))
(define-fun next-w () Real (* (- 1 (* 2 gamma)) w))

(define-fun given () Bool (and (> eta 0) (<= 0 gamma) (< gamma 0.5) (> w 0)))
(define-fun key () Bool (= step (/ eta 2)))
(define-fun weakened () Bool (or key (= step eta)))
(define-fun claim () Bool (= (+ (* (- 1 (* 2 gamma)) (closed w sum)) (* (/ eta 2) h)) (closed next-w (+ sum (/ h next-w)))))

(assert (and given key (not claim)))
(check-sat)
