; statement: lem:cov
; The last step of Lemma 8, as quadratic forms along one direction in any dimension.
; sum and mean-sum are the weighted sums of H and of its mean. Concentration bounds their difference.
; Twin: the concentration constant may be 0.13, not 1/8.
(set-logic QF_NRA)
(declare-const eta Real) (declare-const w Real) (declare-const prior Real) (declare-const sum Real)
(declare-const mean-sum Real) (declare-const constant Real)
(define-fun p () Real (* w (+ prior (* (/ eta 2) sum))))
(define-fun mean () Real (* w (+ prior (* (/ eta 2) mean-sum))))

(define-fun given () Bool (and (> eta 0) (<= 0.5 w 1) (> prior 0) (>= mean-sum 0)
  (<= (- (* constant 8 mean)) (* eta (- sum mean-sum)) (* constant 8 mean))))
(define-fun key () Bool (<= constant 0.125))
(define-fun weakened () Bool (<= constant 0.13))
(define-fun claim () Bool (<= (* 0.5 mean) p (* 1.5 mean)))

(assert (and given key (not claim)))
(check-sat)
